package dev.cairn.builder.internal.base;

import dev.cairn.builder.internal.graph.BaseGraph;
import dev.cairn.builder.internal.map.CellGrid;
import dev.cairn.builder.internal.map.Movement;
import dev.cairn.builder.internal.write.IndexWriter;
import dev.cairn.runtime.internal.grid.Direction;
import dev.cairn.runtime.internal.grid.Freespace;
import dev.cairn.runtime.internal.grid.GridShape;
import java.io.IOException;
import java.util.stream.IntStream;

/** A node on every open cell, and an arc for every step. It suits any rules. */
public final class CellGraph {
    private CellGraph() {}

    public static BaseGraph of(CellGrid grid, Movement movement, IndexWriter file) throws IOException {
        return of(
                grid,
                IntStream.range(0, grid.shape().cells()).filter(grid::isOpen).toArray(),
                movement,
                file);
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
        return graph.finish(file);
    }
}
