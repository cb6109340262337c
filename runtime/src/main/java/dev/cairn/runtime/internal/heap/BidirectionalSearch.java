package dev.cairn.runtime.internal.heap;

import dev.cairn.runtime.internal.collect.IntStack;
import dev.cairn.runtime.internal.connect.Seeds;
import dev.cairn.runtime.internal.format.IndexFile;
import dev.cairn.runtime.internal.format.Side;
import dev.cairn.runtime.internal.graph.Nodes;
import dev.cairn.runtime.internal.grid.Metric;
import dev.cairn.runtime.internal.search.Estimate;
import dev.cairn.runtime.internal.search.HierarchySearch;
import dev.cairn.runtime.internal.search.Hops;

/** Both ends ascend, and each goes on until it cannot beat the best meeting. With an estimate it is A*. */
public final class BidirectionalSearch implements HierarchySearch {
    private final Ascent up;
    private final Ascent down;
    private final IntStack expanded;
    private long best;
    private int peak;

    public BidirectionalSearch(IndexFile file, Nodes nodes, Estimate estimate, IntStack expanded) {
        up = new Ascent(file, Side.UP, nodes, estimate);
        down = new Ascent(file, Side.DOWN, nodes, estimate);
        this.expanded = expanded;
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        best = Metric.INFINITE;
        up.start(source, target.origin());
        down.start(target, source.origin());
        while (Math.min(up.frontier().bound(), down.frontier().bound()) < best) {
            if (up.frontier().bound() < down.frontier().bound()) step(up, down);
            else step(down, up);
        }
        return best;
    }

    private void step(Ascent ascent, Ascent other) {
        Frontier frontier = ascent.frontier();
        int label = frontier.settle();
        if (label == Frontier.NONE) return;
        int node = frontier.node(label);
        long meeting = frontier.weight(label) + other.frontier().weightAt(node);
        if (meeting < best) {
            best = meeting;
            peak = node;
        }
        if (ascent.isStalled(label)) return;
        expanded.push(node);
        ascent.expand(label, best);
    }

    @Override
    public long path(Seeds source, Seeds target, Hops hops) {
        if (weight(source, target) < Metric.INFINITE) {
            hops.clear();
            up.trace(up.frontier().find(peak), source, hops);
            down.trace(down.frontier().find(peak), target, hops);
        }
        return best;
    }
}
