package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.offheap.SectionBytes;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.ray.Rays;
import dev.cairn.runtime.internal.map.ray.StoredClearances;
import dev.cairn.runtime.internal.map.rules.Movement;
import java.io.IOException;

/**
 * Works out the {@link StoredClearances} of a grid. A ray is one step longer than that from the next cell, so two
 * sweeps over the grid find them all. The table waits off the heap until it is written.
 */
final class ClearanceTable {
    private final RaySweep rays;
    private final Movement movement;
    private final RaySweep.JumpPoints jumpPoints;
    private final int width;

    ClearanceTable(RaySweep rays, RaySweep.JumpPoints jumpPoints, boolean withSkips) {
        this.rays = rays;
        this.jumpPoints = jumpPoints;
        movement = rays.ground().movement();
        width = withSkips ? 2 : 1;
    }

    Clearances write(Section section, IndexWriter file) throws IOException {
        GridShape shape = rays.grid().shape();
        try (SectionBytes table = file.newSection((long) shape.cells() * movement.moves(), width)) {
            rays.run((cell, direction, next) -> setClearance(cell, direction, next, table));
            if (width > 1) rays.run((cell, direction, next) -> setSkip(cell, direction, next, table));
            file.write(section, table);
        }
        return new StoredClearances(file.readBack(section), shape);
    }

    private void setClearance(int cell, int direction, int next, SectionBytes table) {
        int onward = table.getByte(offset(next, direction));
        table.setByte(
                offset(cell, direction),
                jumpPoints.endsRay(next, direction, Rays.endsAtJumpPoint(onward))
                        ? Rays.ADJACENT_JUMP_POINT
                        : StoredClearances.extend(onward));
    }

    private void setSkip(int cell, int direction, int next, SectionBytes table) {
        int sides = table.getByte(offset(next, Direction.rotate(direction, -movement.spacing())))
                | table.getByte(offset(next, Direction.rotate(direction, movement.spacing())));
        int passed = Rays.endsAtJumpPoint(sides) ? 0 : table.getByte(offset(next, direction) + 1) + 1;
        table.setByte(offset(cell, direction) + 1, Math.min(StoredClearances.FAR - 1, passed));
    }

    private long offset(int cell, int direction) {
        return ((long) cell * Direction.COUNT + direction) * movement.moves() / Direction.COUNT * width;
    }
}
