package dev.cairn.runtime.internal.query.search.heap;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.ConvexParts;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.Heuristic;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The classic query of a contraction hierarchy: an {@link UpwardSearch} from each end, each going on until it cannot
 * beat the best meeting. With a heuristic it is A*. It counts no turns.
 */
public final class BidirectionalSearch implements HierarchySearch {
    private final UpwardSearch up;
    private final UpwardSearch down;
    private final Nodes nodes;
    private final LevelEdges level;
    private final @Nullable ConvexParts parts;
    private final IntArrayList expanded;
    private long best;
    /** Where the best path leaves the start's search and enters the target's. They differ across a level edge. */
    private int upApex;

    private int downApex;

    /** With convex parts, a query stays inside the smallest convex part that holds both its ends. */
    public BidirectionalSearch(
            IndexFile file, Nodes nodes, Heuristic heuristic, @Nullable ConvexParts parts, IntArrayList expanded) {
        this.parts = parts;
        up = new UpwardSearch(file, Side.UP, nodes, heuristic);
        down = new UpwardSearch(file, Side.DOWN, nodes, heuristic);
        this.nodes = nodes;
        level = new LevelEdges(file);
        this.expanded = expanded;
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        best = Metric.INFINITE;
        if (parts != null) {
            int ceiling = parts.ceiling(source.node(0), target.node(0));
            up.stayUnder(ceiling);
            down.stayUnder(ceiling);
        }
        up.start(source, target);
        down.start(target, source);
        while (Math.min(up.frontier().bound(), down.frontier().bound()) < best) {
            if (up.frontier().bound() < down.frontier().bound()) step(up, down);
            else step(down, up);
        }
        return best;
    }

    private void step(UpwardSearch ascent, UpwardSearch other) {
        Frontier frontier = ascent.frontier();
        int label = frontier.settle();
        if (label == Frontier.NONE) return;
        int node = frontier.node(label);
        meet(other, node, node, frontier.weight(label));
        if (ascent.isStalled(label)) return;
        expanded.pushInt(node);
        for (int edge = level.first(node); edge < level.first(node + 1); edge++) {
            meet(other, node, level.head(edge), frontier.weight(label) + nodes.weight(node, level.head(edge), 0));
        }
        ascent.expand(label, best);
    }

    private void meet(UpwardSearch other, int node, int otherNode, long weight) {
        long meeting = weight + other.frontier().weightAt(otherNode);
        if (meeting >= best) return;
        best = meeting;
        upApex = other.side() == Side.DOWN ? node : otherNode;
        downApex = other.side() == Side.DOWN ? otherNode : node;
    }

    @Override
    public long path(Seeds source, Seeds target, UpDownPath hops) {
        if (weight(source, target) < Metric.INFINITE) {
            hops.clear();
            up.trace(up.frontier().find(upApex), source, hops);
            if (upApex != downApex) hops.add(Side.DOWN, 0, 0, downApex, upApex);
            down.trace(down.frontier().find(downApex), target, hops);
        }
        return best;
    }
}
