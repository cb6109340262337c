package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;

/**
 * The priority queue of Dijkstra's algorithm on a grid, as Dial's buckets. A bucket is no wider than the lightest arc, so
 * its nodes may come out in any order. In a corner graph a node's distance falls about ten times, and a heap would take
 * most of the search's time.
 *
 * <p>It reads the keys from the search's own distances. Each node comes out once.
 */
public final class BucketQueue {
    public static final int EMPTY = -1;

    /** The buckets form a ring. A node beyond its reach waits in the last one, and moves on from there. */
    private static final int BUCKETS = 1 << 12;

    private final long[] distances;
    private final int widthBits;
    private final int[] firstEntries = new int[BUCKETS];
    private final BitSet filled = new BitSet(BUCKETS);

    /** By node, its only entry that is not stale. */
    private final int[] entryOf;

    /** Two ints for each entry: its node, and the next entry of its bucket or of the free ones. */
    private int[] entries = new int[64];

    private int used;
    private int free = EMPTY;
    private long current;

    public BucketQueue(long[] distances, Adjacency graph) {
        this.distances = distances;
        long lightestArc = Metric.INFINITE;
        for (long weight : graph.weight()) lightestArc = Math.min(lightestArc, weight);
        widthBits = Long.SIZE - 1 - Long.numberOfLeadingZeros(lightestArc);
        entryOf = new int[distances.length];
    }

    /** Empties it, for a search that begins at 0. */
    public void clear() {
        filled.clear();
        used = 0;
        free = EMPTY;
        current = 0;
    }

    /** Adds a node, or moves it after its distance has fallen. */
    public void push(int node) {
        int entry = free;
        if (entry == EMPTY) {
            entries = IntArrays.grow(entries, used + 2);
            entry = used;
            used += 2;
        } else {
            free = entries[entry + 1];
        }
        int bucket = (int) Math.min(distances[node] >>> widthBits, current + BUCKETS - 1) & BUCKETS - 1;
        entries[entry] = node;
        entries[entry + 1] = filled.get(bucket) ? firstEntries[bucket] : EMPTY;
        firstEntries[bucket] = entry;
        filled.set(bucket);
        entryOf[node] = entry;
    }

    /** A node whose distance is final, or {@link #EMPTY}. */
    public int pop() {
        while (!filled.isEmpty()) {
            int from = (int) current & BUCKETS - 1;
            int bucket = filled.nextSetBit(from);
            if (bucket < 0) bucket = filled.nextSetBit(0);
            current += bucket - from & BUCKETS - 1;
            int entry = firstEntries[bucket];
            int node = entries[entry];
            firstEntries[bucket] = entries[entry + 1];
            if (firstEntries[bucket] == EMPTY) filled.clear(bucket);
            entries[entry + 1] = free;
            free = entry;
            if (entryOf[node] != entry) continue;
            entryOf[node] = EMPTY;
            if (distances[node] >>> widthBits == current) return node;
            push(node);
        }
        return EMPTY;
    }
}
