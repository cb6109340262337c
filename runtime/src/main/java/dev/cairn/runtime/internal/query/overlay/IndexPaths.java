package dev.cairn.runtime.internal.query.overlay;

import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;

/**
 * The index's own answers, which know of no change. An overlay query asks for one first, since it often still holds.
 */
public interface IndexPaths {
    /** Writes the path between two places that are open in the file, and returns its weight or {@link Metric#INFINITE}. */
    long path(int from, int to, Headings headings, PathBuffer path);

    /** The same on a graph, between the best two seeds of two ends. */
    long path(Seeds source, Seeds target, PathBuffer path);
}
