package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.Hops;
import dev.cairn.runtime.internal.query.search.guide.Guide;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The query between two sets of seeds. The first end scatters its labels into a table by hub, and the second looks its
 * own up there. A hub is above both ends, so each label is read only down to the lowest node that could be one.
 *
 * <p>The table is never cleared. Each query adds a lower {@code base} to its weights, so they beat whatever is there.
 */
public final class LabelScan implements HierarchySearch {
    /** A guide costs each seed about as much as reading this many entries. */
    private static final int ENTRIES_WORTH_A_GUIDE = 40;

    private static final int SAMPLE_SPACING = 7;

    private final SeedLabels up;
    private final SeedLabels down;
    private final @Nullable Guide guide;
    private final long[] table;

    /** More than any leg and entry weigh together. */
    private final long span;

    /** 1 if paths as long as the best matter, else 0. */
    private final int tie;

    private final IntArrayList meetings = new IntArrayList();
    private final HubChoice choice = new HubChoice();
    private long base;
    private SeedLabels first;
    private SeedLabels second;

    public LabelScan(IndexFile file, Places places, Nodes nodes, @Nullable Guide guide) {
        this.guide = guide;
        first = up = new SeedLabels(file, Side.UP, places, nodes.count());
        second = down = new SeedLabels(file, Side.DOWN, places, nodes.count());
        table = new long[nodes.count()];
        span = file.get(Parameter.LABEL_SPAN);
        tie = file.has(Section.UP_LABEL_TURNS) ? 1 : 0;
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        return search(source, target, 0);
    }

    @Override
    public long path(Seeds source, Seeds target, Hops hops) {
        long best = search(source, target, tie);
        if (best < Metric.INFINITE) {
            matchFirstEnd(markMeetings());
            hops.clear();
            up.traceChoice(hops);
            down.traceChoice(hops);
        }
        return best;
    }

    private long search(Seeds source, Seeds target, int tie) {
        if (guide == null || !isWorthGuiding(source, target)) return meet(source, target, tie);
        long limit = guide.start(source, target);
        long best;
        while ((best = meet(source, target, tie)) >= limit && limit < Metric.INFINITE)
            limit = guide.widen(best, source, target);
        return best;
    }

    /** Judges by every few seeds. Most of those that face dearer ground have next to nothing to read. */
    private boolean isWorthGuiding(Seeds source, Seeds target) {
        long gain = 0;
        for (int seed = 0; seed < source.size(); seed += SAMPLE_SPACING)
            gain += up.labels().entries(source, seed) - ENTRIES_WORTH_A_GUIDE;
        for (int seed = 0; seed < target.size(); seed += SAMPLE_SPACING)
            gain += down.labels().entries(target, seed) - ENTRIES_WORTH_A_GUIDE;
        return gain > 0;
    }

    private long meet(Seeds source, Seeds target, int tie) {
        if (base < -Metric.INFINITE) {
            Arrays.fill(table, 0);
            base = 0;
        }
        base -= 3 * span;

        int lowestSource = source.lowestNode();
        int lowestTarget = target.lowestNode();
        first = lowestSource <= lowestTarget ? up : down;
        second = lowestSource <= lowestTarget ? down : up;
        int floor = Math.max(lowestSource, lowestTarget);
        first.start(first == up ? source : target, floor);
        floor = scatter(floor);
        second.start(first == up ? target : source, floor);
        long best = gather(floor, tie);
        return meetings.isEmpty() ? Metric.INFINITE : best;
    }

    /** Returns the lowest hub that it wrote. */
    private int scatter(int floor) {
        Labels labels = first.labels();
        long[] table = this.table;
        int lowest = Integer.MAX_VALUE;
        for (int run = 0; run < first.runCount(); run++) {
            long leg = base + first.leg(run);
            for (int entry = first.first(run), end = first.end(run); entry < end; entry++) {
                long record = labels.record(entry);
                int hub = labels.hub(record);
                if (hub < floor) break;
                table[hub] = Weights.min(table[hub], leg + labels.weight(record));
                lowest = Math.min(lowest, hub);
            }
        }
        return lowest;
    }

    /** Leaves in the meetings each seed and entry of the second end that gave the best weight. */
    private long gather(int floor, int tie) {
        Labels labels = second.labels();

        long[] table = this.table;
        long limit = 2 * span - 1;
        meetings.clear();
        for (int run = 0; run < second.runCount(); run++) {
            long leg = second.leg(run) - base;
            for (int entry = second.first(run), end = second.end(run); entry < end; entry++) {
                long record = labels.record(entry);
                int hub = labels.hub(record);
                if (hub < floor) break;
                long weight = table[hub] + leg + labels.weight(record);
                if (weight >= limit) continue;
                if (weight + tie < limit) meetings.clear();
                limit = weight + tie;
                meetings.pushInt(second.seed(run));
                meetings.pushInt(entry);
            }
        }
        return limit - tie;
    }

    /** Lowers the table by a span at the hubs of shortest paths, and returns the lowest of them. */
    private int markMeetings() {
        int lowest = Integer.MAX_VALUE;
        choice.clear();
        for (int i = 0; i < meetings.size(); i += 2) {
            int entry = meetings.getInt(i + 1);
            int hub = second.labels().hub(second.labels().record(entry));
            if (choice.offerSecond(second, meetings.getInt(i), entry, hub)) table[hub] -= span;
            lowest = Math.min(lowest, hub);
        }
        return lowest;
    }

    private void matchFirstEnd(int floor) {
        Labels labels = first.labels();
        long[] table = this.table;
        for (int run = 0; run < first.runCount(); run++) {
            long leg = base - span + first.leg(run);
            for (int entry = first.first(run), end = first.end(run); entry < end; entry++) {
                long record = labels.record(entry);
                int hub = labels.hub(record);
                if (hub < floor) break;
                if (table[hub] == leg + labels.weight(record))
                    choice.offerFirst(first, first.seed(run), entry, hub, second);
            }
        }
    }
}
