package dev.cairn.runtime.internal.file.memory;

import java.nio.MappedByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * A section of the file, read as an array of unsigned little-endian integers of one to eight bytes.
 *
 * <p>Every width is read the same way: eight bytes and a mask. The format keeps eight spare bytes
 * behind each section for that. A buffer holds 2 GiB at most, so a longer section is a row of
 * windows, each overlapping the next by those eight bytes; no element is ever split between two.
 *
 * <p>Reads are bounds-checked and safe from any thread, until the {@link Mapping} is closed.
 */
public final class Column implements Numbers {
    /** Bytes past the end of a section that a read may touch. */
    public static final int SLACK = Long.BYTES;

    /** What {@link #bits} gives at least. */
    public static final int BITS_AT_ONCE = Long.SIZE - 7;

    private final MappedByteBuffer[] windows;
    private final MappedByteBuffer first;
    private final int windowBits;
    private final long windowBytes;
    private final long size;
    private final int width;
    private final long mask;

    Column(MappedByteBuffer[] windows, int windowBits, long bytes, int width) {
        this.windows = windows;
        this.first = windows[0];
        this.windowBits = windowBits;
        this.windowBytes = 1L << windowBits;
        this.size = bytes / width;
        this.width = width;
        this.mask = -1L >>> (Long.SIZE - Byte.SIZE * width);
    }

    @Override
    public long size() {
        return size;
    }

    public long bytes() {
        return size * width;
    }

    @Override
    public long get(long index) {
        long at = index * width;
        return (at < windowBytes ? first.getLong((int) at) : far(at)) & mask;
    }

    /** Of a section of bytes that is one row of bits: 57 of them at least, from one on. */
    public long bits(long bit) {
        long at = bit >>> 3;
        return (at < windowBytes ? first.getLong((int) at) : far(at)) >>> (bit & 7);
    }

    @Override
    public int getInt(long index) {
        return (int) get(index);
    }

    /** Copies some elements that each fit in a byte. */
    public void copyBytes(long from, int count, byte[] into, int at) {
        if (width == 1 && from + count <= windowBytes) first.get((int) from, into, at, count);
        else for (int i = 0; i < count; i++) into[at + i] = (byte) get(from + i);
    }

    /** Asks the system to bring the whole section into memory. */
    public void preload() {
        for (MappedByteBuffer window : windows) window.load();
    }

    /** Some elements of a section of bytes, read as UTF-8. */
    public String text(long from, int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) bytes[i] = (byte) get(from + i);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private long far(long at) {
        return windows[(int) (at >>> windowBits)].getLong((int) (at & (windowBytes - 1)));
    }
}
