package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Memory;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.Movement;
import dev.cairn.text.error.BadInput;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * The base graph with a node on every open cell, and an arc for every step. It suits any rules and any costs, but is
 * far larger than the {@link CornerGraph} wherever the ground is open.
 */
public final class CellGraph {
    private static final long BYTES_PER_CELL_AND_MOVE = 30;
    private static final int MOST_CELLS = 100_000_000;

    private CellGraph() {}

    /** The open cells in order. It refuses a grid that is too large to have a node on each. */
    public static int[] openCells(CellGrid grid, Movement movement) throws BadInput {
        String advice = " (turns needs far less, unless costs change from cell to cell)";
        if (grid.openCells() > MOST_CELLS)
            throw new BadInput(
                    "the map", "a hierarchy on every cell takes " + MOST_CELLS + " open cells at most" + advice);
        Memory.require(
                BYTES_PER_CELL_AND_MOVE * movement.moves() * grid.openCells(),
                "the map",
                "a hierarchy on " + grid.openCells() + " cells" + advice);
        return IntStream.range(0, grid.shape().cells()).filter(grid::isOpen).toArray();
    }

    public static BaseGraph of(CellGrid grid, Movement movement, IndexWriter file, Workers workers) throws IOException {
        return of(grid, openCells(grid, movement), movement, file, workers);
    }

    /** The same with nodes on given cells, which may include blocked ones. */
    public static BaseGraph of(CellGrid grid, int[] cells, Movement movement, IndexWriter file, Workers workers)
            throws IOException {
        GridShape shape = grid.shape();
        GridGraph.ArcFinder steps = (node, found) -> {
            int cell = cells[node];
            for (int direction = 0; direction < Direction.AXES && grid.isOpen(cell); direction += movement.spacing()) {
                if (movement.allows(grid, shape.x(cell), shape.y(cell), direction))
                    found.add(cell + shape.stride(direction), 0, Freespace.DIAGONAL_FIRST);
            }
        };
        return new GridGraph(grid, movement, cells, file).finish("cells", steps, file, workers);
    }
}
