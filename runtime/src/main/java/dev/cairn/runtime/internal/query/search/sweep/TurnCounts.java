package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Classifiers;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.grid.TurnPattern;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import java.util.Arrays;

/**
 * For each member of a {@link TightGraph} and each axis, the fewest half turns with which a shortest path from that end
 * of the query reaches the member and goes on along the axis. It is dynamic programming from the seeds up, in which an
 * edge applies its {@linkplain Classifiers classifier}.
 */
final class TurnCounts implements TightPaths {
    private static final int AXES = Direction.AXES;
    private static final int SEED = -1;

    private final Side side;
    private final Classifiers classifiers;
    private final Freespace freespace;
    private final TurnMeasure measure;

    private long[] halfTurns = new long[16 * AXES];

    /** By <em>state</em>, which is a member and an axis: the one that it was derived from, or {@link #SEED}. */
    private int[] previous = new int[16 * AXES];

    /** The tight edge and variant that derived a state, or its seed. */
    private int[] means = new int[16 * AXES];

    TurnCounts(Side side, Classifiers classifiers, Freespace freespace, TurnMeasure measure) {
        this.side = side;
        this.classifiers = classifiers;
        this.freespace = freespace;
        this.measure = measure;
    }

    @Override
    public boolean weighsTies() {
        return true;
    }

    @Override
    public void weigh(TightGraph graph, Seeds seeds) {
        int states = graph.size() * AXES;
        if (states > halfTurns.length) {
            halfTurns = new long[2 * states];
            previous = new int[2 * states];
            means = new int[2 * states];
        }
        Arrays.fill(halfTurns, 0, states, Metric.INFINITE);
        Arrays.fill(previous, 0, states, SEED);
        for (int member = graph.size() - 1; member >= 0; member--) {
            for (int i = 0, seed; (seed = graph.seed(member, i)) >= 0; i++) {
                if (seeds.weight(seed) == graph.weight(member)) offerLeg(member, seeds, seed);
            }
            for (int tight = graph.firstTightEdge(member); tight < graph.firstTightEdge(member + 1); tight++) {
                offerEdge(member, tight, graph);
            }
        }
    }

    private void offerLeg(int member, Seeds seeds, int seed) {
        if (seeds.place(seed) == seeds.origin()) {
            for (int axis = 0; axis < AXES; axis++) offer(member, axis, 0, SEED, seed);
            return;
        }
        long leg = freespace.path(seeds.origin(), seeds.place(seed), seeds.bend(seed));
        offer(member, Freespace.lastAxis(leg), seeds.halfTurns(leg, measure), SEED, seed);
    }

    private void offerEdge(int tail, int tight, TightGraph graph) {
        long fewest = classifiers.fewestHalfTurns(graph.edge(tight));
        long pattern = classifiers.pattern(graph.edge(tight));
        int variant = 0;
        for (long variants = TurnPattern.variants(pattern); variants != 0; variants &= variants - 1) {
            int entry = TurnPattern.firstEntry(variants);
            int from = tail * AXES + TurnPattern.in(entry);
            long arriving = halfTurns[from] + fewest + TurnPattern.halfTurns(pattern, entry);
            offer(graph.head(tight), TurnPattern.out(entry), arriving, from, tight * TurnPattern.ENTRIES + variant++);
        }
    }

    private void offer(int member, int arrivalAxis, long arriving, int from, int by) {
        for (int axis = 0; axis < AXES; axis++) {
            int state = member * AXES + axis;
            long leaving = arriving + measure.halfTurns(arrivalAxis, axis);
            if (leaving < halfTurns[state]) {
                halfTurns[state] = leaving;
                previous[state] = from;
                means[state] = by;
            }
        }
    }

    @Override
    public long halfTurns(int member, int axis) {
        return halfTurns[member * AXES + axis];
    }

    @Override
    public void trace(TightGraph graph, Seeds seeds, int apex, int axis, UpDownPath hops) {
        int state = apex * AXES + axis;
        for (; previous[state] != SEED; state = previous[state]) {
            int edge = graph.edge(means[state] / TurnPattern.ENTRIES);
            hops.add(
                    side,
                    edge,
                    means[state] % TurnPattern.ENTRIES,
                    graph.node(previous[state] / AXES),
                    graph.node(state / AXES));
        }
        hops.endAt(side, means[state]);
    }
}
