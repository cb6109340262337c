package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.grid.TurnPattern;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.Hops;
import org.jspecify.annotations.Nullable;

/** The labels of all seeds at one end of a {@link LabelScan}, and the turns on the way to a hub. */
final class SeedLabels {
    private static final int SELF = 1 << Direction.COUNT;

    private final Labels labels;
    private final @Nullable Column turns;
    private final Freespace freespace;
    private final TurnMeasure measure;

    /** Three for each run: its seed, its first entry and its end. A checked list here costs a query a tenth of its time. */
    private int[] runs = new int[0];

    private int runCount;
    private Seeds seeds = new Seeds();
    private int seed;
    private int entry;

    SeedLabels(IndexFile file, Side side, Places places, int nodes) {
        labels = new Labels(file, side, nodes);
        turns = file.find(side.of(Section.UP_LABEL_TURNS));
        freespace = places.freespace();
        measure = places.turnMeasure();
    }

    Labels labels() {
        return labels;
    }

    /** Lists the runs of entries that can have a hub as high as {@code floor}. */
    void start(Seeds seeds, int floor) {
        this.seeds = seeds;
        if (runs.length < 3 * Labels.SPLIT_RUNS * seeds.size()) runs = new int[6 * Labels.SPLIT_RUNS * seeds.size()];
        int at = 0;
        for (int seed = 0; seed < seeds.size(); seed++) {
            int node = seeds.node(seed);
            for (int left = labels.runs(seeds, seed) & (node < floor ? ~SELF : ~0); left != 0; left &= left - 1) {
                runs[at++] = seed;
                runs[at++] = labels.first(node, Integer.numberOfTrailingZeros(left));
                runs[at++] = labels.first(node, Integer.numberOfTrailingZeros(left) + 1);
            }
        }
        runCount = at / 3;
    }

    int runCount() {
        return runCount;
    }

    int seed(int run) {
        return runs[3 * run];
    }

    long leg(int run) {
        return seeds.weight(seed(run));
    }

    int first(int run) {
        return runs[3 * run + 1];
    }

    int end(int run) {
        return runs[3 * run + 2];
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

    void traceChoice(Hops hops) {
        labels.trace(seeds, seed, entry, hops);
    }
}
