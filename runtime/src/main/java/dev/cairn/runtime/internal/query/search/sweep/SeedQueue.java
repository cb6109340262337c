package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.LabelledNodes;
import dev.cairn.runtime.internal.query.connect.Seeds;
import java.util.Arrays;

/** Hands out seeds in the order of their nodes. The JDK's sorts may allocate, and this one does not. */
public final class SeedQueue {
    private static final int SHORT = 24;
    private static final int DIGIT_BITS = 7;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private final int[] starts = new int[DIGITS];
    private long[] keys = new long[SHORT];
    private long[] spare = new long[SHORT];
    private int next;

    /** Takes the seeds that have no label. */
    public void fill(Seeds seeds, LabelledNodes labelled) {
        if (seeds.size() >= keys.length) {
            keys = new long[2 * seeds.size()];
            spare = new long[2 * seeds.size()];
        }
        int size = 0;
        int differing = 0;
        for (int i = 0; i < seeds.size(); i++) {
            if (labelled.contains(seeds.node(i))) continue;
            keys[size++] = (long) seeds.node(i) << Integer.SIZE | i;
            differing |= seeds.node(i) ^ seeds.node(0);
        }
        if (size <= SHORT) {
            insertionSort(size);
        } else {
            for (int shift = Integer.SIZE; differing != 0; differing >>>= DIGIT_BITS, shift += DIGIT_BITS) {
                sortByDigit(size, shift);
            }
        }
        keys[size] = (long) EliminationTree.ABOVE_ROOT << Integer.SIZE;
        next = 0;
    }

    /** The node of the next seed, or {@link EliminationTree#ABOVE_ROOT}. */
    int node() {
        return (int) (keys[next] >>> Integer.SIZE);
    }

    public int take() {
        return (int) keys[next++];
    }

    /** How many seeds have been taken. */
    int position() {
        return next;
    }

    /** The seed at a position in the order if it stands on this node, else -1. */
    int seedOn(int node, int position) {
        return (int) (keys[position] >>> Integer.SIZE) == node ? (int) keys[position] : -1;
    }

    private void insertionSort(int size) {
        for (int i = 1; i < size; i++) {
            long key = keys[i];
            int at = i;
            for (; at > 0 && keys[at - 1] > key; at--) keys[at] = keys[at - 1];
            keys[at] = key;
        }
    }

    private void sortByDigit(int size, int shift) {
        long[] from = keys;
        long[] to = spare;
        Arrays.fill(starts, 0);
        for (int i = 0; i < size; i++) starts[(int) (from[i] >>> shift) & (DIGITS - 1)]++;
        for (int digit = 0, start = 0; digit < DIGITS; digit++) {
            int count = starts[digit];
            starts[digit] = start;
            start += count;
        }
        for (int i = 0; i < size; i++) to[starts[(int) (from[i] >>> shift) & (DIGITS - 1)]++] = from[i];
        keys = to;
        spare = from;
    }
}
