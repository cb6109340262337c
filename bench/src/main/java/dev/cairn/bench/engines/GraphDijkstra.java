package dev.cairn.bench.engines;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;

/** Dijkstra's algorithm, which stops at the target. */
public final class GraphDijkstra extends PlainSearch {
    private final Adjacency arcs;

    public GraphDijkstra(Adjacency arcs) {
        super(arcs.nodes(), 1);
        this.arcs = arcs;
    }

    @Override
    void expand(int node, long weight, int target) {
        for (int arc = arcs.first()[node], end = arcs.first()[node + 1]; arc < end; arc++) {
            long total = weight + arcs.weight()[arc];
            if (improves(arcs.head()[arc], total)) reach(arcs.head()[arc], node, total, 0);
        }
    }
}
