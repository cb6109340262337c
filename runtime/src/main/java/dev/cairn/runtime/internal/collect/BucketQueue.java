package dev.cairn.runtime.internal.collect;

import java.util.Arrays;

/**
 * A priority queue that sorts only as far as <em>buckets</em> of keys, as in Dial's algorithm and Δ-stepping. A push is
 * a few stores, and a bucket comes out all at once, so a search that can take a bucket in any order is quicker
 * than with a {@link MinHeap}.
 *
 * <p>The next 1,024 buckets are linked lists in a ring, at 8 bytes an entry, and any later entry waits in a heap. There is
 * no decrease-key: push the value again, and skip the stale entry when it comes out.
 */
public final class BucketQueue {
    private static final int RING = 1 << 10;
    private static final int END = -1;

    private final int[] heads = new int[RING];

    /** A bit for each list that is not empty. */
    private final long[] filled = new long[RING / Long.SIZE];

    private final MinHeap beyond = new MinHeap();

    /** Two ints for each entry: its value, and the next entry of its bucket or of the free ones. */
    private int[] entries = new int[256];

    private int[] drained = {};
    private int used;
    private int free = END;
    private int listed;
    private int widthBits;
    private long current;

    /** Empties it. A bucket then spans the greatest power of two that is no more than a width. */
    public void clear(long width) {
        Arrays.fill(filled, 0);
        beyond.clear();
        used = 0;
        free = END;
        listed = 0;
        widthBits = Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(1, width));
        current = 0;
    }

    /** A key below the current bucket joins that. */
    public void push(long key, int value) {
        long bucket = Math.max(current, key >> widthBits);
        if (bucket - current < RING) link((int) bucket & RING - 1, value);
        else beyond.push(bucket, value);
    }

    private void link(int list, int value) {
        int entry = free;
        if (entry != END) {
            free = entries[entry + 1];
        } else {
            if (used == entries.length) entries = Arrays.copyOf(entries, 2 * used);
            entry = used;
            used += 2;
        }
        entries[entry] = value;
        // END has all bits set, so an empty list needs no branch and no clearing.
        entries[entry + 1] = heads[list] | ((int) (filled[list >> 6] >>> list) & 1) - 1;
        heads[list] = entry;
        filled[list >> 6] |= 1L << list;
        listed++;
    }

    /** Makes the first bucket that has entries the current one, and returns whether there is any. */
    public boolean advance() {
        if (listed == 0 && beyond.isEmpty()) return false;
        current = Math.min(beyond.minKey(), listed == 0 ? Long.MAX_VALUE : firstFilled());
        while (beyond.minKey() - current < RING) link((int) beyond.minKey() & RING - 1, beyond.pop());
        return true;
    }

    private long firstFilled() {
        for (long bucket = current; ; bucket = (bucket | Long.SIZE - 1) + 1) {
            long ahead = filled[((int) bucket & RING - 1) >> 6] >>> bucket;
            if (ahead != 0) return bucket + Long.numberOfTrailingZeros(ahead);
        }
    }

    /** The least key of the current bucket. */
    public long floor() {
        return current << widthBits;
    }

    /** The least key of the one after. */
    public long ceiling() {
        return current + 1 << widthBits;
    }

    /** Empties the current bucket, which may then fill again, and returns how many values it had. */
    public int drain() {
        int list = (int) current & RING - 1;
        if ((filled[list >> 6] >>> list & 1) == 0) return 0;
        filled[list >> 6] &= ~(1L << list);
        if (drained.length < listed) drained = new int[entries.length / 2];
        int count = 0;
        int last = heads[list];
        for (int entry = last; entry != END; entry = entries[entry + 1]) drained[count++] = entries[last = entry];
        entries[last + 1] = free;
        free = heads[list];
        listed -= count;
        return count;
    }

    /** One of the values that were last drained. */
    public int drained(int i) {
        return drained[i];
    }
}
