package dev.cairn.text.place;

import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.text.number.NumberSink;
import java.util.List;
import java.util.stream.IntStream;

/** Queries in the terms of one {@link Notation}, and the latest answer. It belongs to one thread. */
public interface Trip {
    Status find(Router router, Place from, Place to, boolean withPath);

    /** The lengths source by source, infinite where there is no path. */
    double[] lengths(Router router, List<Place> sources, List<Place> targets);

    /** The ends of the last query, each on the cell that it snapped to. */
    default List<Place> ends(Place from, Place to) {
        return List.of(from, to);
    }

    /** Whether {@link #find} may give a pair another length than {@link #lengths} did, by moving an end. */
    default boolean mayMove(Place from, Place to, double length) {
        return false;
    }

    /** Whether the route ends at the nearest cell to a target that it could not reach. That is then its last point. */
    default boolean fallsShort() {
        return false;
    }

    double length();

    /** The cost of the straight lines between the {@link #waypoints}. */
    default double smoothLength() {
        return length();
    }

    /** Whether the path goes on from a point through a portal. */
    default boolean jumpsFrom(int point) {
        return false;
    }

    /** The metres of a route on roads, or the turns of a path on a grid. */
    double figure();

    /** The distance from waypoint to waypoint, whatever it costs. A jump has none. */
    double metres();

    /** The points of the path. */
    int size();

    /** How many numbers a point has: one id, or two coordinates. */
    int dimensions();

    /** Writes one of those numbers. */
    void write(int point, int dimension, NumberSink sink);

    /** The points that a summary lists. */
    IntStream waypoints();
}
