package dev.cairn.runtime.internal.collect;

import java.util.Arrays;

/**
 * A hash table that numbers distinct ints from 0 as they arrive. A key's number is its <em>slot</em>, and a search
 * keeps what it knows about a node in dense arrays at that slot. So its state grows with the search and not with the
 * map.
 *
 * <p>It takes 36 to 72 bytes a key. Clearing it takes time in proportion to its size, where Agrona's map takes that of
 * its capacity; {@code NumberingBenchmark} shows this one 1.2 to 1.7 times as fast.
 */
public final class KeyNumbering {
    public static final int ABSENT = -1;

    /** Open addressing, a quarter full at most. An entry is a key above its slot plus one. */
    private long[] table = new long[256];

    private int[] positions = new int[64];
    private int size;

    public void clear() {
        for (int slot = 0; slot < size; slot++) table[positions[slot]] = 0;
        size = 0;
    }

    public int size() {
        return size;
    }

    public int key(int slot) {
        return (int) (table[positions[slot]] >> Integer.SIZE);
    }

    /** The slot of a key, or {@link #ABSENT}. */
    public int find(int key) {
        return (int) table[position(key)] - 1;
    }

    /** The slot of a key, which is the former size if the key is new. */
    public int add(int key) {
        if (size == positions.length) grow();
        int position = position(key);
        if (table[position] == 0) {
            positions[size] = position;
            table[position] = (long) key << Integer.SIZE | ++size;
        }
        return (int) table[position] - 1;
    }

    private int position(int key) {
        int mask = table.length - 1;
        int position = (int) (key * 0x9E37_79B9_7F4A_7C15L >>> Integer.SIZE) & mask;
        while (table[position] != 0 && (int) (table[position] >> Integer.SIZE) != key) position = (position + 1) & mask;
        return position;
    }

    private void grow() {
        long[] old = table;
        table = new long[2 * old.length];
        positions = Arrays.copyOf(positions, 2 * size);
        for (int slot = 0; slot < size; slot++) {
            long entry = old[positions[slot]];
            positions[slot] = position((int) (entry >> Integer.SIZE));
            table[positions[slot]] = entry;
        }
    }
}
