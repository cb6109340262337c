package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The metres of the path behind each edge of one side of the hierarchy. A search for a table adds them up beside the
 * weights, so that it needs no paths. They are so fine that the sum is that of a route's segments to some micrometres.
 */
public record EdgeMetres(Numbers units) {
    /** Stands for metres that a search cannot tell, and stays so through every sum. */
    public static final double UNKNOWN = Double.NaN;

    private static final double UNIT = 0x1p-24;

    /** Sums that are this close differ only by their rounding. */
    private static final double SAME = 1e-6;

    /** Null unless the file has them, which it does for both sides or neither. */
    public static @Nullable EdgeMetres of(IndexFile file, Side side) {
        if (!file.has(Section.UP_METRES)) return null;
        return new EdgeMetres(file.numbers(
                side.of(Section.UP_METRES),
                file.column(side.of(Section.UP_EDGES)).size()));
    }

    public static long unitsOf(double metres) {
        return Math.round(metres / UNIT);
    }

    public double of(int edge) {
        return units.get(edge) * UNIT;
    }

    /**
     * Takes a path that is no heavier than the best so far into two rows. If it ties but has other metres, they become
     * {@link #UNKNOWN}: only the search for a route can tell which of the two that takes.
     */
    public static void keep(long weight, double itsMetres, long[] weights, double[] metres, int at) {
        if (weight < weights[at]) metres[at] = itsMetres;
        else if (!(Math.abs(itsMetres - metres[at]) < SAME)) metres[at] = UNKNOWN;
        weights[at] = weight;
    }
}
