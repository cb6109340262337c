package dev.cairn.builder.internal.input.osm;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import dev.cairn.runtime.internal.map.graph.Plane;
import dev.cairn.text.io.PendingFile;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;

/**
 * Every node of an extract, waiting on disk until the ways have told which are on roads. Those are about a quarter, and
 * come before their ways. A node takes about five bytes, as its differences from the one before.
 *
 * <p>Reading the extract twice would save the disk, but unpacks it twice, and fails on a pipe. A country's spool is smaller
 * than its index and gone before that is written, so as a rule it asks for no more room.
 */
final class NodeSpool implements Closeable {
    private final FileChannel file;
    private final IntArrayList runLengths = new IntArrayList();
    private long end;
    private long greatestId = Long.MIN_VALUE;
    private boolean isRising = true;

    /** Some nodes in the form in which they wait. */
    static final class Run {
        private static final int LONGEST_NODE = 20;

        private byte[] bytes = new byte[0];
        private int length;
        private long firstId;
        private long lastId;
        private boolean isRising = true;
        private long lastPoint;

        void add(long id, long point) {
            if (length == 0) firstId = id;
            else isRising &= id > lastId;
            bytes = ByteArrays.grow(bytes, length + LONGEST_NODE);
            put(id - lastId);
            put((point >> Integer.SIZE) - (lastPoint >> Integer.SIZE));
            put((long) (int) point - (int) lastPoint);
            lastId = id;
            lastPoint = point;
        }

        /** As a protocol buffer's {@code sint64}. */
        private void put(long value) {
            long rest = CodedOutputStream.encodeZigZag64(value);
            for (; rest >>> 7 != 0; rest >>>= 7) bytes[length++] = (byte) (rest | 0x80);
            bytes[length++] = (byte) rest;
        }
    }

    interface Visitor {
        void visit(long id, long point);
    }

    /** It takes the file over. */
    NodeSpool(FileChannel file) {
        this.file = file;
    }

    void add(Run run) throws IOException {
        if (run.length == 0) return;
        PendingFile.write(file, ByteBuffer.wrap(run.bytes, 0, run.length), end);
        runLengths.add(run.length);
        isRising &= run.isRising && run.firstId > greatestId;
        greatestId = run.lastId;
        end += run.length;
    }

    /** Whether each id is above the one before, so that none comes twice. */
    boolean isRising() {
        return isRising;
    }

    /** Shows the nodes in the order in which they came. */
    void forEach(Visitor visitor) throws IOException {
        DataInputStream spool = new DataInputStream(Channels.newInputStream(file.position(0)));
        byte[] bytes = new byte[runLengths.intStream().max().orElse(0)];
        for (int run = 0; run < runLengths.size(); run++) {
            spool.readFully(bytes, 0, runLengths.getInt(run));
            replay(CodedInputStream.newInstance(bytes, 0, runLengths.getInt(run)), visitor);
        }
    }

    private static void replay(CodedInputStream run, Visitor visitor) throws IOException {
        for (long id = 0, x = 0, y = 0; !run.isAtEnd(); ) {
            id += run.readSInt64();
            x += run.readSInt64();
            y += run.readSInt64();
            visitor.visit(id, Plane.point((int) x, (int) y));
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
