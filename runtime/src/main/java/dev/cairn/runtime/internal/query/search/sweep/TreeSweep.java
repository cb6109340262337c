package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Classifiers;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.Estimate;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.Hops;
import dev.cairn.runtime.internal.query.search.guide.Guide;
import org.agrona.collections.IntArrayList;

/**
 * The elimination-tree query, in two phases. The first finds the length: both ends {@link Climb}
 * their ancestors in step, and a node is skipped once it cannot beat the best meeting so far. The
 * second, for a path, picks among the edges that turned out to be tight.
 */
public final class TreeSweep implements HierarchySearch {
    private final Guide guide;
    private final PathChoice choice;
    private final Climb up;
    private final Climb down;
    private final TightGraph tightUp;
    private final TightGraph tightDown;
    private final IntArrayList expanded;
    private final Guide.Attempt sweeping = this::sweepWithin;
    private long best;

    /** The lightest path so far, even if it is above the limit. */
    private long seen;

    /** 1 if paths as long as the best still matter, else 0. */
    private int tie;

    public TreeSweep(IndexFile file, Places places, Nodes nodes, Guide guide, IntArrayList expanded) {
        EliminationTree tree = new EliminationTree(file, nodes.count());
        Edges upEdges = new Edges(file, Side.UP, nodes.count());
        Edges downEdges = new Edges(file, Side.DOWN, nodes.count());
        this.guide = guide;
        this.expanded = expanded;

        // On a graph, the cache misses of an estimate cost more than it saves.
        Estimate estimate = places.isGrid() ? Estimate.of(file, places) : Estimate.NONE;
        choice = file.has(Section.UP_CLASSIFIERS)
                ? new FewestTurns(turnLabels(file, Side.UP, places), turnLabels(file, Side.DOWN, places))
                : new AnyPath();
        up = new Climb(tree, upEdges);
        down = new Climb(tree, downEdges);
        tightUp = new TightGraph(up, upEdges, nodes, estimate, tree.height());
        tightDown = new TightGraph(down, downEdges, nodes, estimate, tree.height());
    }

    private static TurnLabels turnLabels(IndexFile file, Side side, Places places) {
        return new TurnLabels(side, new Classifiers(file, side), places.freespace(), places.turnMeasure());
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        tie = 0;
        return guide.search(sweeping, source, target);
    }

    @Override
    public long path(Seeds source, Seeds target, Hops hops) {
        tie = choice.weighsTies() ? 1 : 0;
        if (guide.search(sweeping, source, target) < Metric.INFINITE) {
            tightUp.collect(choice.weighsTies());
            tightDown.collect(choice.weighsTies());
            hops.clear();
            choice.choose(tightUp, source, tightDown, target, hops);
        }
        return best;
    }

    private long sweepWithin(long limit, Seeds source, Seeds target) {
        best = limit;
        seen = Metric.INFINITE;
        boolean joined = false;

        tightUp.clear();
        tightDown.clear();
        up.start(source);
        down.start(target);
        while (true) {
            if (up.node() < down.node()) {
                leave(Side.UP, up, up.settle(source));
            } else if (down.node() < up.node()) {
                leave(Side.DOWN, down, down.settle(target));
            } else if (up.node() != EliminationTree.ABOVE_ROOT) {
                if (!joined) best = Math.min(best, up.bestMeetingAhead(down) + 1);
                joined = true;
                long fromSource = up.settle(source);
                long toTarget = down.settle(target);
                meet(fromSource + toTarget);
                leave(Side.UP, up, fromSource);
                leave(Side.DOWN, down, toTarget);
            } else {
                return seen;
            }
        }
    }

    private void meet(long weight) {
        seen = Math.min(seen, weight);
        if (weight >= best + tie || weight >= Metric.INFINITE) return;
        if (weight < best) {
            best = weight;
            tightUp.clearPeaks();
            tightDown.clearPeaks();
        }
        tightUp.addPeak();
        tightDown.addPeak();
    }

    private void leave(Side side, Climb climb, long weight) {
        if (weight < best && (best == Metric.INFINITE || weight + guide.remaining(side, climb.node()) < best + tie)) {
            expanded.pushInt(climb.node());
            climb.relax(weight);
        }
        climb.advance();
    }
}
