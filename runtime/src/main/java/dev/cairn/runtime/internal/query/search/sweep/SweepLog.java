package dev.cairn.runtime.internal.query.search.sweep;

import java.util.Arrays;

/**
 * The nodes that an {@link UpwardSweep} reached, in order and with their final weights. Each is a <em>visit</em>. The
 * sweep keeps no parent pointers, which would slow every relaxation; a path is recovered from this instead.
 */
final class SweepLog {
    private int size;
    private int[] nodes = new int[64];
    private int[] depths = new int[64];
    private int[] firstSeeds = new int[64];
    private long[] weights = new long[64];
    private boolean[] relaxed = new boolean[64];

    void clear() {
        size = 0;
    }

    void add(int node, int depth, long weight, int firstSeed) {
        if (size == nodes.length) grow();
        nodes[size] = node;
        depths[size] = depth;
        firstSeeds[size] = firstSeed;
        relaxed[size] = false;
        weights[size++] = weight;
    }

    /** Notes that the sweep went on along the edges of the last visit. */
    void markRelaxed() {
        relaxed[size - 1] = true;
    }

    private void grow() {
        nodes = Arrays.copyOf(nodes, 2 * size);
        depths = Arrays.copyOf(depths, 2 * size);
        firstSeeds = Arrays.copyOf(firstSeeds, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
        relaxed = Arrays.copyOf(relaxed, 2 * size);
    }

    int size() {
        return size;
    }

    int node(int visit) {
        return nodes[visit];
    }

    int depth(int visit) {
        return depths[visit];
    }

    long weight(int visit) {
        return weights[visit];
    }

    boolean wasRelaxed(int visit) {
        return relaxed[visit];
    }

    /** Where the node's seeds, if it has any, begin in the {@link SeedQueue}. */
    int firstSeed(int visit) {
        return firstSeeds[visit];
    }
}
