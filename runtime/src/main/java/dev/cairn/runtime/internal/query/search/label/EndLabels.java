package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Prefetch;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.search.sweep.Ascent;
import org.jspecify.annotations.Nullable;

/**
 * The labels of all {@link AccessNodes} at one end of a {@link LabelScan}, and the loops that read them.
 *
 * <p>An end reads hundreds of short runs, and would wait for memory at the start of each. So it first lists them, in
 * loops whose cache misses overlap.
 */
final class EndLabels {
    private final Labels labels;
    private final AccessNodes access;
    private final Matches matches;

    /** By access node, a bit for each run that it reads. */
    private int[] runSets = new int[0];

    /** By run, in the order of their access nodes: that node, the first entry and the end. */
    private int[] owners = new int[0];

    private int[] starts = new int[0];
    private int[] ends = new int[0];

    /**
     * By run. After {@link #gather} it is the run's least sum. After {@link #scatter} it has a bit, modulo 64, for each
     * hub at which the run was the best so far, which spares most runs a second reading.
     */
    private long[] outcomes = new long[0];

    private int runs;
    private int lowest;

    EndLabels(IndexFile file, Side side, Places places, int nodes, @Nullable Ascent ascent) {
        labels = new Labels(file, side, nodes);
        access = new AccessNodes(labels);
        matches = new Matches(file, side, places, labels, access, ascent);
    }

    Labels labels() {
        return labels;
    }

    AccessNodes access() {
        return access;
    }

    Matches matches() {
        return matches;
    }

    /** Lists the runs that the access nodes must read. */
    void listRuns() {
        if (runSets.length < access.size()) runSets = new int[2 * access.size()];
        int most = 0;
        for (int i = 0; i < access.size(); i++) {
            runSets[i] = labels.runs(access.hub(i), access.heading(i));
            most += Integer.bitCount(runSets[i]);
        }
        if (owners.length < most) grow(2 * most);
        runs = 0;
        for (int i = 0; i < access.size(); i++) {
            for (int left = runSets[i]; left != 0; left &= left - 1) {
                owners[runs] = i;
                starts[runs++] = Integer.numberOfTrailingZeros(left);
            }
        }
        for (int run = 0; run < runs; run++) {
            int hub = access.hub(owners[run]);
            ends[run] = labels.first(hub, starts[run] + 1);
            starts[run] = labels.first(hub, starts[run]);
        }
        prefetchRuns();
    }

    private void prefetchRuns() {
        long sum = 0;
        for (int run = 0; run < runs; run++) sum += labels.record(starts[run]);
        Prefetch.keep(sum);
    }

    private void grow(int capacity) {
        owners = new int[capacity];
        starts = new int[capacity];
        ends = new int[capacity];
        outcomes = new long[capacity];
    }

    /** Lowers a table to each hub's weight plus a base, and returns the lowest hub that is not below the floor. */
    int scatter(long[] table, int floor, long base) {
        lowest = Integer.MAX_VALUE;
        for (int i = 0; i < access.size(); i++) {
            int own = access.hub(i);
            table[own] = Weights.min(table[own], base + access.weight(i));
            if (own >= floor) lowest = Math.min(lowest, own);
        }
        for (int run = 0; run < runs; run++)
            outcomes[run] = scatterRun(starts[run], ends[run], table, floor, base + access.weight(owners[run]));
        return lowest;
    }

    private long scatterRun(int start, int end, long[] table, int floor, long before) {
        long hubs = 0;
        int last = lowest;
        for (int entry = start; entry < end; entry++) {
            long record = labels.record(entry);
            int hub = labels.hub(record);
            if (hub < floor) break;
            long gain = table[hub] - before - labels.weight(record);
            long ifNoLoss = ~gain >> (Long.SIZE - 1);
            table[hub] -= gain & ifNoLoss;
            hubs |= (ifNoLoss & 1) << hub;
            last = hub;
        }
        lowest = Math.min(lowest, last);
        return hubs;
    }

    /** The least sum of a hub's weight and its value in a table. */
    long gather(long[] table, int floor) {
        long least = Metric.INFINITE;
        for (int i = 0; i < access.size(); i++) least = Weights.min(least, access.weight(i) + table[access.hub(i)]);
        for (int run = 0; run < runs; run++) {
            outcomes[run] = access.weight(owners[run]) + gatherRun(starts[run], ends[run], table, floor);
            least = Weights.min(least, outcomes[run]);
        }
        return least;
    }

    private long gatherRun(int start, int end, long[] table, int floor) {
        long least = Metric.INFINITE;
        for (int entry = start; entry < end; entry++) {
            long record = labels.record(entry);
            int hub = labels.hub(record);
            if (hub < floor) break;
            least = Weights.min(least, table[hub] + labels.weight(record));
        }
        return least;
    }

    /** Finds the {@link #matches} that gave {@link #gather} a sum. */
    void matchSums(long[] table, int floor, long sum) {
        matches.clear();
        for (int i = 0, run = 0; i < access.size(); i++) {
            matchOwn(i, table, sum - access.weight(i));
            for (; run < runs && owners[run] == i; run++) {
                if (outcomes[run] == sum) match(run, table, floor, sum - access.weight(i), -1);
            }
        }
    }

    /** Finds the {@link #matches} whose weight plus a base is what a table has, for hubs whose bits modulo 64 are given. */
    void matchWeights(long[] table, int floor, long hubs, long base) {
        matches.clear();
        for (int i = 0, run = 0; i < access.size(); i++) {
            matchOwn(i, table, base + access.weight(i));
            for (; run < runs && owners[run] == i; run++) {
                if ((outcomes[run] & hubs) != 0) match(run, table, floor, base + access.weight(i), 1);
            }
        }
    }

    /** Adds the entry by which an access node is its own hub, if the table has this value for it. */
    private void matchOwn(int i, long[] table, long value) {
        int own = access.hub(i);
        if (table[own] == value) matches.add(i, labels.first(own + 1) - 1, own);
    }

    /** Adds a run's entries whose hub has the value {@code start + sign * weight}. */
    private void match(int run, long[] table, int floor, long start, int sign) {
        for (int entry = starts[run]; entry < ends[run]; entry++) {
            long record = labels.record(entry);
            int hub = labels.hub(record);
            if (hub < floor) break;
            if (table[hub] == start + sign * labels.weight(record)) matches.add(owners[run], entry, hub);
        }
    }
}
