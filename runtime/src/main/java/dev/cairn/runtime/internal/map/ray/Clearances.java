package dev.cairn.runtime.internal.map.ray;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Run;
import org.jspecify.annotations.Nullable;

/**
 * For each cell and direction, how far a ray goes before a wall or a stop ends it. A <em>ray</em> is those steps above a
 * bit that is set if a stop ends it.
 */
public sealed interface Clearances permits StoredClearances, WalkedClearances {
    /** A ray that meets a stop with its first step. */
    int ADJACENT_STOP = 3;

    /** Those of a file whose base graph is the corner graph, and else null. */
    static @Nullable Clearances ofCorners(IndexFile file, Places places) {
        if (file.has(Section.STOPS_AHEAD)) return WalkedClearances.read(file, places);
        if (!file.has(Section.CORNER_CLEARANCES)) return null;
        Freespace freespace = places.freespace();
        return new StoredClearances(
                file.column(Section.CORNER_CLEARANCES, (long) places.count() * freespace.moves()), freespace.shape());
    }

    static int steps(int ray) {
        return ray >>> 1;
    }

    static boolean endsAtStop(int ray) {
        return (ray & 1) != 0;
    }

    int ray(int cell, int direction);

    /** The ray's steps if a stop ends it, and else 0. It is quick to say no. */
    int stepsToStop(int cell, int direction);

    /**
     * No turn off a ray leads to a stop before this many steps. The caller cares about the first few, which must be on
     * the map; the answer may pass those, and the ray's end.
     */
    int jump(int cell, int direction, int few);

    /** How much of a run comes before a wall. Stops do not end it. */
    int openSteps(int cell, int run);

    default boolean isOpen(int cell, int run) {
        return openSteps(cell, run) == Run.steps(run);
    }

    default boolean canStep(int cell, int direction) {
        return isOpen(cell, Run.of(direction, 1));
    }
}
