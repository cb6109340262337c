package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.ClosedSteps;
import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Metric;

/**
 * Connects a cell on a grid with costs or {@link ClosedSteps}. Its rays end where the cost changes, as they do at a
 * wall. So every leg and every direct path lies in cells of one cost, and the scan is that of a plain grid with its
 * weights multiplied. The cells on both sides of a cost boundary are nodes, and the steps across it are edges.
 */
public final class TerrainConnector implements Connector {
    private final CornerConnector scan;
    private final CellSet nodes;
    private final Costs costs;
    private final long straight;

    public TerrainConnector(CornerConnector scan, CellSet nodes, Places places) {
        this.scan = scan;
        this.nodes = nodes;
        costs = places.costs();
        straight = places.metric().straight();
    }

    @Override
    public void connect(int place, Seeds seeds) {
        connectWithin(place, Metric.INFINITE, seeds);
    }

    @Override
    public void connectWithin(int place, long limit, Seeds seeds) {
        int factor = costs.factor(place);
        if (factor == 0) throw FormatException.damaged("an open cell has no cost");
        scan.scan(place, (int) Math.min(limit / factor / straight, Integer.MAX_VALUE), seeds);
        seeds.scale(factor, limit);
        // From a boundary cell, the first step may already change the cost.
        if (nodes.contains(place)) seeds.add(place, 0, Freespace.DIAGONAL_FIRST);
    }

    @Override
    public int direct(int from, int to) {
        return costs.of(from) == costs.of(to) ? scan.direct(from, to) : NO_WAY;
    }

    @Override
    public int direct(int from, int to, int bend) {
        return costs.of(from) == costs.of(to) ? scan.direct(from, to, bend) : NO_WAY;
    }
}
