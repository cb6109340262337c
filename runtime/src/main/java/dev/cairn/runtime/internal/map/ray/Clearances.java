package dev.cairn.runtime.internal.map.ray;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Run;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Rays} of a grid as it was built. A <em>clearance</em> is how far a ray goes from a cell in a direction.
 * They are worked out beforehand, as in JPS+, so that connecting an end need not walk the grid. To these rays a cell of
 * another cost is a wall, and so is one with a closed step.
 */
public sealed interface Clearances extends Rays permits StoredClearances, TiledClearances, WalkedClearances {

    /** Those of a file whose base graph is the corner graph, and else null. */
    static @Nullable Clearances ofCorners(IndexFile file, Places places) {
        if (file.has(Section.STOPS_AHEAD)) return WalkedClearances.read(file, places);
        if (!file.has(Section.CORNER_CLEARANCES))
            return file.has(Section.WALL_TILES) ? TiledClearances.read(file, places.freespace()) : null;
        Freespace freespace = places.freespace();
        return new StoredClearances(
                file.column(Section.CORNER_CLEARANCES, (long) places.count() * freespace.moves()), freespace.shape());
    }

    /** How much of a run comes before a wall. Jump points do not end it. */
    int openSteps(int cell, int run);

    default boolean isOpen(int cell, int run) {
        return openSteps(cell, run) == Run.steps(run);
    }

    default boolean canStep(int cell, int direction) {
        return isOpen(cell, Run.of(direction, 1));
    }
}
