package dev.cairn.runtime.internal.query.search.bound;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * Guesses that a query's length is within 2% of its {@link LandmarkBounds}, which holds for three queries in four, and
 * drops the seeds that cannot meet that. It spares a sweep most of its edges, and the labels most of the hundreds of
 * seeds that an end has beside a cost boundary.
 */
public final class LandmarkGuesser implements BoundGuesser {
    /** The first limit lies this share of the bound above it. */
    private static final int FIRST_MARGIN = 50;

    private static final int GROWTH = 4;

    private final Nodes nodes;
    private final LandmarkBounds toSource;
    private final LandmarkBounds toTarget;
    private final SeedFilter sources = new SeedFilter();
    private final SeedFilter targets = new SeedFilter();
    private long least;
    private long margin;

    public LandmarkGuesser(IndexFile file, Places places, Nodes nodes) {
        this.nodes = nodes;
        toSource = new LandmarkBounds(file, places, nodes.count());
        toTarget = new LandmarkBounds(file, places, nodes.count());
    }

    @Override
    public long start(Seeds source, Seeds target) {
        toSource.aimAt(source);
        toTarget.aimAt(target);
        least = Math.max(sources.fill(source, toTarget), targets.fill(target, toSource));
        margin = least / FIRST_MARGIN + 1;
        return admit(least + margin, source, target);
    }

    @Override
    public long widen(long seen, Seeds source, Seeds target) {
        if (margin > least) return admit(Metric.INFINITE, source, target);
        margin *= GROWTH;
        return admit(Math.min(seen + 1, least + margin), source, target);
    }

    private long admit(long limit, Seeds source, Seeds target) {
        sources.sift(limit, source);
        targets.sift(limit, target);
        return Math.min(limit, Metric.INFINITE);
    }

    @Override
    public long remaining(Side side, int node) {
        return (side == Side.UP ? toTarget : toSource).from(node, nodes.place(node));
    }
}
