package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;

/** Plain one-to-all searches that share one array of distances, each going only where it improves on it. */
public final class Dijkstra {
    private final Adjacency graph;
    private final long[] distance;
    private final MinHeap heap = new MinHeap();

    public Dijkstra(Adjacency graph) {
        this.graph = graph;
        distance = new long[graph.nodes()];
        Arrays.fill(distance, Metric.INFINITE);
    }

    /** Returns the greatest distance that this search found. */
    public long run(int source) {
        long farthest = 0;
        distance[source] = 0;
        heap.push(0, source);
        while (!heap.isEmpty()) {
            long key = heap.minKey();
            int node = heap.pop();
            if (key > distance[node]) continue;
            farthest = key;
            for (int arc = graph.first()[node]; arc < graph.first()[node + 1]; arc++) {
                long through = key + graph.weight()[arc];
                if (through >= distance[graph.head()[arc]]) continue;
                distance[graph.head()[arc]] = through;
                heap.push(through, graph.head()[arc]);
            }
        }
        return farthest;
    }

    public long distance(int node) {
        return distance[node];
    }
}
