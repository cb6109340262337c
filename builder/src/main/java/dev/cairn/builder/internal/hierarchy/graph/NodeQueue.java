package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.runtime.internal.collect.BucketQueue;
import java.util.stream.LongStream;

/**
 * The priority queue of Dijkstra's algorithm on a grid's base graph: a {@link BucketQueue} whose buckets are no wider than
 * the lightest arc, so that a bucket's nodes may come out in any order. In a corner graph a node's distance falls about ten
 * times, and a heap would take most of the search's time.
 *
 * <p>It reads the keys from the search's own distances. Each node comes out once.
 */
public final class NodeQueue {
    public static final int EMPTY = -1;

    private final BucketQueue buckets = new BucketQueue();
    private final long[] distances;
    private final long lightestArc;
    private final boolean[] isWaiting;
    private int drained;
    private int next;

    public NodeQueue(long[] distances, Adjacency graph) {
        this.distances = distances;
        lightestArc = LongStream.of(graph.weight()).min().orElse(1);
        isWaiting = new boolean[distances.length];
        clear();
    }

    /** Empties it, for a search that begins at 0. */
    public void clear() {
        buckets.clear(lightestArc);
        drained = 0;
        next = 0;
    }

    /** Adds a node, or moves it after its distance has fallen. */
    public void push(int node) {
        isWaiting[node] = true;
        buckets.push(distances[node], node);
    }

    /** A node whose distance is final, or {@link #EMPTY}. */
    public int pop() {
        while (next < drained || refill()) {
            int node = buckets.drained(next++);
            if (!isWaiting[node]) continue;
            isWaiting[node] = false;
            return node;
        }
        return EMPTY;
    }

    private boolean refill() {
        next = 0;
        drained = buckets.advance() ? buckets.drain() : 0;
        return drained > 0;
    }
}
