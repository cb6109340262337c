package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.query.connect.Seeds;

/** The ends of a matrix, and where its answers go. Seeds that it hands out are good until it hands out those of that side again. */
public interface Matrix {
    int sources();

    int targets();

    Seeds source(int source);

    Seeds target(int target);

    boolean wantsMetres();

    /** Takes a pair's weight or {@link Metric#INFINITE}, and its metres or {@link EdgeMetres#UNKNOWN}. */
    void set(int source, int target, long weight, double metres);
}
