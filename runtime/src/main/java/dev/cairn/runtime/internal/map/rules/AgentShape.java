package dev.cairn.runtime.internal.map.rules;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.TextPairs;
import dev.cairn.runtime.internal.map.grid.Area;
import dev.cairn.runtime.internal.map.grid.Pose;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The room that a traveller takes. The walls grow by its radius and get its margin, and then its footprint must fit. The result is a grid
 * for a traveller of one cell, so no search knows of shapes.
 *
 * @param radius as the user gave it: in metres if the grid has a pose, else in cells
 */
public record AgentShape(double radius, Margin margin, Footprint footprint) {
    private static final String RADIUS = "radius";
    private static final String MARGIN = "margin";
    private static final String MARGIN_COST = "margin_cost";
    private static final String FOOTPRINT = "footprint";

    public static AgentShape of(IndexFile file) {
        try {
            return of(TextPairs.decode(file, Section.NOTES));
        } catch (NumberFormatException e) {
            throw FormatException.damaged("its radius, its margin or its footprint is no number", e);
        }
    }

    public static AgentShape of(Map<String, String> notes) {
        return new AgentShape(
                Double.parseDouble(notes.getOrDefault(RADIUS, "0")),
                new Margin(
                        Double.parseDouble(notes.getOrDefault(MARGIN, "0")),
                        Integer.parseInt(notes.getOrDefault(MARGIN_COST, "1"))),
                Footprint.parse(notes.getOrDefault(FOOTPRINT, Footprint.ONE_CELL.toString())));
    }

    public void note(BiConsumer<String, Object> notes) {
        if (radius > 0) notes.accept(RADIUS, radius);
        if (margin.width() > 0) {
            notes.accept(MARGIN, margin.width());
            notes.accept(MARGIN_COST, margin.cost());
        }
        if (footprint.isLarge()) notes.accept(FOOTPRINT, footprint);
    }

    /** If so, it leaves a grid as it is. */
    public boolean fitsOneCell(@Nullable Pose pose) {
        return !footprint.isLarge() && !Radius.of(radius, pose).blocksNeighbours() && !hasMargin(pose);
    }

    public boolean hasMargin(@Nullable Pose pose) {
        return margin.radius(pose).blocksNeighbours();
    }

    /** Says why, if a margin was asked for and covers no cell that is left open. */
    public Optional<String> idleMargin(@Nullable Pose pose) {
        if (margin.width() == 0 || (hasMargin(pose) && margin.width() > radius)) return Optional.empty();
        return Optional.of(
                "the margin changes nothing; it must be one cell or more, wider than the radius, and cost more than 1");
    }

    /** Whether an open cell may cost it more than the input says. */
    public boolean changesCosts(@Nullable Pose pose) {
        return footprint.isLarge() || hasMargin(pose);
    }

    /** How many cells away a wall has an effect, but for the footprint. */
    public double reach(@Nullable Pose pose) {
        return Math.max(Radius.of(radius, pose).cells(), margin.radius(pose).cells());
    }

    /** Writes, row by row, what the cells of a rectangle from 0,0 cost it. Nothing outside the rectangle counts. */
    public void apply(CostMap grid, @Nullable Pose pose, int columns, int rows, ByteBuffer into) {
        Radius.of(radius, pose).sweep(grid, columns, rows, (y, covered) -> {
            for (int x = 0; x < columns; x++)
                into.put(y * columns + x, (byte) (covered[x] >= 0 ? CostMap.BLOCKED : grid.cost(x, y)));
        });
        if (hasMargin(pose))
            margin.radius(pose).sweep(grid, columns, rows, (y, covered) -> {
                for (int x = 0; x < columns; x++) {
                    if (covered[x] >= 0)
                        into.put(y * columns + x, (byte) margin.raise(into.get(y * columns + x) & 0xFF));
                }
            });
        footprint.cover(into, columns, rows);
    }

    /** The costs after an area has been blocked, given those before. Unlike other changes, that needs no look at other walls. */
    public CostMap afterBlocking(Area wall, @Nullable Pose pose, CostMap before) {
        Radius body = Radius.of(radius, pose);
        Radius band = margin.radius(pose);
        return (x, y) -> {
            int across = gap(x, footprint.width(), wall.left(), wall.right());
            int down = gap(y, footprint.height(), wall.top(), wall.bottom());
            if (across <= body.across(down)) return CostMap.BLOCKED;
            return across <= band.across(down) ? margin.raise(before.cost(x, y)) : before.cost(x, y);
        };
    }

    /** Along one axis, between the footprint at a place and a wall. */
    private static int gap(int place, int size, int first, int last) {
        return Math.max(0, Math.max(first - place - (size - 1), place - last));
    }
}
