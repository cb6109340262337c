package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on the way between a place and the target on a changed graph. While arcs only get heavier, the index's
 * own distances are such bounds, and nearly exact ones; {@link Potentials} works them out.
 *
 * <p>Arcs that have opened or become lighter join the hierarchy in an {@link OpenedSearchSpace}, which serves only a
 * search that goes forward. Where they are too many for that, all bounds shrink instead by the greatest share that any arc has lost.
 */
final class GraphHeuristic {
    private final Nodes nodes;
    private final Potentials potentials;
    private final SearchSpace asBuilt;
    private final long scale;
    private double share;
    private long factor;

    GraphHeuristic(Nodes nodes, Potentials potentials, SearchSpace asBuilt, long scale) {
        this.nodes = nodes;
        this.potentials = potentials;
        this.asBuilt = asBuilt;
        this.scale = scale;
    }

    /** The space is null unless it has the graph's openings. */
    void aimAt(ChangedGraph graph, Seeds end, @Nullable OpenedSearchSpace opened) {
        factor = graph.factor();
        share = opened != null || graph.openingCount() == 0 ? 1 : graph.leastShare() * (1 - 1e-12);
        potentials.aimAt(end, opened == null ? asBuilt : opened);
    }

    /** In the units of the changed graph, or {@link Metric#INFINITE} if no way leads there. */
    long from(int place) {
        if (share == 0) return 0;
        long weight = potentials.of(nodes.at(place));
        if (weight >= Metric.INFINITE) return Metric.INFINITE;
        long units = (scale == 1 ? weight : weight / scale) * factor;
        return share == 1 ? units : (long) (units * share);
    }
}
