package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.base.CornerGraph;
import dev.cairn.builder.internal.hierarchy.base.Corners;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a grid is contracted on its corner graph or on its cells. A plain grid always takes corners. With costs
 * or cut corners it takes cells where the corner graph would be no smaller than theirs.
 */
record BaseChoice(Plan plan, IndexWriter file, Workers workers) {
    private static final double MOST_NODES_PER_CELL = 0.5;
    private static final int MOST_EDGES_PER_CELL = 12;

    /** The corner graph, or null if the cells should be taken. Then the file is as it was. */
    @Nullable
    CornerGraph cornersOf(CellGrid grid) throws IOException {
        Corners corners = new Corners(grid, plan.movement());
        int[] nodes = corners.cells(workers);
        if (grid.isPlainUnder(plan.movement())) return new CornerGraph(corners, nodes, file, workers);
        if (nodes.length <= MOST_NODES_PER_CELL * grid.openCells()) {
            long before = file.length();
            CornerGraph graph = new CornerGraph(corners, nodes, file, workers);

            if (graph.base().out().arcs() / 2 <= (long) MOST_EDGES_PER_CELL * grid.openCells()) return graph;
            file.rewind(before);
        }
        if (plan.compacting() == Plan.When.ALWAYS)
            workers.progress().notice("this map needs a node on every cell, so its index cannot be made compact");
        return null;
    }
}
