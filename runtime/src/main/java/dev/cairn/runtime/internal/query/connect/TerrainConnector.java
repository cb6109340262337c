package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.SpecialCells;

/**
 * Connects a cell on a grid with costs or {@link SpecialCells}. Its rays end where the cost changes, as they do at a
 * wall. So every leg and every direct path lies in cells of one cost, and the scan is that of a plain grid with its
 * weights multiplied. The cells on both sides of a cost boundary are nodes, and the steps across it are edges.
 */
public final class TerrainConnector implements Connector {
    /** Ends within so many steps are close. */
    private static final int CLOSE = 48;

    /** Nine in ten paths between close ends are at most an eighth longer than the straight way, plus two steps. */
    private static final int DETOUR_SHARE = 8;

    private static final int SPARE_STEPS = 2;

    private final CornerConnector scan;
    private final CellSet nodes;
    private final Places places;
    private final Costs costs;
    private final Freespace freespace;
    private final long straight;

    public TerrainConnector(CornerConnector scan, CellSet nodes, Places places) {
        this.scan = scan;
        this.nodes = nodes;
        this.places = places;
        costs = places.costs();
        freespace = places.freespace();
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
    public long likelyLimit(int from, int to) {
        long free = freespace.weight(from, to);
        if (free > CLOSE * straight) return Metric.INFINITE;
        return (free + free / DETOUR_SHARE + SPARE_STEPS * straight) * Math.max(costs.factor(from), costs.factor(to));
    }

    @Override
    public int direct(int from, int to) {
        return costs.of(from) == costs.of(to) ? scan.direct(from, to) : NO_WAY;
    }

    @Override
    public int direct(int from, int to, int bend) {
        return costs.of(from) == costs.of(to) ? scan.direct(from, to, bend) : NO_WAY;
    }

    @Override
    public Connector forRepeatedEnds() {
        return new TerrainConnector(scan.forRepeatedEnds(), nodes, places);
    }
}
