package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.collect.PagedMap;
import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;

/**
 * {@link Potentials} beside an {@link EliminationTree}. It keeps those of one path from a root in an array by depth,
 * which is how edges name their heads, so that reading an edge takes no look-up.
 */
final class TreePotentials extends Potentials {
    private final EliminationTree tree;
    private final int[] pathNodes;
    private final long[] pathWeights;

    /** How many nodes the path has. */
    private int length;

    TreePotentials(Edges up, EliminationTree tree) {
        super(up);
        this.tree = tree;
        pathNodes = new int[tree.height()];
        pathWeights = new long[tree.height()];
    }

    @Override
    void aimAt(Seeds seeds, SearchSpace down) {
        super.aimAt(seeds, down);
        length = 0;
    }

    @Override
    long workOut(int node) {
        int last = tree.depth(node);
        int depth = last;
        for (int above = node; depth >= 0 && (depth >= length || pathNodes[depth] != above); above = tree.parent(above))
            pathNodes[depth--] = above;
        while (++depth <= last) {
            long weight = known.get(pathNodes[depth]);
            pathWeights[depth] = weight == PagedMap.UNKNOWN ? overPath(pathNodes[depth]) : weight;
        }
        length = last + 1;
        return pathWeights[last];
    }

    private long overPath(int node) {
        long least = Metric.INFINITE;
        for (int edge = up.first(node), end = up.first(node + 1); edge < end; edge++) {
            long record = up.record(edge);
            least = Weights.min(least, pathWeights[up.headDepth(record)] + up.weight(edge, record));
        }
        return settle(node, least);
    }
}
