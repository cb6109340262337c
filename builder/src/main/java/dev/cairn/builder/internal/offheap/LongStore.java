package dev.cairn.builder.internal.offheap;

import dev.cairn.runtime.internal.collect.Indexed;

/**
 * A list of longs off the heap, in {@link Pages}. Threads may {@linkplain #reserve reserve} and fill ranges while others
 * read those that are done.
 */
public final class LongStore implements Indexed, AutoCloseable {
    private final Pages pages = new Pages();
    private long size;

    public LongStore() {}

    /** Its values must be set before they are read. */
    public LongStore(int size) {
        extend(size);
    }

    public long size() {
        return size;
    }

    /** Not for more than one thread. */
    public void add(long value) {
        set(extend(1), value);
    }

    /** Adds room for so many values, which must be set before they are read, and returns the index of the first. */
    public synchronized long reserve(int count) {
        return extend(count);
    }

    private long extend(int count) {
        pages.growTo((size + count) * Long.BYTES);
        return (size += count) - count;
    }

    @Override
    public long get(long index) {
        return pages.getLong(index * Long.BYTES);
    }

    public void set(long index, long value) {
        pages.setLong(index * Long.BYTES, value);
    }

    @Override
    public void close() {
        pages.close();
    }
}
