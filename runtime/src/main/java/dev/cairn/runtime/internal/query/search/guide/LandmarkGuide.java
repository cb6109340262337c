package dev.cairn.runtime.internal.query.search.guide;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * For grids with costs, where a shore gives an end hundreds of seeds and an empty grid says little about a length. It
 * bets that the {@link LandmarkBounds} are nearly right, which three in four queries win.
 */
public final class LandmarkGuide implements Guide {
    /** The first limit lies this share of the bound above it. */
    private static final int FIRST_MARGIN = 50;

    private static final int GROWTH = 4;

    private final Nodes nodes;
    private final LandmarkBounds toSource;
    private final LandmarkBounds toTarget;
    private final SeedSieve sources = new SeedSieve();
    private final SeedSieve targets = new SeedSieve();
    private long least;
    private long margin;

    public LandmarkGuide(IndexFile file, Places places, Nodes nodes) {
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
