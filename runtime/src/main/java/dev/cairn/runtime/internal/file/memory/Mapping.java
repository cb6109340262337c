package dev.cairn.runtime.internal.file.memory;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;

/**
 * Owns the read-only mappings of one file. Not thread-safe. Reading a {@link Column} after {@link
 * #close} can crash the JVM, so the owner must first make sure that no reader is left.
 */
public final class Mapping implements AutoCloseable {
    /** Windows of 1 GiB, the greatest power of two that a buffer holds. */
    public static final int WINDOW_BITS = 30;

    private final Mapper mapper = Mapper.forThisJvm();
    private final int windowBits;

    public Mapping(int windowBits) {
        this.windowBits = windowBits;
    }

    /** Maps a section. The column outlives the channel. */
    public Column map(FileChannel channel, long offset, long bytes, int width) throws IOException {
        MappedByteBuffer[] windows = new MappedByteBuffer[(int) (bytes >>> windowBits) + 1];
        for (int i = 0; i < windows.length; i++) {
            long start = (long) i << windowBits;
            windows[i] = mapper.map(channel, offset + start, Math.min(bytes - start, 1L << windowBits) + Column.SLACK);
            windows[i].order(ByteOrder.LITTLE_ENDIAN);
        }
        return new Column(windows, windowBits, bytes, width);
    }

    @Override
    public void close() {
        mapper.unmapAll();
    }
}
