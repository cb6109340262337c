package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;

/**
 * Plain one-to-all searches for the builder. They share one array of distances, and each goes only where it improves on
 * that, so searches from several sources give the distance from the nearest.
 */
public final class Dijkstra {
    private final Adjacency graph;
    private final long[] distance;
    private final int[] parent;
    private final MinHeap heap = new MinHeap();

    public Dijkstra(Adjacency graph) {
        this.graph = graph;
        distance = new long[graph.nodes()];
        parent = new int[graph.nodes()];
        Arrays.fill(distance, Metric.INFINITE);
    }

    /** Returns the greatest distance that this search found. */
    public long run(int source) {
        long farthest = 0;
        distance[source] = 0;
        parent[source] = source;
        heap.push(0, source);
        while (!heap.isEmpty()) {
            long key = heap.minKey();
            int node = heap.pop();
            if (key > distance[node]) continue;
            farthest = key;
            for (int arc = graph.first()[node]; arc < graph.first()[node + 1]; arc++) {
                long through = key + graph.weight()[arc];
                int head = graph.head()[arc];
                if (through > distance[head]) continue;
                if (through < distance[head]) heap.push(through, head);
                else if (graph.degree(node) <= graph.degree(parent[head])) continue;
                distance[head] = through;
                parent[head] = node;
            }
        }
        return farthest;
    }

    public long distance(int node) {
        return distance[node];
    }

    /** The node before one that was reached, or a source itself. Of equally good ones it is that with the most arcs. */
    public int parent(int node) {
        return parent[node];
    }
}
