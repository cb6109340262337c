package dev.cairn.runtime.internal.query.search.heap;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.Heuristic;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import org.agrona.collections.IntArrayList;

/**
 * One A* from the start that goes up and then down, and never up again (Harabor and Stuckey's UDP policy).
 *
 * <p>A node has one label for the way up and a second for the way down. With a single label, a way down that ties
 * with the way up could take its place and end the ascent.
 */
public final class ForwardSearch implements HierarchySearch {
    private final UpwardSearch up;
    private final Frontier frontier;
    private final Edges down;
    private final Descents descents;
    private final IntArrayList expanded;
    private final IntArrayList descent = new IntArrayList();
    private long best;
    private int last;

    private ForwardSearch(IndexFile file, Nodes nodes, Heuristic heuristic, Descents descents, IntArrayList expanded) {
        up = new UpwardSearch(file, Side.UP, nodes, heuristic);
        frontier = up.frontier();
        down = new Edges(file, Side.DOWN, nodes.count());
        this.descents = descents;
        this.expanded = expanded;
    }

    /** Storandt's CH-A*. */
    public static ForwardSearch marked(IndexFile file, Nodes nodes, Heuristic heuristic, IntArrayList expanded) {
        return new ForwardSearch(
                file, nodes, heuristic, new MarkedDescents(new Edges(file, Side.DOWN, nodes.count())), expanded);
    }

    /** Harabor and Stuckey's FCH, or with boxes FCH+BB. */
    public static ForwardSearch stored(IndexFile file, Nodes nodes, Heuristic heuristic, IntArrayList expanded) {
        return new ForwardSearch(file, nodes, heuristic, new StoredDescents(file, nodes), expanded);
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        best = Metric.INFINITE;
        descents.aimAt(target);
        up.start(source, target);
        while (frontier.bound() < best) {
            int label = frontier.settle();
            if (label != Frontier.NONE && !isSuperseded(label)) expand(label, target);
        }
        return best;
    }

    private boolean isSuperseded(int label) {
        int node = frontier.node(label);
        return frontier.isSecond(label)
                ? frontier.weightAt(node) <= frontier.weight(label)
                : frontier.weightAt(~node) < frontier.weight(label) || up.isStalled(label);
    }

    private void expand(int label, Seeds target) {
        int node = frontier.node(label);
        int seed = target.lightestOn(node);
        if (seed >= 0 && frontier.weight(label) + target.weight(seed) < best) {
            best = frontier.weight(label) + target.weight(seed);
            last = label;
        }
        expanded.pushInt(node);
        if (!frontier.isSecond(label)) up.expand(label, best);
        descents.expand(node, label, this);
    }

    void descend(int label, int lowerNode, long edgeWeight) {
        long through = frontier.weight(label) + edgeWeight;
        if (through > frontier.weight(label) && through < best) frontier.offer(~lowerNode, through, label);
    }

    @Override
    public long path(Seeds source, Seeds target, UpDownPath hops) {
        if (weight(source, target) >= Metric.INFINITE) return best;
        int label = last;
        for (descent.clear(); frontier.isSecond(label); label = frontier.parent(label))
            descent.pushInt(frontier.node(label));
        hops.clear();
        up.trace(label, source, hops);
        int head = frontier.node(label);
        for (; !descent.isEmpty(); descent.popInt()) {
            hops.add(
                    Side.DOWN,
                    down.find(descent.getInt(descent.size() - 1), head),
                    0,
                    descent.getInt(descent.size() - 1),
                    head);
            head = descent.getInt(descent.size() - 1);
        }
        hops.endAt(Side.DOWN, target.lightestOn(head));
        return best;
    }
}
