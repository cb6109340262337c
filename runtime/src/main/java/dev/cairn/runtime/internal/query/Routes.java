package dev.cairn.runtime.internal.query;

import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;

/** Answers between places, on the map that was built or on a changed one. A length is infinite where there is no path. */
public interface Routes {
    /** The place must be on the map. */
    boolean isOpen(int place);

    /** Both places must be open. */
    double length(int from, int to);

    /** The same, and if there is a path, writes it. */
    double route(int from, int to, Headings headings, PathBuffer path);

    /** Writes the lengths source by source. Places may be blocked or outside, and there must be room for all pairs. */
    void lengths(int[] sources, int[] targets, double[] into);
}
