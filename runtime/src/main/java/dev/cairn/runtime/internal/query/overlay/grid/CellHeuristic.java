package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.changed.Openings;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.SelfConnector;
import dev.cairn.runtime.internal.query.search.bound.LandmarkBounds;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on the way from any cell to the target on a changed grid: the greater of the octile distance and, where
 * the file has them for every cell, the {@link LandmarkBounds}. Those hold for every path that avoids the {@link Openings}.
 */
final class CellHeuristic {
    private final Places places;

    private final @Nullable LandmarkBounds landmarks;

    /** Null if the landmarks go by cell. Otherwise every open cell has a node. */
    private final @Nullable Nodes nodes;

    private final double scale;
    private int target;
    private boolean isAimed;

    CellHeuristic(IndexFile file, Places places, Nodes nodes, Connector connector, Freespace freespace) {
        this.places = places;

        boolean goesByCell = file.has(Section.CELL_LANDMARKS);
        this.nodes = goesByCell ? null : nodes;
        if (goesByCell) landmarks = LandmarkBounds.ofCells(file, places);
        else if (file.has(Section.LANDMARKS) && connector instanceof SelfConnector)
            landmarks = new LandmarkBounds(file, places, nodes.count());
        else landmarks = null;
        scale = places.metric().leastRatioTo(freespace.metric());
    }

    void aimAt(int cell) {
        target = cell;
        isAimed = landmarks != null && places.isOpen(cell);
        if (landmarks != null && isAimed) landmarks.aimAt(row(cell));
    }

    long from(int cell, Openings openings) {
        long straight = openings.leastBetween(cell, target);
        if (landmarks == null || !isAimed) return straight;
        long detour = openings.leastDetour(cell, target);
        // That is always so on a cell that has opened, for which the file has no distances.
        if (detour <= straight) return straight;
        return Math.max(straight, Math.min(detour, (long) (scale * landmarks.from(row(cell)))));
    }

    private int row(int cell) {
        return nodes == null ? cell : nodes.at(cell);
    }
}
