package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.road.Globe;

/** A point on a road of one {@link RoadMap}, to which a place has snapped. */
public final class RoadPoint {
    private final int road;
    private final double position;
    private final long point;
    private final double metresAway;

    RoadPoint(int road, double position, long point, double metresAway) {
        this.road = road;
        this.position = position;
        this.point = point;
        this.metresAway = metresAway;
    }

    /** Returns its longitude in degrees. */
    public double lon() {
        return Globe.lon(point);
    }

    /** Returns its latitude in degrees. */
    public double lat() {
        return Globe.lat(point);
    }

    /** Returns how far it is from the place that was asked for. */
    public double metresAway() {
        return metresAway;
    }

    int road() {
        return road;
    }

    double position() {
        return position;
    }
}
