package dev.cairn.runtime.internal.collect;

import java.util.Arrays;

/**
 * The priority queue of every search: a 4-ary heap of ints under long keys, 12 bytes an entry. Agrona has none for
 * primitives.
 *
 * <p>There is no decrease-key, which would need a position for each value. Push the value again, and skip the stale
 * entry when it comes out.
 */
public final class MinHeap {
    /** {@link #pop} names each of the four children. */
    private static final int ARITY = 4;

    private long[] keys = new long[64];
    private int[] values = new int[64];
    private int size;

    public void clear() {
        size = 0;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The smallest key, or the greatest long if there is none. */
    public long minKey() {
        return size == 0 ? Long.MAX_VALUE : keys[0];
    }

    /** The value goes ahead of its equals, so that A* follows one of many tied paths rather than all. */
    public void push(long key, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        int at = size++;
        for (int parent = (at - 1) / ARITY; at > 0 && keys[parent] >= key; parent = (at - 1) / ARITY) {
            put(at, keys[parent], values[parent]);
            at = parent;
        }
        put(at, key, value);
    }

    public int pop() {
        int top = values[0];
        long key = keys[--size];
        int at = 0;
        for (int child = 1; child < size; child = ARITY * at + 1) {
            int last = size - 1;
            int least = lesser(
                    lesser(child, Math.min(child + 1, last)),
                    lesser(Math.min(child + 2, last), Math.min(child + 3, last)));
            if (keys[least] >= key) break;
            put(at, keys[least], values[least]);
            at = least;
        }
        put(at, key, values[size]);
        return top;
    }

    /** With no branch, since which is the lesser cannot be predicted. No two keys are 2⁶³ apart. */
    private int lesser(int one, int other) {
        int ifOther = (int) ((keys[other] - keys[one]) >> (Long.SIZE - 1));
        return one + ((other - one) & ifOther);
    }

    private void put(int at, long key, int value) {
        keys[at] = key;
        values[at] = value;
    }
}
