package dev.cairn.runtime.internal.heap;

import dev.cairn.runtime.internal.connect.Seeds;
import dev.cairn.runtime.internal.format.IndexFile;
import dev.cairn.runtime.internal.format.Side;
import dev.cairn.runtime.internal.graph.Edges;
import dev.cairn.runtime.internal.graph.Nodes;
import dev.cairn.runtime.internal.grid.Metric;
import dev.cairn.runtime.internal.search.Estimate;
import dev.cairn.runtime.internal.search.Hops;
import dev.cairn.runtime.internal.search.SearchSpace;

/** A best-first search up one side of the hierarchy, with stall-on-demand. */
public final class Ascent implements SearchSpace {
    private final Side side;
    private final Edges edges;
    private final Edges opposite;
    private final Frontier frontier;

    public Ascent(IndexFile file, Side side, Nodes nodes, Estimate estimate) {
        this.side = side;
        edges = new Edges(file, side, nodes.count());
        opposite = new Edges(file, side.opposite(), nodes.count());
        frontier = new Frontier(nodes, estimate);
    }

    Frontier frontier() {
        return frontier;
    }

    void start(Seeds seeds, int goal) {
        frontier.start(seeds, goal);
    }

    @Override
    public void explore(Seeds seeds, Visitor visitor) {
        start(seeds, seeds.origin());
        while (frontier.bound() < Metric.INFINITE) {
            int label = frontier.settle();
            if (label == Frontier.NONE || isStalled(label)) continue;
            visitor.visit(frontier.node(label), frontier.weight(label));
            expand(label, Metric.INFINITE);
        }
    }

    /** Whether a way down from a higher node shows that the label is on no shortest path. */
    boolean isStalled(int label) {
        int node = frontier.node(label);
        long weight = frontier.weight(label);
        for (int edge = opposite.first(node), end = opposite.first(node + 1); edge < end; edge++) {
            long record = opposite.record(edge);
            if (frontier.weightAt(opposite.head(edge, record)) + opposite.weight(edge, record) < weight) return true;
        }
        return false;
    }

    /** Relaxes a label's edges, as far as they stay below a weight. */
    void expand(int label, long limit) {
        int node = frontier.node(label);
        long weight = frontier.weight(label);
        for (int edge = edges.first(node), end = edges.first(node + 1); edge < end; edge++) {
            long record = edges.record(edge);
            long through = weight + edges.weight(edge, record);
            if (through < limit) frontier.offer(edges.head(edge, record), through, label);
        }
    }

    /** Adds the hops from a label down to its seed. */
    void trace(int peak, Seeds seeds, Hops hops) {
        int label = peak;
        for (int below; (below = frontier.parent(label)) != Frontier.NONE; label = below) {
            int tail = frontier.node(below);
            hops.add(side, edges.find(tail, frontier.node(label)), 0, tail, frontier.node(label));
        }
        hops.endAt(side, seeds.lightestOn(frontier.node(label)));
    }
}
