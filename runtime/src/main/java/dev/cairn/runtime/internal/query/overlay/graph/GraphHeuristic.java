package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;

/**
 * Lower bounds on the way between a place and the target on a changed graph. While arcs only get heavier, the index's
 * own distances are such bounds, and nearly exact ones; {@link Potentials} works them out.
 *
 * <p>The tail of an arc that has opened or become lighter counts as one more target, with the rest of the way as its
 * <em>handicap</em>, or start weight. That serves only a search that goes forward. Where there are many such arcs, all
 * bounds shrink instead by the greatest share that any arc has lost.
 */
final class GraphHeuristic {
    /** Each round of handicaps costs a search for each opening. */
    private static final int MOST_OPENINGS = 64;

    /** A leg of {@link Seeds} holds no more. */
    private static final long MOST_HANDICAP = 1L << 58;

    private final Nodes nodes;
    private final Potentials potentials;
    private final long scale;
    private final int fractionBits;
    private final Seeds targets = new Seeds();
    private double share;
    private long factor;

    GraphHeuristic(Nodes nodes, Potentials potentials, long scale, int fractionBits) {
        this.nodes = nodes;
        this.potentials = potentials;
        this.scale = scale;
        this.fractionBits = fractionBits;
    }

    void aimAt(ChangedGraph graph, Seeds end, QueryWatch watch) {
        boolean areFew = graph.openingCount() <= MOST_OPENINGS;
        factor = graph.factor();
        share = areFew ? 1 : graph.leastShare() * (1 - 1e-12);
        targets.reset(end.origin());
        for (int seed = 0; seed < end.size(); seed++) targets.copy(end, seed);
        do {
            watch.check();
            targets.resolve(nodes);
            potentials.aimAt(targets);
        } while (areFew && addHandicaps(graph));
    }

    /** Returns whether an opening gave its tail a lighter way. */
    private boolean addHandicaps(ChangedGraph graph) {
        int before = targets.size();
        for (int opening = 0; opening < graph.openingCount(); opening++) {
            int tail = graph.openingTail(opening);
            int head = graph.openingHead(opening);
            long rest = potentials.of(nodes.at(head));
            if (rest >= Metric.INFINITE) continue;
            long units =
                    (graph.weight(tail, head, graph.arcs().find(tail, head)) << fractionBits) / factor + rest / scale;
            long handicap = Math.min(units, MOST_HANDICAP / scale) * scale;
            if (handicap < potentials.of(nodes.at(tail))) targets.add(tail, handicap, 0);
        }
        return targets.size() > before;
    }

    /** In the units of the changed graph, or {@link Metric#INFINITE} if no way leads there. */
    long from(int place) {
        if (share == 0) return 0;
        long weight = potentials.of(nodes.at(place));
        if (weight >= Metric.INFINITE) return Metric.INFINITE;
        long units = weight / scale * factor;
        return share == 1 ? units : (long) (units * share);
    }
}
