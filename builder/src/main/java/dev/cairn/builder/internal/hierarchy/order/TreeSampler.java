package dev.cairn.builder.internal.hierarchy.order;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.NodeQueue;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Grows {@link PathTree}s by Dijkstra's algorithm. The search goes on through the nodes whose paths are covered, since it
 * would else find ways round the hubs that are not shortest. It belongs to one thread.
 */
final class TreeSampler {
    private static final int COVERED = -2;

    /**
     * A tree often ends in a few thin paths that run across the map. So the search gives up once it has settled this
     * many nodes for each in the tree, and a few more.
     */
    private static final int SETTLED_PER_NODE = 5;

    private static final int SPARE_NODES = 64;

    private final Adjacency graph;
    private final BitSet hubs;
    private final long[] distances;
    private final NodeQueue queue;

    /** By node: the position of its parent in the tree, or {@link #COVERED}. */
    private final int[] parents;

    /** Of two paths that tie, that with fewer arcs wins. It has about the fewest turns, as the labels' paths will. */
    private final int[] arcs;

    private final IntArrayList reached = new IntArrayList();
    private int uncoveredInQueue;

    /** The hubs may change between two trees. */
    TreeSampler(Adjacency graph, BitSet hubs) {
        this.graph = graph;
        this.hubs = hubs;
        distances = new long[graph.nodes()];
        queue = new NodeQueue(distances, graph);
        parents = new int[graph.nodes()];
        arcs = new int[graph.nodes()];
        Arrays.fill(distances, Metric.INFINITE);
    }

    PathTree grow(int root) {
        IntArrayList nodes = new IntArrayList();
        IntArrayList parentsInTree = new IntArrayList();
        uncoveredInQueue = 0;
        reach(root, 0, PathTree.NONE, 0);
        for (long settled = 0;
                uncoveredInQueue > 0 && settled / SETTLED_PER_NODE < nodes.size() + SPARE_NODES;
                settled++) {
            int node = queue.pop();
            if (parents[node] != COVERED) uncoveredInQueue--;
            boolean isCovered = parents[node] == COVERED || hubs.get(node);
            relax(node, isCovered ? COVERED : nodes.size());
            if (isCovered) continue;
            nodes.add(node);
            parentsInTree.add(parents[node]);
        }
        queue.clear();
        while (!reached.isEmpty()) distances[reached.popInt()] = Metric.INFINITE;
        return new PathTree(nodes.toIntArray(), parentsInTree.toIntArray());
    }

    private void relax(int node, int position) {
        int[] heads = graph.head();
        long[] weights = graph.weight();
        long before = distances[node];
        int hops = arcs[node] + 1;
        for (int arc = graph.first()[node], end = graph.first()[node + 1]; arc < end; arc++) {
            int head = heads[arc];
            long gain = distances[head] - before - weights[arc];
            // Ties are common, and a branch on them would be mispredicted.
            if (2 * gain + (hops - arcs[head] >>> Integer.SIZE - 1) > 0)
                reach(head, before + weights[arc], position, hops);
        }
    }

    private void reach(int node, long distance, int parent, int hops) {
        if (distances[node] == Metric.INFINITE) reached.add(node);
        else if (parents[node] != COVERED) uncoveredInQueue--;
        if (parent != COVERED) uncoveredInQueue++;
        distances[node] = distance;
        parents[node] = parent;
        arcs[node] = hops;
        queue.push(node);
    }
}
