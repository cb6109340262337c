package dev.cairn.runtime.internal.query;

import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.matrix.Matrix;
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

    /**
     * The weight of a shortest path on roads between two ends that are connected already, or {@link Metric#INFINITE}. If
     * there is one, it writes the places from the one's seed to the other's.
     */
    long path(Seeds source, Seeds target, PathBuffer path);

    /** The same without the path. */
    long weight(Seeds source, Seeds target);

    /** The same for many ends. */
    void fill(Matrix matrix);
}
