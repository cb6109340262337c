package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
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
 * <p>The second runs only for a path. Each end's {@link Ascent} looks for the fewest turns among the paths to the best
 * meetings. So turns cost nothing where lengths do not tie.
 *
 * <p>The sweeps stop at nodes that have labels. In such a file this search finds only the paths that stay below them,
 * and serves a {@code LabelScan}.
 */
public final class EliminationTreeSearch implements HierarchySearch {
    private final BoundGuesser guesser;
    private final Ascent fromSource;
    private final Ascent fromTarget;
    private final UpwardSweep up;
    private final UpwardSweep down;
    private final IntArrayList expanded;
    private final BoundGuesser.Attempt sweeping = this::sweepWithin;

    /** The visits of each sweep at the best meetings. */
    private final IntArrayList upApexes = new IntArrayList();

    private final IntArrayList downApexes = new IntArrayList();

    /** 1 if paths as long as the best still matter, else 0. */
    private final int tie;

    private long best;

    /** The lightest path so far, even if it is above the limit. */
    private long seen;

    public EliminationTreeSearch(
            IndexFile file, Places places, Nodes nodes, BoundGuesser guesser, IntArrayList expanded) {
        this.guesser = guesser;
        this.expanded = expanded;
        fromSource = new Ascent(file, Side.UP, places, nodes);
        fromTarget = new Ascent(file, Side.DOWN, places, nodes);
        up = fromSource.sweep();
        down = fromTarget.sweep();
        tie = fromSource.weighsTies() ? 1 : 0;
    }

    public Ascent ascent(Side side) {
        return side == Side.UP ? fromSource : fromTarget;
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        return guesser.search(sweeping, source, target);
    }

    @Override
    public long path(Seeds source, Seeds target, UpDownPath hops) {
        long weight = weight(source, target);
        if (weight < Metric.INFINITE) trace(hops);
        return weight;
    }

    /** Replaces the hops with the best path over the last sweep's meetings, and returns its half turns. */
    public long trace(UpDownPath hops) {
        fromSource.findPathsTo(upApexes);
        fromTarget.findPathsTo(downApexes);
        long fewest = Long.MAX_VALUE;
        int bestApex = 0;
        int bestAxis = 0;
        for (int apex = upApexes.size() - 1; apex >= 0; apex--) {
            for (int axis = 0; axis < Direction.AXES; axis++) {
                long halfTurns = fromSource.halfTurns(apex, axis) + fromTarget.halfTurns(apex, axis);
                if (halfTurns < fewest) {
                    fewest = halfTurns;
                    bestApex = apex;
                    bestAxis = axis;
                }
            }
        }
        hops.clear();
        fromSource.trace(bestApex, bestAxis, hops);
        fromTarget.trace(bestApex, bestAxis, hops);
        return fewest;
    }

    /** Sweeps once, as a {@link BoundGuesser.Attempt}. */
    public long sweepWithin(long limit, Seeds source, Seeds target) {
        best = limit;
        seen = Metric.INFINITE;
        boolean joined = false;
        upApexes.clear();
        downApexes.clear();
        fromSource.start(source);
        fromTarget.start(target);
        while (true) {
            if (up.node() < down.node()) {
                leave(Side.UP, up, up.settle(source));
            } else if (down.node() < up.node()) {
                leave(Side.DOWN, down, down.settle(target));
            } else if (up.node() != EliminationTree.ABOVE_ROOT) {
                if (!joined) best = Math.min(best, up.bestMeetingAhead(down) + 1);
                joined = true;
                long before = up.settle(source);
                long after = down.settle(target);
                meet(before + after);
                leave(Side.UP, up, before);
                leave(Side.DOWN, down, after);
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
            upApexes.clear();
            downApexes.clear();
        }
        upApexes.pushInt(up.lastVisit());
        downApexes.pushInt(down.lastVisit());
    }

    private void leave(Side side, UpwardSweep sweep, long weight) {
        if (mayLeadOn(side, sweep.node(), weight)) {
            expanded.pushInt(sweep.node());
            sweep.relax(weight);
        }
        sweep.advance();
    }

    /** Whether a path that reaches a node with this weight may go on, and be as short as any so far and as the limit. */
    public boolean mayLeadOn(Side side, int node, long weight) {
        return weight < best + tie
                && weight < Metric.INFINITE
                && (best == Metric.INFINITE || weight + guesser.remaining(side, node) < best + tie);
    }
}
