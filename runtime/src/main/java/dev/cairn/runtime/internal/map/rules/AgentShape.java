package dev.cairn.runtime.internal.map.rules;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.TextPairs;
import dev.cairn.runtime.internal.map.grid.Area;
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

    /** The costs after an area has been blocked, given those before. Unlike other changes, that needs no look at other walls. */
    public CostMap afterBlocking(Area wall, @Nullable Pose pose, CostMap before) {
        Radius body = Radius.of(radius, pose);
        return (x, y) -> gap(x, footprint.width(), wall.left(), wall.right())
                        <= body.across(gap(y, footprint.height(), wall.top(), wall.bottom()))
                ? CostMap.BLOCKED
                : before.cost(x, y);
    }

    /** Along one axis, between the footprint at a place and a wall. */
    private static int gap(int place, int size, int first, int last) {
        return Math.max(0, Math.max(first - place - (size - 1), place - last));
    }
}
