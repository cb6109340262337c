package dev.cairn.builder.internal.base;

import dev.cairn.builder.internal.map.CellGrid;
import dev.cairn.builder.internal.map.Movement;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.builder.internal.write.IndexWriter;
import dev.cairn.builder.internal.write.SectionBytes;
import dev.cairn.runtime.internal.format.Section;
import dev.cairn.runtime.internal.grid.CellSet;
import dev.cairn.runtime.internal.grid.Clearances;
import dev.cairn.runtime.internal.grid.Direction;
import dev.cairn.runtime.internal.grid.GridShape;
import java.io.IOException;

/** Works out the {@link Clearances} of a grid, each from that of the next cell in its direction. */
final class ClearanceTable {
    private final CellGrid grid;
    private final GridShape shape;
    private final Movement movement;
    private final CellSet corners;
    private final byte[] stoppingAxes;

    /** A ray stops at a corner if that corner's byte in {@code stoppingAxes} has the ray's axis. */
    ClearanceTable(CellGrid grid, Movement movement, CellSet corners, byte[] stoppingAxes) {
        this.grid = grid;
        this.shape = grid.shape();
        this.movement = movement;
        this.corners = corners;
        this.stoppingAxes = stoppingAxes;
    }

    Clearances write(Section section, IndexWriter file, Workers workers) throws IOException {
        try (SectionBytes table = new SectionBytes((long) shape.cells() * movement.moves(), 1)) {
            // Directions 0 to 3 lead to later cells and the rest to earlier ones, so two sweeps do.
            workers.forEach(2, half -> sweep(half * Direction.AXES, table));
            file.write(section, table);
        }
        return new Clearances(file.readBack(section), shape);
    }

    private void sweep(int firstDirection, SectionBytes table) {
        for (int i = 0; i < shape.cells(); i++) {
            int cell = firstDirection == 0 ? shape.cells() - 1 - i : i;
            if (!grid.isOpen(cell)) continue;
            for (int direction = firstDirection;
                    direction < firstDirection + Direction.AXES;
                    direction += movement.spacing()) {
                if (!movement.allows(grid, shape.x(cell), shape.y(cell), direction)) continue;
                int next = cell + shape.stride(direction);
                table.setByte(
                        offset(cell, direction),
                        stops(next, direction)
                                ? Clearances.adjacentStop()
                                : Clearances.extend(table.getByte(offset(next, direction))));
            }
        }
    }

    private boolean stops(int cell, int direction) {
        return corners.contains(cell) && (stoppingAxes[corners.rank(cell)] >> Direction.axis(direction) & 1) != 0;
    }

    private long offset(int cell, int direction) {
        return ((long) cell * Direction.COUNT + direction) * movement.moves() / Direction.COUNT;
    }
}
