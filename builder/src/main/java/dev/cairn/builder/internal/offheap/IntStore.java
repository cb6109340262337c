package dev.cairn.builder.internal.offheap;

/** A list of ints off the heap, in {@link Pages}. Threads may set different values at once. */
public final class IntStore implements AutoCloseable {
    private final Pages pages = new Pages();
    private int size;

    public IntStore() {}

    /** Its values must be set before they are read. */
    public IntStore(int size) {
        pages.growTo((long) size * Integer.BYTES);
        this.size = size;
    }

    public int size() {
        return size;
    }

    public void add(int value) {
        size = Math.incrementExact(size);
        pages.growTo((long) size * Integer.BYTES);
        set(size - 1, value);
    }

    public int get(int index) {
        return pages.getInt((long) index * Integer.BYTES);
    }

    public void set(int index, int value) {
        pages.setInt((long) index * Integer.BYTES, value);
    }

    @Override
    public void close() {
        pages.close();
    }
}
