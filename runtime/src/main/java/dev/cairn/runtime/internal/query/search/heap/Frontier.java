package dev.cairn.runtime.internal.query.search.heap;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.Heuristic;
import java.util.Arrays;

/**
 * The tentative distances and the queue of one best-first search. A node's <em>label</em>, in Dijkstra's sense, is a
 * slot in a {@link KeyNumbering}, so the state grows with the search and not with the map. A search with two labels a
 * node keys the second by the node's complement.
 */
final class Frontier {
    static final int NONE = KeyNumbering.ABSENT;

    private final Nodes nodes;
    private final Heuristic heuristic;
    private final KeyNumbering labels = new KeyNumbering();
    private final MinHeap heap = new MinHeap();
    private long[] weights = new long[64];
    private int[] parents = new int[64];
    private boolean[] queued = new boolean[64];
    private Seeds goal = new Seeds();

    Frontier(Nodes nodes, Heuristic heuristic) {
        this.nodes = nodes;
        this.heuristic = heuristic;
    }

    /** Begins a search towards another end. */
    void start(Seeds seeds, Seeds goal) {
        this.goal = goal;
        labels.clear();
        heap.clear();
        for (int i = 0; i < seeds.size(); i++) offer(seeds.node(i), seeds.weight(i), NONE);
    }

    void offer(int key, long weight, int parent) {
        int known = labels.size();
        int label = labels.add(key);
        if (label < known && weights[label] <= weight) return;
        if (label == weights.length) grow();
        weights[label] = weight;
        parents[label] = parent;
        queued[label] = true;
        heap.push(
                heuristic == Heuristic.NONE ? weight : weight + heuristic.between(nodes.place(nodeOf(key)), goal),
                label);
    }

    private void grow() {
        weights = Arrays.copyOf(weights, 2 * weights.length);
        parents = Arrays.copyOf(parents, weights.length);
        queued = Arrays.copyOf(queued, weights.length);
    }

    /** No path through a label that is still queued weighs less. */
    long bound() {
        return heap.minKey();
    }

    /** The most promising label, or {@link #NONE} if that was settled already. */
    int settle() {
        int label = heap.pop();
        if (!queued[label]) return NONE;
        queued[label] = false;
        return label;
    }

    int find(int key) {
        return labels.find(key);
    }

    /** The weight of a key's label, or {@link Metric#INFINITE}. */
    long weightAt(int key) {
        int label = labels.find(key);
        return label == NONE ? Metric.INFINITE : weights[label];
    }

    long weight(int label) {
        return weights[label];
    }

    int parent(int label) {
        return parents[label];
    }

    int node(int label) {
        return nodeOf(labels.key(label));
    }

    boolean isSecond(int label) {
        return labels.key(label) < 0;
    }

    private static int nodeOf(int key) {
        return key < 0 ? ~key : key;
    }
}
