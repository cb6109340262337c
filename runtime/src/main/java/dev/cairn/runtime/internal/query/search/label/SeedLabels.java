package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.grid.TurnPattern;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import org.jspecify.annotations.Nullable;

/** The labels of all seeds at one end of a {@link LabelScan}, and the turns on the way to a hub. */
final class SeedLabels {

    private final Labels labels;
    private final @Nullable Column turns;
    private final Freespace freespace;
    private final TurnMeasure measure;

    /**
     * By seed. After {@link #gather} it is the seed's least sum. After {@link #scatter} it has a bit, modulo 64, for each
     * hub at which the seed was the best so far, which spares most seeds a second reading.
     */
    private long[] outcomes = new long[0];

    private int lowest;
    private Seeds seeds = new Seeds();
    private int seed;
    private int entry;

    /** Receives an entry of a seed that lies on a shortest path. */
    interface Match {
        void take(int seed, int entry, int hub);
    }

    SeedLabels(IndexFile file, Side side, Places places, int nodes) {
        labels = new Labels(file, side, nodes);
        turns = file.find(side.of(Section.UP_LABEL_TURNS));
        freespace = places.freespace();
        measure = places.turnMeasure();
    }

    Labels labels() {
        return labels;
    }

    /** Lowers a table to each hub's weight plus a base, and returns the lowest hub that is not below the floor. */
    int scatter(Seeds seeds, long[] table, int floor, long base) {
        start(seeds);
        lowest = Integer.MAX_VALUE;
        for (int seed = 0; seed < seeds.size(); seed++) {
            int node = seeds.node(seed);
            long leg = base + seeds.weight(seed);
            long hubs = 1L << node;
            table[node] = Weights.min(table[node], leg);
            if (node >= floor) lowest = Math.min(lowest, node);
            for (int runs = labels.runs(seeds, seed); runs != 0; runs &= runs - 1)
                hubs |= scatterRun(node, Integer.numberOfTrailingZeros(runs), table, floor, leg);
            outcomes[seed] = hubs;
        }
        return lowest;
    }

    private long scatterRun(int node, int run, long[] table, int floor, long leg) {
        long hubs = 0;
        int last = lowest;
        for (int entry = labels.first(node, run), end = labels.first(node, run + 1); entry < end; entry++) {
            long record = labels.record(entry);
            int hub = labels.hub(record);
            if (hub < floor) break;
            long gain = table[hub] - leg - labels.weight(record);
            long ifNoLoss = ~gain >> (Long.SIZE - 1);
            table[hub] -= gain & ifNoLoss;
            hubs |= (ifNoLoss & 1) << hub;
            last = hub;
        }
        lowest = Math.min(lowest, last);
        return hubs;
    }

    /** The least sum of a hub's weight and its value in a table. */
    long gather(Seeds seeds, long[] table, int floor) {
        start(seeds);
        long least = Metric.INFINITE;
        for (int seed = 0; seed < seeds.size(); seed++) {
            int node = seeds.node(seed);
            long beyond = table[node];
            for (int runs = labels.runs(seeds, seed); runs != 0; runs &= runs - 1)
                beyond = gatherRun(node, Integer.numberOfTrailingZeros(runs), table, floor, beyond);
            outcomes[seed] = seeds.weight(seed) + beyond;
            least = Weights.min(least, outcomes[seed]);
        }
        return least;
    }

    private long gatherRun(int node, int run, long[] table, int floor, long known) {
        long least = known;
        for (int entry = labels.first(node, run), end = labels.first(node, run + 1); entry < end; entry++) {
            long record = labels.record(entry);
            int hub = labels.hub(record);
            if (hub < floor) break;
            least = Weights.min(least, table[hub] + labels.weight(record));
        }
        return least;
    }

    private void start(Seeds others) {
        seeds = others;
        if (outcomes.length < seeds.size()) outcomes = new long[2 * seeds.size()];
    }

    /** Shows the entries that gave {@link #gather} a sum. */
    void matchSums(long[] table, int floor, long sum, Match match) {
        for (int seed = 0; seed < seeds.size(); seed++) {
            if (outcomes[seed] == sum) match(seed, table, floor, sum - seeds.weight(seed), -1, match);
        }
    }

    /** Shows the entries whose weight plus a base is what a table has, for hubs whose bits modulo 64 are given. */
    void matchWeights(long[] table, int floor, long hubs, long base, Match match) {
        for (int seed = 0; seed < seeds.size(); seed++) {
            if ((outcomes[seed] & hubs) != 0) match(seed, table, floor, base + seeds.weight(seed), 1, match);
        }
    }

    /** Shows a seed's entries whose hub has the value {@code start + sign * weight}. */
    private void match(int seed, long[] table, int floor, long start, int sign, Match match) {
        int node = seeds.node(seed);
        if (table[node] == start) match.take(seed, labels.first(node + 1) - 1, node);
        for (int runs = labels.runs(seeds, seed); runs != 0; runs &= runs - 1) {
            int run = Integer.numberOfTrailingZeros(runs);
            for (int entry = labels.first(node, run), end = labels.first(node, run + 1); entry < end; entry++) {
                long record = labels.record(entry);
                int hub = labels.hub(record);
                if (hub < floor) break;
                if (table[hub] == start + sign * labels.weight(record)) match.take(seed, entry, hub);
            }
        }
    }

    /** Writes, for each axis, the half turns of going to a seed, along one of its entries, and on along the axis. */
    void halfTurns(int seed, int entry, long[] byAxis) {
        long sum = 0;
        int arrival = -1;
        if (turns != null && seeds.place(seed) != seeds.origin()) {
            long leg = freespace.path(seeds.origin(), seeds.place(seed), seeds.bend(seed));
            arrival = Freespace.lastAxis(leg);
            sum = seeds.halfTurns(leg, measure);
        }
        if (turns != null && labels.weight(labels.record(entry)) != 0) {
            long path = turns.get(entry);
            int axes = (int) path % TurnPattern.ENTRIES;
            sum += path / TurnPattern.ENTRIES + (arrival < 0 ? 0 : measure.halfTurns(arrival, TurnPattern.in(axes)));
            arrival = TurnPattern.out(axes);
        }
        for (int axis = 0; axis < Direction.AXES; axis++)
            byAxis[axis] = arrival < 0 ? 0 : sum + measure.halfTurns(arrival, axis);
    }

    void choose(int seed, int entry) {
        this.seed = seed;
        this.entry = entry;
    }

    void traceChoice(UpDownPath hops) {
        labels.trace(seeds, seed, entry, hops);
    }
}
