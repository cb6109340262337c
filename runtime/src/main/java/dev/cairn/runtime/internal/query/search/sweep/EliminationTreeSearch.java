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
import dev.cairn.runtime.internal.query.search.Heuristic;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import dev.cairn.runtime.internal.query.search.bound.BoundGuesser;
import org.agrona.collections.IntArrayList;

/**
 * The query of a customizable contraction hierarchy (Dibbelt, Strasser and Wagner), which needs no priority queue. It
 * has two phases.
 *
 * <p>The first finds the length. Both ends make an {@link UpwardSweep} over their ancestors, in step, and a node's
 * edges are skipped once it cannot beat the best meeting so far, or the limit of a {@link BoundGuesser}. Its time
 * follows the edges of those ancestors, and so about the square of the tree's height.
 *
 * <p>The second runs only for a path. It collects each end's {@link TightGraph}, and a {@link PathChoice} picks among
 * the shortest paths there. So turns cost nothing where lengths do not tie.
 */
public final class EliminationTreeSearch implements HierarchySearch {
    private final BoundGuesser guesser;
    private final PathChoice choice;
    private final UpwardSweep up;
    private final UpwardSweep down;
    private final TightGraph tightUp;
    private final TightGraph tightDown;
    private final IntArrayList expanded;
    private final BoundGuesser.Attempt sweeping = this::sweepWithin;
    private long best;

    /** The lightest path so far, even if it is above the limit. */
    private long seen;

    /** 1 if paths as long as the best still matter, else 0. */
    private int tie;

    public EliminationTreeSearch(
            IndexFile file, Places places, Nodes nodes, BoundGuesser guesser, IntArrayList expanded) {
        EliminationTree tree = new EliminationTree(file, nodes.count());
        Edges upEdges = new Edges(file, Side.UP, nodes.count());
        Edges downEdges = new Edges(file, Side.DOWN, nodes.count());
        this.guesser = guesser;
        this.expanded = expanded;

        // On a graph, the cache misses of a heuristic cost more than it saves.
        Heuristic heuristic = places.isGrid() ? Heuristic.of(file, places) : Heuristic.NONE;
        choice = file.has(Section.UP_CLASSIFIERS)
                ? new FewestTurns(turnLabels(file, Side.UP, places), turnLabels(file, Side.DOWN, places))
                : new AnyPath();
        up = new UpwardSweep(tree, upEdges);
        down = new UpwardSweep(tree, downEdges);
        tightUp = new TightGraph(up, upEdges, nodes, heuristic, tree.height());
        tightDown = new TightGraph(down, downEdges, nodes, heuristic, tree.height());
    }

    private static TurnCounts turnLabels(IndexFile file, Side side, Places places) {
        return new TurnCounts(side, new Classifiers(file, side), places.freespace(), places.turnMeasure());
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        tie = 0;
        return guesser.search(sweeping, source, target);
    }

    @Override
    public long path(Seeds source, Seeds target, UpDownPath hops) {
        tie = choice.weighsTies() ? 1 : 0;
        if (guesser.search(sweeping, source, target) < Metric.INFINITE) {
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
            tightUp.clearApexes();
            tightDown.clearApexes();
        }
        tightUp.addApex();
        tightDown.addApex();
    }

    private void leave(Side side, UpwardSweep sweep, long weight) {
        if (weight < best && (best == Metric.INFINITE || weight + guesser.remaining(side, sweep.node()) < best + tie)) {
            expanded.pushInt(sweep.node());
            sweep.relax(weight);
        }
        sweep.advance();
    }
}
