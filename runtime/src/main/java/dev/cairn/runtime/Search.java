package dev.cairn.runtime;

import java.util.Locale;

/**
 * For research: how a {@link Router} looks for a path. All find a shortest one, and none is faster than {@link #AUTO},
 * which every router has unless it is told otherwise. {@link RouteIndex#searches} lists those that a file allows.
 *
 * @since 0.1
 */
public enum Search {
    /** The fastest that the file allows. */
    AUTO,
    /** Dijkstra's algorithm from both ends, with stall-on-demand. */
    DIJKSTRA,
    /** A* from both ends, with stall-on-demand. */
    ASTAR,
    /** Marks every way down to the target, then runs one A* from the start. */
    MARKED,
    /** One A* from the start that goes up and then down. It is fast only with bounding boxes. */
    FORWARD;

    /** {@return the name in lower case, as files and users write it} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
