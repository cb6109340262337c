package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.UpDownPath;

/** Picks among the shortest paths that the {@link TightGraph} of one end holds. */
interface TightPaths {
    /** Whether it must see every shortest path rather than one. */
    boolean weighsTies();

    /** Takes in a graph that has just been collected. */
    void weigh(TightGraph graph, Seeds seeds);

    /** The fewest half turns with which a path reaches a member and goes on along an axis. */
    long halfTurns(int member, int axis);

    /** Adds the hops of that path, from the member down to its seed. */
    void trace(TightGraph graph, Seeds seeds, int member, int axis, UpDownPath hops);
}
