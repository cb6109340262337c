package dev.cairn.runtime.internal.query.search.label;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.LabelledNodes;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import dev.cairn.runtime.internal.query.search.bound.BoundGuesser;
import dev.cairn.runtime.internal.query.search.sweep.EliminationTreeSearch;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The query on hub labels between two sets of seeds. Seeds that have no label first sweep up to the nodes that have, so
 * each end has a set of {@link AccessNodes}. A path that stays below those is found by the sweeps themselves.
 *
 * <p>Merging each pair of labels would take quadratic time. So the end with the lowest access node, called the first,
 * scatters its labels into a table by hub, and the second looks its own up there. A hub is above both ends, so each
 * label is read only down to the lowest node that could be one. For a path, a second reading finds the entries that
 * tie, and a {@link HubChoice} picks by turns.
 *
 * <p>The table takes 8 bytes for each labelled node, and is never cleared. Each query adds a lower {@code base} to its
 * weights, so they beat whatever is there. A weight is under one {@code span}, and the base falls by three. So a sum
 * with a value of this query is under two spans, and one with an older value is above. That leaves one span below the
 * base, into which the hubs that tie are moved to mark them.
 */
public final class LabelScan implements HierarchySearch {
    /** Where all seeds have labels, a guess costs about what it saves. It pays only beside long cost boundaries. */
    private static final int SEEDS_WORTH_A_GUESS = 1200;

    private final EndLabels up;
    private final EndLabels down;
    private final BoundGuesser guesser;
    private final @Nullable ArcFlags flags;

    /** Null if all nodes have labels. */
    private final @Nullable EliminationTreeSearch below;

    private final long[] table;

    /** More than the way to any access node and any entry weigh together. */
    private final long span;

    private final HubChoice choice = new HubChoice();
    private final BoundGuesser.Attempt attempt = this::searchWithin;
    private long base;
    private int floor;
    private EndLabels first;
    private EndLabels second;

    /** The lightest paths of the last attempt: among those that stay below the labels, and among the others. */
    private long swept;

    private long met;

    public LabelScan(IndexFile file, Places places, Nodes nodes, BoundGuesser guesser, IntArrayList expanded) {
        LabelledNodes labelled = new LabelledNodes(file, nodes.count());
        this.guesser = guesser;
        below = labelled.areSome() ? new EliminationTreeSearch(file, places, nodes, guesser, expanded) : null;
        first = up = new EndLabels(file, Side.UP, places, nodes.count(), below == null ? null : below.ascent(Side.UP));
        second = down =
                new EndLabels(file, Side.DOWN, places, nodes.count(), below == null ? null : below.ascent(Side.DOWN));
        flags = file.has(Section.GOAL_REGIONS) ? new ArcFlags(file, nodes.count()) : null;
        table = new long[labelled.count()];
        long roadLeg = file.has(Section.ROAD_POINTS) ? Metric.LONGEST_ROAD : 0;
        span = (file.get(Parameter.LABEL_SPAN) + roadLeg) << Metric.fractionBits(file);
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        if (flags != null && !flags.narrow(source, target)) return Metric.INFINITE;
        return hasManySeeds(source, target) || mustSweep(source) || mustSweep(target)
                ? guesser.search(attempt, source, target)
                : searchWithin(Metric.INFINITE, source, target);
    }

    @Override
    public long path(Seeds source, Seeds target, UpDownPath hops) {
        long best = weight(source, target);
        if (best >= Metric.INFINITE) return best;
        long turnsBelow = swept == best ? requireNonNull(below).trace(hops) : Long.MAX_VALUE;
        if (met == best && chooseHub(source, target) < turnsBelow) {
            hops.clear();
            choice.trace(up.matches(), first == up, hops);
            choice.trace(down.matches(), first == down, hops);
        }
        return best;
    }

    /** Labels fail as fast as they succeed, but a sweep does not, and a guesser would raise its limit again and again. */
    @Override
    public boolean isSlowToFail(Seeds source, Seeds target) {
        return below != null || hasManySeeds(source, target);
    }

    private static boolean hasManySeeds(Seeds source, Seeds target) {
        return source.size() + target.size() > SEEDS_WORTH_A_GUESS;
    }

    private boolean mustSweep(Seeds seeds) {
        for (int seed = 0; below != null && seed < seeds.size(); seed++) {
            if (!up.labels().labelled().contains(seeds.node(seed))) return true;
        }
        return false;
    }

    private long searchWithin(long limit, Seeds source, Seeds target) {
        boolean sourceSweeps = up.access().takeLabelled(source);
        boolean targetSweeps = down.access().takeLabelled(target);
        swept = Metric.INFINITE;
        if (below != null && (sourceSweeps || targetSweeps)) {
            swept = below.sweepWithin(limit, source, target);
            up.access().takeReached(below, Side.UP);
            down.access().takeReached(below, Side.DOWN);
        }
        met = meet();
        return Math.min(swept, met);
    }

    private long meet() {
        if (base < -Metric.INFINITE) {
            Arrays.fill(table, 0);
            base = 0;
        }
        base -= 3 * span;
        boolean isSourceFirst = up.access().lowestHub() <= down.access().lowestHub();
        first = isSourceFirst ? up : down;
        second = isSourceFirst ? down : up;
        first.listRuns();
        second.listRuns();
        floor = first.scatter(table, second.access().lowestHub(), base);
        long best = second.gather(table, floor) - base;
        return best < 2 * span - 1 ? best : Metric.INFINITE;
    }

    /** Chooses among the paths that tie with the last {@link #meet}, and returns the half turns of the best. */
    private long chooseHub(Seeds source, Seeds target) {
        second.matchSums(table, floor, base + met);
        second.matches().findPaths(second == up ? source : target);
        choice.start(second.matches());
        choice.lowerAtHubs(table, span);
        first.matchWeights(table, choice.lowestHub(), choice.hubBits(), base - span);
        first.matches().findPaths(first == up ? source : target);
        return choice.choose(first.matches());
    }
}
