package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.offheap.SectionBytes;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.ray.WalkedClearances;
import java.io.IOException;

/**
 * Works out what {@link WalkedClearances} read: for each cell and direction a bit, which says whether a jump point ends
 * that ray.
 */
final class JumpPointBits {
    private JumpPointBits() {}

    /** The axes are those that each node lets a ray graze. */
    static Clearances write(RaySweep rays, RaySweep.JumpPoints jumpPoints, CellSet nodes, byte[] axes, IndexWriter file)
            throws IOException {
        GridShape shape = rays.grid().shape();
        try (SectionBytes table = file.newSection(shape.cells(), 1)) {
            // Both sweeps write every byte, so they cannot run at once.
            for (int first = 0; first < Direction.COUNT; first += Direction.AXES) {
                rays.sweep(first, (cell, direction, next) -> {
                    boolean isAhead = (table.getByte(next) >> direction & 1) != 0;
                    if (isAhead || jumpPoints.endsRay(next, direction, false))
                        table.setByte(cell, table.getByte(cell) | 1 << direction);
                });
            }
            file.write(Section.STOPS_AHEAD, table);
        }
        file.write(Section.GRAZING_AXES, axes);
        return new WalkedClearances(
                file.readBack(Section.STOPS_AHEAD), file.readBack(Section.GRAZING_AXES), nodes, rays.ground());
    }
}
