package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.offheap.SectionBytes;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Clearances;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.Movement;
import java.io.IOException;

/** Works out the {@link Clearances} of a grid, each from that of the next cell in its direction. A change of cost is a wall, and so is a cell with links. */
final class ClearanceTable {
    private final CellGrid grid;
    private final GridShape shape;
    private final Movement movement;
    private final Stops stops;
    private final int width;

    /** Where rays end before their wall. */
    interface Stops {
        /** Whether a ray ends at a cell, given whether one from there would end at a later stop. */
        boolean endsRay(int cell, int direction, boolean stopAhead);
    }

    ClearanceTable(CellGrid grid, Movement movement, Stops stops, boolean withJumps) {
        this.grid = grid;
        this.shape = grid.shape();
        this.movement = movement;
        this.stops = stops;
        width = withJumps ? 2 : 1;
    }

    Clearances write(Section section, IndexWriter file, Workers workers) throws IOException {
        try (SectionBytes table = file.newSection((long) shape.cells() * movement.moves(), width)) {
            // Directions 0 to 3 lead to later cells and the rest to earlier ones, so two sweeps do.
            workers.forEach(
                    2, half -> sweep(half * Direction.AXES, (cell, direction) -> setClearance(cell, direction, table)));
            if (width > 1)
                workers.forEach(
                        2, half -> sweep(half * Direction.AXES, (cell, direction) -> setJump(cell, direction, table)));
            file.write(section, table);
        }
        return new Clearances(file.readBack(section), shape);
    }

    private interface RayVisitor {
        void visit(int cell, int direction);
    }

    private void sweep(int firstDirection, RayVisitor visitor) {
        for (int i = 0; i < shape.cells(); i++) {
            int cell = firstDirection == 0 ? shape.cells() - 1 - i : i;
            if (!grid.isOpen(cell)) continue;
            for (int direction = firstDirection;
                    direction < firstDirection + Direction.AXES;
                    direction += movement.spacing()) visitor.visit(cell, direction);
        }
    }

    private void setClearance(int cell, int direction, SectionBytes table) {
        if (!movement.allows(grid, shape.x(cell), shape.y(cell), direction)) return;
        int next = cell + shape.stride(direction);
        if (!grid.areAlike(cell, next)) return;
        int onward = table.getByte(offset(next, direction));
        table.setByte(
                offset(cell, direction),
                stops.endsRay(next, direction, Clearances.endsAtStop(onward))
                        ? Clearances.adjacentStop()
                        : Clearances.extend(onward));
    }

    private void setJump(int cell, int direction, SectionBytes table) {
        int next = cell + shape.stride(direction);
        int passed = Clearances.FAR - 1;
        if (table.getByte(offset(cell, direction)) != 0) {
            int sides = table.getByte(offset(next, Direction.rotate(direction, -movement.spacing())))
                    | table.getByte(offset(next, Direction.rotate(direction, movement.spacing())));
            passed =
                    Clearances.endsAtStop(sides) ? 0 : Math.min(passed, table.getByte(offset(next, direction) + 1) + 1);
        }
        table.setByte(offset(cell, direction) + 1, passed);
    }

    private long offset(int cell, int direction) {
        return ((long) cell * Direction.COUNT + direction) * movement.moves() / Direction.COUNT * width;
    }
}
