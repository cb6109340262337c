package dev.cairn.builder.internal.offheap;

import dev.cairn.text.io.PendingFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;
import net.openhft.chronicle.bytes.Bytes;

/** A section being put together off the heap: unsigned little-endian integers of one width, all 0 at first. */
public final class SectionBytes implements AutoCloseable {
    private static final int BLOCK = 1 << 20;

    private final Bytes<Void> bytes;
    private final long length;
    private final int width;

    public SectionBytes(long count, int width) {
        this.width = width;
        length = count * width;
        bytes = NativeMemory.allocateChecked(length + Long.BYTES);
    }

    /** The narrowest width that holds a value. */
    public static int widthFor(long value) {
        return Math.max(1, Long.BYTES - Long.numberOfLeadingZeros(value) / Byte.SIZE);
    }

    /** Writes an element and zeroes the seven bytes or fewer behind it, so elements must come in order. */
    public void append(long index, long value) {
        bytes.writeLong(
                index * width, ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN ? value : Long.reverseBytes(value));
    }

    /** Threads may work on different bytes at once. */
    public void setByte(long offset, int value) {
        bytes.writeByte(offset, (byte) value);
    }

    public int getByte(long offset) {
        return bytes.readUnsignedByte(offset);
    }

    public int width() {
        return width;
    }

    public long length() {
        return length;
    }

    /** Returns the CRC32C of what it wrote. */
    public int writeTo(FileChannel channel, long offset) throws IOException {
        CRC32C crc = new CRC32C();
        byte[] block = new byte[(int) Math.min(BLOCK, length)];
        for (long done = 0; done < length; done += BLOCK) {
            int count = (int) Math.min(BLOCK, length - done);
            bytes.readPosition(done).read(block, 0, count);
            crc.update(block, 0, count);
            PendingFile.write(channel, ByteBuffer.wrap(block, 0, count), offset + done);
        }
        return (int) crc.getValue();
    }

    @Override
    public void close() {
        bytes.releaseLast();
    }
}
