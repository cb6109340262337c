package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import dev.cairn.runtime.internal.query.search.bound.BoundGuesser;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The query on hub labels between two sets of seeds. Merging each pair of labels would take quadratic time. So the end with the lowest seed, called the first, scatters its labels into a table by hub, and the second looks its own up there. A hub is above both ends,
 * so each label is read only down to the lowest node that could be one. For a path, a second reading finds the entries
 * that tie, and a {@link HubChoice} picks by turns.
 *
 * <p>The table takes 8 bytes a node, and is never cleared. Each query adds a lower {@code base} to its weights, so they
 * beat whatever is there.
 */
public final class LabelScan implements HierarchySearch {
    /** A guesser costs each seed about as much as reading this many entries. */
    private static final int ENTRIES_WORTH_A_GUESS = 40;

    private static final int SAMPLE_SPACING = 7;

    private final SeedLabels up;
    private final SeedLabels down;
    private final @Nullable BoundGuesser guesser;
    private final @Nullable ArcFlags flags;
    private final long[] table;

    /** More than any leg and entry weigh together. */
    private final long span;

    private final HubChoice choice = new HubChoice();
    private final SeedLabels.Match marking = this::markHub;
    private final SeedLabels.Match choosing = this::chooseHub;
    private final BoundGuesser.Attempt meeting = (limit, source, target) -> meet(source, target);
    private long base;
    private int floor;
    private int lowestMarked;
    private long markedHubs;
    private SeedLabels first;
    private SeedLabels second;

    public LabelScan(IndexFile file, Places places, Nodes nodes, @Nullable BoundGuesser guesser) {
        this.guesser = guesser;
        first = up = new SeedLabels(file, Side.UP, places, nodes.count());
        second = down = new SeedLabels(file, Side.DOWN, places, nodes.count());
        flags = file.has(Section.GOAL_REGIONS) ? new ArcFlags(file, nodes.count()) : null;
        table = new long[nodes.count()];
        span = file.get(Parameter.LABEL_SPAN);
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        if (flags != null && !flags.narrow(source, target)) return Metric.INFINITE;
        return guesser != null && isWorthGuessing(source, target)
                ? guesser.search(meeting, source, target)
                : meet(source, target);
    }

    @Override
    public long path(Seeds source, Seeds target, UpDownPath hops) {
        long best = weight(source, target);
        if (best >= Metric.INFINITE) return best;
        choice.clear();
        lowestMarked = Integer.MAX_VALUE;
        markedHubs = 0;
        second.matchSums(table, floor, base + best, marking);
        choice.lowerAtHubs(table, span);
        first.matchWeights(table, lowestMarked, markedHubs, base - span, choosing);
        hops.clear();
        up.traceChoice(hops);
        down.traceChoice(hops);
        return best;
    }

    /** Labels fail as fast as they succeed, but a guesser would raise its limit again and again. */
    @Override
    public boolean isSlowToFail() {
        return guesser != null;
    }

    /** Judges by every few seeds. Most of those that face more expensive ground have next to nothing to read. */
    private boolean isWorthGuessing(Seeds source, Seeds target) {
        long gain = 0;
        for (int seed = 0; seed < source.size(); seed += SAMPLE_SPACING)
            gain += up.labels().entries(source, seed) - ENTRIES_WORTH_A_GUESS;
        for (int seed = 0; seed < target.size(); seed += SAMPLE_SPACING)
            gain += down.labels().entries(target, seed) - ENTRIES_WORTH_A_GUESS;
        return gain > 0;
    }

    private long meet(Seeds source, Seeds target) {
        if (base < -Metric.INFINITE) {
            Arrays.fill(table, 0);
            base = 0;
        }
        base -= 3 * span;
        int lowestSource = source.lowestNode();
        int lowestTarget = target.lowestNode();
        first = lowestSource <= lowestTarget ? up : down;
        second = lowestSource <= lowestTarget ? down : up;
        floor = Math.max(lowestSource, lowestTarget);
        floor = first.scatter(first == up ? source : target, table, floor, base);
        long best = second.gather(first == up ? target : source, table, floor) - base;
        return best < 2 * span - 1 ? best : Metric.INFINITE;
    }

    private void markHub(int seed, int entry, int hub) {
        choice.offerSecond(second, seed, entry, hub);
        lowestMarked = Math.min(lowestMarked, hub);
        markedHubs |= 1L << hub;
    }

    private void chooseHub(int seed, int entry, int hub) {
        choice.offerFirst(first, seed, entry, hub, second);
    }
}
