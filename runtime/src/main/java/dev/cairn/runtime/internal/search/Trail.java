package dev.cairn.runtime.internal.search;

import java.util.Arrays;

/**
 * What a {@link Climb} leaves behind: a <em>visit</em> for each node it reached, in order, and under
 * each visit a <em>note</em> for each edge that may lie on a shortest path to its head.
 */
final class Trail {
    private int size;
    private int[] nodes = new int[64];
    private int[] depths = new int[64];
    private int[] firstSeeds = new int[64];
    private int[] firstNotes = new int[64];
    private long[] weights = new long[64];

    private int noteCount;
    private long[] notes = new long[256];

    /** A head's depth below the low half of the weight that an edge offers it. A match is a hint, not a proof. */
    static long note(int headDepth, long weight) {
        return weight << Integer.SIZE | headDepth;
    }

    void clear() {
        size = 0;
        noteCount = 0;
    }

    void add(int node, int depth, long weight, int firstSeed) {
        if (size == nodes.length) grow();
        nodes[size] = node;
        depths[size] = depth;
        firstSeeds[size] = firstSeed;
        firstNotes[size] = noteCount;
        weights[size++] = weight;
    }

    private void grow() {
        nodes = Arrays.copyOf(nodes, 2 * size);
        depths = Arrays.copyOf(depths, 2 * size);
        firstSeeds = Arrays.copyOf(firstSeeds, 2 * size);
        firstNotes = Arrays.copyOf(firstNotes, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
    }

    /** The notes, with room for that many more. */
    long[] reserveNotes(int more) {
        if (noteCount + more > notes.length) notes = Arrays.copyOf(notes, 2 * (noteCount + more));
        return notes;
    }

    void commitNotes(int count) {
        noteCount = count;
    }

    int noteCount() {
        return noteCount;
    }

    long[] notes() {
        return notes;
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

    /** Where the node's seeds, if it has any, begin in the {@link SeedQueue}. */
    int firstSeed(int visit) {
        return firstSeeds[visit];
    }

    int firstNote(int visit) {
        return firstNotes[visit];
    }
}
