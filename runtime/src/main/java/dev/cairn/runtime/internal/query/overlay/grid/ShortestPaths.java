package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.map.grid.Headings;

/**
 * The DAG of the shortest paths between two cells, as a search has left it. Its nodes are cells, which go by
 * <em>slots</em> that the search has chosen. Its edges are <em>legs</em> of one or two segments, listed under the slots where they end.
 * A leg through a portal has {@link Headings#ANY} for its directions.
 */
interface ShortestPaths {
    int NO_LEG = -1;

    int start();

    int goal();

    int cell(int slot);

    /** That of the way from the start. */
    long weight(int slot);

    /** The last leg into a slot, or {@link #NO_LEG}. Its other legs must be asked for before another slot's. */
    int lastLeg(int slot);

    /** The next to last, and so on. */
    int legBefore(int leg);

    /** The slot where a leg begins. */
    int origin(int leg);

    int firstDirection(int leg);

    int lastDirection(int leg);
}
