package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.query.road.Snap;
import java.util.List;

/**
 * A point on a road, to which a place has snapped. It is immutable, and also serves a copy of its index with new speeds.
 *
 * @since 0.1
 */
public final class RoadPoint {
    private final long shapes;
    private final Snap snap;

    RoadPoint(long shapes, Snap snap) {
        this.shapes = shapes;
        this.snap = snap;
    }

    /** {@return its longitude in degrees} */
    public double lon() {
        return Globe.lon(snap.point());
    }

    /** {@return its latitude in degrees} */
    public double lat() {
        return Globe.lat(snap.point());
    }

    /** {@return how many metres it is from the place that was asked for} */
    public double metresAway() {
        return snap.metres();
    }

    Snap on(long expected) {
        if (shapes != expected)
            throw new IllegalArgumentException("the point " + lon() + "," + lat() + " belongs to another index");
        return snap;
    }

    static List<RoadPoint> all(long shapes, List<Snap> snaps) {
        return snaps.stream().map(snap -> new RoadPoint(shapes, snap)).toList();
    }
}
