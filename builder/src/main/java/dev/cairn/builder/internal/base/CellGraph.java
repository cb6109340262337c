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
        GridShape shape = grid.shape();
        int[] cells = IntStream.range(0, shape.cells()).filter(grid::isOpen).toArray();
        GridGraph graph = new GridGraph(grid, movement, cells, file);
        for (int cell : cells) {
            for (int direction = 0; direction < Direction.AXES; direction += movement.spacing()) {
                if (movement.allows(grid, shape.x(cell), shape.y(cell), direction))
                    graph.join(cell, cell + shape.stride(direction), Freespace.DIAGONAL_FIRST);
            }
        }
        return graph.finish(file);
    }
}
