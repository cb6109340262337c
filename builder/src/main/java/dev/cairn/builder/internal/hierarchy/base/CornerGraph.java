package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.Movement;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Clearances;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.query.connect.CornerConnector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import java.io.IOException;

/**
 * The corner graph, which keeps both lengths and turns: its edges are the open paths of one or two
 * segments between corners. {@link CornerConnector} gives the reason, and the scan that finds them.
 */
public final class CornerGraph {
    private CornerGraph() {}

    public static BaseGraph of(CellGrid grid, Movement movement, IndexWriter file, Workers workers) throws IOException {
        GridShape shape = grid.shape();
        Corners corners = new Corners(grid, movement.moves());
        int[] cells = corners.cells(workers);
        byte[] axes = new byte[cells.length];
        for (int i = 0; i < cells.length; i++)
            axes[i] = (byte) corners.grazingAxes(shape.x(cells[i]), shape.y(cells[i]));

        GridGraph graph = new GridGraph(grid, movement, cells, file);
        ClearanceTable.Stops stops =
                (cell, direction, stopAhead) -> graph.nodes().contains(cell)
                        && (axes[graph.nodes().rank(cell)] >> Direction.axis(direction) & 1) != 0
                        && (stopAhead || corners.isWorthStopping(shape.x(cell), shape.y(cell), direction));
        Clearances clearances =
                new ClearanceTable(grid, movement, stops, true).write(Section.CORNER_CLEARANCES, file, workers);
        Freespace freespace = graph.roughFreespace();
        CornerConnector scan = new CornerConnector(freespace, clearances, graph.nodes());
        workers.forEach(cells.length, workers.perThread(Seeds::new), (found, corner) -> {
            int cell = cells[corner];
            found.reset(cell);
            for (int direction = 0; direction < Direction.COUNT; direction += movement.spacing()) {
                if ((axes[corner] >> Direction.axis(direction) & 1) != 0) scan.branchingRay(cell, direction, found);
                else scan.ray(cell, direction, 0, freespace.bend(direction), found);
            }
            for (int i = 0; i < found.size(); i++) graph.join(cell, found.place(i), found.bend(i));
        });
        return graph.finish(file);
    }
}
