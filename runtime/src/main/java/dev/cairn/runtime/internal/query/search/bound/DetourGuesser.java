package dev.cairn.runtime.internal.query.search.bound;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.Heuristic;

/**
 * Guesses a query's length from the octile distance. On a map where most paths are only a little longer than that, the
 * builder notes by how much, and the first limit allows that detour. It needs no table.
 */
public final class DetourGuesser implements BoundGuesser {
    public static final int PER_MILLE = 1000;

    private final Nodes nodes;
    private final Heuristic heuristic;
    private final int usualDetour;
    private int from;
    private int to;

    public DetourGuesser(IndexFile file, Places places, Nodes nodes) {
        this.nodes = nodes;
        heuristic = Heuristic.of(file, places);
        usualDetour = file.get(Parameter.USUAL_DETOUR, 0, PER_MILLE);
    }

    @Override
    public long start(Seeds source, Seeds target) {
        from = source.origin();
        to = target.origin();
        long straight = heuristic.between(from, to);
        return usualDetour == 0 ? Metric.INFINITE : straight + straight / PER_MILLE * usualDetour;
    }

    @Override
    public long remaining(Side side, int node) {
        return heuristic.between(nodes.place(node), side == Side.UP ? to : from);
    }
}
