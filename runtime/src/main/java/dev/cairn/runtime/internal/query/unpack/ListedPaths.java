package dev.cairn.runtime.internal.query.unpack;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.map.grid.CellSet;
import org.jspecify.annotations.Nullable;

/**
 * The steps on the paths of some edges of one side of a hierarchy on roads, in the order of travel. A step is a directed
 * road above the place where it arrives. The file lists the paths that make up most of every long route, which are few.
 * Splitting them at their midpoints, and finding the road of each arc, would take several times as long as copying.
 */
public final class ListedPaths {
    public static final int MOST_STEPS = 32;

    private final CellSet listed;
    private final Numbers offsets;
    private final Numbers steps;
    private final long[] copied = new long[MOST_STEPS];

    private ListedPaths(IndexFile file, Side side) {
        listed = new CellSet(file.column(side.of(Section.UP_LISTED_EDGES)));
        offsets = file.numbers(side.of(Section.UP_LIST_OFFSETS));
        steps = file.numbers(side.of(Section.UP_LISTS));
    }

    static @Nullable ListedPaths of(IndexFile file, Side side) {
        return file.has(side.of(Section.UP_LISTED_EDGES)) ? new ListedPaths(file, side) : null;
    }

    public static long step(int directed, int place) {
        return (long) directed << Integer.SIZE | place;
    }

    /** Extends a path by an edge's, and returns whether that is listed. */
    boolean walk(int edge, PathBuffer path) {
        if (!listed.contains(edge)) return false;
        int list = listed.rank(edge);
        int first = offsets.getInt(list);
        int count = offsets.getInt(list + 1L) - first;
        if (count <= 0 || count > MOST_STEPS) throw FormatException.damaged("a listed path has no proper length");
        steps.copy(first, count, copied);
        for (int i = 0; i < count; i++) path.take((int) (copied[i] >>> Integer.SIZE), (int) copied[i]);
        return true;
    }
}
