package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;

/**
 * Plain one-to-all searches of a grid's base graph. They share one array of distances, and each goes only where it
 * improves on that, so searches from several sources give the distance from the nearest.
 */
public final class Dijkstra {
    private final Adjacency graph;
    private final long[] distances;
    private final NodeQueue queue;

    public Dijkstra(Adjacency graph) {
        this.graph = graph;
        distances = new long[graph.nodes()];
        queue = new NodeQueue(distances, graph);
        Arrays.fill(distances, Metric.INFINITE);
    }

    /** Makes a node a source of the next {@link #run}, with a start weight. */
    public void reach(int node, long weight) {
        if (weight >= distances[node]) return;
        distances[node] = weight;
        queue.push(node);
    }

    /** Returns the greatest distance that this search found. */
    public long run() {
        int[] heads = graph.head();
        long[] weights = graph.weight();
        long farthest = 0;
        for (int node; (node = queue.pop()) != NodeQueue.EMPTY; ) {
            long before = distances[node];
            farthest = Math.max(farthest, before);
            for (int arc = graph.first()[node], end = graph.first()[node + 1]; arc < end; arc++)
                reach(heads[arc], before + weights[arc]);
        }
        queue.clear();
        return farthest;
    }

    /** By node. It is the search's own array. */
    public long[] distances() {
        return distances;
    }
}
