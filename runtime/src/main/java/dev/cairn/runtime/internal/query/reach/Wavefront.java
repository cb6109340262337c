package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.collect.MinHeap;
import java.util.Arrays;

/**
 * The priority queue of a {@link GridOneToAll}. Cells are settled in the order of their lengths, so the offers that one
 * kind of step makes arrive sorted. Straight and diagonal steps on the cheapest ground therefore each have a plain FIFO
 * list, and only the others need a heap. An entry takes 36 bytes.
 *
 * <p>A length is kept as its straight and its diagonal steps, each times the costs of both its cells. So it comes out
 * the same, to the last bit, as that of a route.
 */
final class Wavefront {
    static final int STRAIGHT = 0;
    static final int DIAGONAL = 1;
    static final int ANY_STEP = 2;

    /** The entry that ends every list, and is longer than all. */
    private static final int END = 0;

    private static final double SQRT2 = Math.sqrt(2);

    private final int[] heads = new int[ANY_STEP];
    private final int[] tails = new int[ANY_STEP];
    private final MinHeap heap = new MinHeap();

    /** By entry. A key is the bits of a length, which sort as it does. */
    private long[] keys = new long[64];

    private double[] straights = new double[64];
    private double[] diagonals = new double[64];
    private int[] cells = new int[64];
    private int[] vias = new int[64];
    private int[] next = new int[64];
    private int used;
    private int free;

    static double length(double straights, double diagonals) {
        return (straights + diagonals * SQRT2) / 2;
    }

    void clear() {
        Arrays.fill(heads, END);
        heap.clear();
        keys[END] = Long.MAX_VALUE;
        used = END + 1;
        free = END;
    }

    void offer(int kind, int cell, int via, double straight, double diagonal) {
        int entry = newEntry();
        keys[entry] = Double.doubleToRawLongBits(length(straight, diagonal));
        straights[entry] = straight;
        diagonals[entry] = diagonal;
        cells[entry] = cell;
        vias[entry] = via;
        next[entry] = END;
        if (kind == ANY_STEP) {
            heap.push(keys[entry], entry);
            return;
        }
        if (heads[kind] == END) heads[kind] = entry;
        else next[tails[kind]] = entry;
        tails[kind] = entry;
    }

    boolean isEmpty() {
        return heads[STRAIGHT] == END && heads[DIAGONAL] == END && heap.isEmpty();
    }

    /** Removes the shortest entry, which can be read until the next offer. */
    int take() {
        int kind = keys[heads[DIAGONAL]] < keys[heads[STRAIGHT]] ? DIAGONAL : STRAIGHT;
        int entry = heads[kind];
        if (heap.minKey() < keys[entry]) entry = heap.pop();
        else heads[kind] = next[entry];
        next[entry] = free;
        free = entry;
        return entry;
    }

    int cell(int entry) {
        return cells[entry];
    }

    int via(int entry) {
        return vias[entry];
    }

    double straights(int entry) {
        return straights[entry];
    }

    double diagonals(int entry) {
        return diagonals[entry];
    }

    private int newEntry() {
        int entry = free;
        if (entry != END) {
            free = next[entry];
            return entry;
        }
        if (used == keys.length) {
            keys = Arrays.copyOf(keys, 2 * used);
            straights = Arrays.copyOf(straights, 2 * used);
            diagonals = Arrays.copyOf(diagonals, 2 * used);
            cells = Arrays.copyOf(cells, 2 * used);
            vias = Arrays.copyOf(vias, 2 * used);
            next = Arrays.copyOf(next, 2 * used);
        }
        return used++;
    }
}
