package dev.cairn.runtime.internal.query.search.guide;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.Estimate;

/** Measures on an empty grid. Where the map's detours are mostly small, it first bets that this one is. */
public final class DetourGuide implements Guide {
    public static final int PER_MILLE = 1000;

    private final Nodes nodes;
    private final Estimate estimate;
    private final int usualDetour;
    private int from;
    private int to;

    public DetourGuide(IndexFile file, Places places, Nodes nodes) {
        this.nodes = nodes;
        estimate = Estimate.of(file, places);
        usualDetour = file.get(Parameter.USUAL_DETOUR, 0, PER_MILLE);
    }

    @Override
    public long start(Seeds source, Seeds target) {
        from = source.origin();
        to = target.origin();
        long straight = estimate.between(from, to);
        return usualDetour == 0 ? Metric.INFINITE : straight + straight / PER_MILLE * usualDetour;
    }

    @Override
    public long remaining(Side side, int node) {
        return estimate.between(nodes.place(node), side == Side.UP ? to : from);
    }
}
