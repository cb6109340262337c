package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.map.changed.Travel;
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

    /** Its <em>lines</em> are its rows, or its columns if there are fewer of those. */
    default int lines() {
        return Math.min(sources(), targets());
    }

    default int lineLength() {
        return Math.max(sources(), targets());
    }

    /** How a search travels from the end that a line belongs to. */
    default Travel alongLines() {
        return targets() < sources() ? Travel.BACKWARD : Travel.FORWARD;
    }

    /** One of the ends from which a search would travel so. */
    default Seeds end(Travel travel, int number) {
        return travel == Travel.FORWARD ? source(number) : target(number);
    }

    /** Takes the weight that such a search has found to an end on the other side. */
    default void set(Travel travel, int number, int other, long weight) {
        if (travel == Travel.FORWARD) set(number, other, weight, EdgeMetres.UNKNOWN);
        else set(other, number, weight, EdgeMetres.UNKNOWN);
    }
}
