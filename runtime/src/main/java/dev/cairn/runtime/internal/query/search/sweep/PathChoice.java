package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.UpDownPath;

/** Picks one of the shortest paths that the two tight graphs of a sweep hold. */
interface PathChoice {
    /** Whether it must see every shortest path rather than one. */
    boolean weighsTies();

    void choose(TightGraph up, Seeds source, TightGraph down, Seeds target, UpDownPath hops);
}
