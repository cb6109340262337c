package dev.cairn.runtime.internal.map.grid;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import org.jspecify.annotations.Nullable;

/**
 * The one-way jumps of a grid between cells that are not neighbours, such as lifts and teleporters. Each is listed under
 * both its ends, so that a search can follow it either way. A file that has any takes two bits a cell to find those.
 *
 * <p>A jump is an arc of the base graph that takes no turn. It undoes every bound from the plane, so those are capped at the
 * {@link #leastWeight}.
 */
public final class Portals {
    public static final int LONGEST = 1_000_000;
    public static final Portals NONE = new Portals(null, 0, 0);

    private final @Nullable Lists lists;
    private final int shortest;
    private final long lengthSum;

    /**
     * The portals of a file, by the cells at their ends.
     *
     * @param offsets for each end, where the portals that leave it begin among the entries, and then those that arrive
     * @param entries each a length above the cell at the other end, in the order of those cells
     */
    public record Lists(CellSet ends, Column offsets, Column entries) {}

    public Portals(@Nullable Lists lists, int shortest, long lengthSum) {
        this.lists = lists;
        this.shortest = shortest;
        this.lengthSum = lengthSum;
    }

    public static Portals read(IndexFile file, GridShape shape) {
        if (!file.has(Section.PORTALS)) return NONE;
        return new Portals(
                new Lists(
                        new CellSet(file.column(Section.PORTAL_ENDS, CellSet.words(shape.cells()))),
                        file.column(Section.PORTAL_OFFSETS),
                        file.column(Section.PORTALS)),
                file.get(Parameter.SHORTEST_PORTAL, 1, LONGEST),
                file.get(Parameter.PORTAL_LENGTH_SUM));
    }

    public static long entry(int otherEnd, int length) {
        return (long) length << Integer.SIZE | otherEnd;
    }

    public boolean exist() {
        return lists != null;
    }

    public boolean isEnd(int cell) {
        return lists != null && lists.ends().contains(cell);
    }

    /** The first entry of those that leave an end, or of those that arrive there. */
    public int first(int end, boolean leave) {
        return offset(end, leave ? 0 : 1);
    }

    /** The entry after their last. */
    public int afterLast(int end, boolean leave) {
        return offset(end, leave ? 1 : 2);
    }

    private int offset(int end, int list) {
        return requireNonNull(lists).offsets().getInt(2L * lists.ends().rank(end) + list);
    }

    public int otherEnd(int entry) {
        return requireNonNull(lists).entries().getInt(entry);
    }

    public int length(int entry) {
        return (int) (requireNonNull(lists).entries().get(entry) >>> Integer.SIZE);
    }

    /** That of the portal between two cells, or 0 if there is none. */
    public int lengthBetween(int from, int to) {
        if (!isEnd(from)) return 0;
        for (int entry = first(from, true), last = afterLast(from, true); entry < last; entry++) {
            if (otherEnd(entry) == to) return length(entry);
        }
        return 0;
    }

    /** Takes a portal. */
    public interface Visitor {
        void visit(int from, int to, int length);
    }

    /** Shows each once, in the order of their cells. */
    public void forEach(Visitor visitor) {
        if (lists == null) return;
        for (int word = 0; word < lists.ends().words().size(); word++) {
            for (int bits = lists.ends().words().getInt(word); bits != 0; bits &= bits - 1) {
                int from = word * CellSet.CELLS_PER_WORD + Integer.numberOfTrailingZeros(bits);
                for (int entry = first(from, true); entry < afterLast(from, true); entry++)
                    visitor.visit(from, otherEnd(entry), length(entry));
            }
        }
    }

    /** No cost multiplies it. */
    public static long weight(int length, Metric metric) {
        return length * metric.straight() * metric.divisor();
    }

    /** No path that takes a portal weighs less. */
    public long leastWeight(Metric metric) {
        return exist() ? weight(shortest, metric) : Metric.INFINITE;
    }

    /** No shortest path gains more length by them. */
    public long lengthSum() {
        return lengthSum;
    }
}
