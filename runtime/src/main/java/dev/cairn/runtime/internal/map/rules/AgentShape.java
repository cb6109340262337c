package dev.cairn.runtime.internal.map.rules;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.TextPairs;
import dev.cairn.runtime.internal.map.grid.Pose;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The room that a traveller takes. The walls grow by its radius, and then its footprint must fit. The result is a grid
 * for a traveller of one cell, so no search knows of shapes.
 *
 * @param radius as the user gave it: in metres if the grid has a pose, else in cells
 */
public record AgentShape(double radius, Footprint footprint) {
    private static final String RADIUS = "radius";
    private static final String FOOTPRINT = "footprint";

    public static AgentShape of(IndexFile file) {
        try {
            return of(TextPairs.decode(file, Section.NOTES));
        } catch (NumberFormatException e) {
            throw FormatException.damaged("its radius or its footprint is no number", e);
        }
    }

    public static AgentShape of(Map<String, String> notes) {
        return new AgentShape(
                Double.parseDouble(notes.getOrDefault(RADIUS, "0")),
                Footprint.parse(notes.getOrDefault(FOOTPRINT, Footprint.ONE_CELL.toString())));
    }

    public void note(BiConsumer<String, Object> notes) {
        if (radius > 0) notes.accept(RADIUS, radius);
        if (footprint.isLarge()) notes.accept(FOOTPRINT, footprint);
    }

    /** If so, it leaves a grid as it is. */
    public boolean fitsOneCell(@Nullable Pose pose) {
        return !footprint.isLarge() && !Radius.of(radius, pose).blocksNeighbours();
    }

    /** Writes, row by row, what the cells of a rectangle from 0,0 cost it. Nothing outside the rectangle counts. */
    public void apply(CostMap grid, @Nullable Pose pose, int columns, int rows, ByteBuffer into) {
        Radius.of(radius, pose).sweep(grid, columns, rows, (y, covered) -> {
            for (int x = 0; x < columns; x++)
                into.put(y * columns + x, (byte) (covered[x] >= 0 ? CostMap.BLOCKED : grid.cost(x, y)));
        });
        footprint.cover(into, columns, rows);
    }
}
