package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Memory;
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

    public static BaseGraph of(CellGrid grid, Movement movement, IndexWriter file) throws IOException {
        return of(grid, openCells(grid, movement), movement, file);
    }

    /** The same with nodes on given cells, which may include blocked ones. */
    public static BaseGraph of(CellGrid grid, int[] cells, Movement movement, IndexWriter file) throws IOException {
        GridShape shape = grid.shape();
        GridGraph graph = new GridGraph(grid, movement, cells, file);
        for (int cell : cells) {
            if (!grid.isOpen(cell)) continue;
            for (int direction = 0; direction < Direction.AXES; direction += movement.spacing()) {
                if (movement.allows(grid, shape.x(cell), shape.y(cell), direction))
                    graph.join(cell, cell + shape.stride(direction), Freespace.DIAGONAL_FIRST);
            }
        }
        return graph.finish("cells", file);
    }
}
