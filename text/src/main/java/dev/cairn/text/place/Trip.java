package dev.cairn.text.place;

import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import java.util.List;
import java.util.stream.IntStream;

/** Queries in the terms of one {@link Notation}, and the latest answer. It belongs to one thread. */
public interface Trip {
    Status find(Router router, Place from, Place to, boolean withPath);

    /** The lengths source by source, infinite where there is no path. */
    double[] lengths(Router router, List<Place> sources, List<Place> targets);

    double length();

    /** The metres of a route on roads, or the turns of a path on a grid. */
    double figure();

    /** The points of the path. */
    int size();

    /** Writes a point as its fields, with commas between them. */
    void append(StringBuilder text, int point);

    /** The points that a summary lists. */
    IntStream waypoints();
}
