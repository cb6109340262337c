package dev.cairn.runtime.internal.map.grid;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The costs of a grid's open cells, from 1 to 255. A step weighs its length times the mean cost of its two cells. A
 * file has a byte for each cell, or nothing if all cost 1. What this says of a blocked cell has no meaning.
 */
public final class Costs {
    public static final int MAX = 255;

    /** Null where every cell costs 1, or the file does not say. */
    private final @Nullable Column costs;

    private final int least;
    private final int divisor;

    public Costs(IndexFile file, int cells) {
        Section section = section(file);
        divisor = file.get(Parameter.COST_DIVISOR, 1, 2);
        least = file.get(Parameter.LEAST_COST, 1, MAX);
        costs = divisor > 1 && file.has(section) ? file.column(section, cells) : null;
    }

    private static Section section(IndexFile file) {
        return file.has(Section.LEG_COSTS) ? Section.LEG_COSTS : Section.INPUT_COSTS;
    }

    /** Whether a file is a grid that tells the costs of its cells. */
    public static boolean areKnown(IndexFile file) {
        return file.get(Parameter.GRID_WIDTH) != 0
                && (file.get(Parameter.COST_DIVISOR) == 1 || file.has(section(file)));
    }

    /** Refuses a number that is no cost, nor the 0 that blocks a cell. */
    public static void require(int cost) {
        if (cost < 0 || cost > MAX) throw new IllegalArgumentException("a cost must be from 0 to 255, not " + cost);
    }

    public int of(int cell) {
        return costs == null ? 1 : costs.getInt(cell);
    }

    /** Copies those of some cells that follow each other. */
    public void copy(int first, int count, byte[] into, int at) {
        if (costs == null) Arrays.fill(into, at, at + count, (byte) 1);
        else costs.copyBytes(first, count, into, at);
    }

    /** What a {@link Freespace} weight is multiplied by, among cells that cost as much as this one. */
    public int factor(int cell) {
        return divisor * of(cell);
    }

    public int least() {
        return least;
    }

    public boolean isCheapest(int cell) {
        return of(cell) == least;
    }
}
