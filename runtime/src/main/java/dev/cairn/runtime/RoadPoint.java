package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.RoadPosition;

/** A point on a road, to which a place has snapped. It is immutable, and also serves a copy of its index with new speeds. */
public final class RoadPoint {
    private final long shapes;
    private final RoadPosition position;
    private final long point;
    private final double metresAway;

    RoadPoint(long shapes, RoadPosition position, long point, double metresAway) {
        this.shapes = shapes;
        this.position = position;
        this.point = point;
        this.metresAway = metresAway;
    }

    /** {@return its longitude in degrees} */
    public double lon() {
        return Globe.lon(point);
    }

    /** {@return its latitude in degrees} */
    public double lat() {
        return Globe.lat(point);
    }

    /** {@return how many metres it is from the place that was asked for} */
    public double metresAway() {
        return metresAway;
    }

    RoadPosition on(long expected) {
        if (shapes != expected)
            throw new IllegalArgumentException("the point " + lon() + "," + lat() + " belongs to another index");
        return position;
    }
}
