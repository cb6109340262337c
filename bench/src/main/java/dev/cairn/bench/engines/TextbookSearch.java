package dev.cairn.bench.engines;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Dijkstra's algorithm up an undirected {@link Hierarchy} from both ends, with no stalling. */
public final class TextbookSearch {
    private final Adjacency edges;
    private final int[] nodeAt;
    private final IntBinaryOperator ceiling;
    private final boolean stopsEarly;
    private final End source;
    private final End target;
    private long best;
    private int expansions;

    private static final class End {
        final MinHeap heap = new MinHeap();
        final IntArrayList touched = new IntArrayList();
        final long[] weights;

        End(int nodes) {
            weights = new long[nodes];
            Arrays.fill(weights, Metric.INFINITE);
        }

        void start(int node) {
            for (int i = 0; i < touched.size(); i++) weights[touched.getInt(i)] = Metric.INFINITE;
            touched.clear();
            heap.clear();
            offer(node, 0);
        }

        void offer(int node, long weight) {
            if (weight >= weights[node]) return;
            if (weights[node] == Metric.INFINITE) touched.add(node);
            weights[node] = weight;
            heap.push(weight, node);
        }
    }

    /**
     * @param ceiling for the nodes of two ends, the highest node that a search may reach
     * @param stopsEarly whether it ends once nothing can beat the best meeting, or explores both search spaces whole
     */
    TextbookSearch(Hierarchy hierarchy, IntBinaryOperator ceiling, boolean stopsEarly) {
        this.ceiling = ceiling;
        this.stopsEarly = stopsEarly;
        edges = hierarchy.up();
        nodeAt = new int[hierarchy.base().requireGrid().cells().shape().cells()];
        for (int node = 0; node < hierarchy.nodes(); node++) nodeAt[hierarchy.place(node)] = node;
        source = new End(hierarchy.nodes());
        target = new End(hierarchy.nodes());
    }

    /** The weight of a shortest path between two open cells. */
    public double weight(int from, int to) {
        int highest = ceiling.applyAsInt(nodeAt[from], nodeAt[to]);
        source.start(nodeAt[from]);
        target.start(nodeAt[to]);
        best = Metric.INFINITE;
        expansions = 0;
        while (Math.min(source.heap.minKey(), target.heap.minKey()) < (stopsEarly ? best : Metric.INFINITE)) {
            if (source.heap.minKey() < target.heap.minKey()) step(source, target, highest);
            else step(target, source, highest);
        }
        return (double) best;
    }

    public int expansions(int from, int to) {
        weight(from, to);
        return expansions;
    }

    private void step(End own, End other, int highest) {
        long weight = own.heap.minKey();
        int node = own.heap.pop();
        if (weight > own.weights[node]) return;
        expansions++;
        best = Math.min(best, weight + other.weights[node]);
        for (int edge = edges.first()[node]; edge < edges.first()[node + 1] && edges.head()[edge] <= highest; edge++)
            own.offer(edges.head()[edge], weight + edges.weight()[edge]);
    }
}
