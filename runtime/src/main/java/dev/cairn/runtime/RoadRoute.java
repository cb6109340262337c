package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.road.Globe;
import java.util.stream.IntStream;

/** The quickest way between two {@link RoadPoint}s, with the shape of its roads. It is immutable. */
public final class RoadRoute {
    private final double seconds;
    private final long[] points;

    RoadRoute(double seconds, long[] points) {
        this.seconds = seconds;
        this.points = points;
    }

    /** Returns the time that it takes. */
    public double seconds() {
        return seconds;
    }

    /** Returns its length. */
    public double metres() {
        return IntStream.range(1, points.length)
                .mapToDouble(i -> Globe.metres(points[i - 1], points[i]))
                .sum();
    }

    /** Returns the number of points on its line, which is two at least. */
    public int size() {
        return points.length;
    }

    /** Returns the longitude of a point, in degrees. */
    public double lon(int i) {
        return Globe.lon(points[i]);
    }

    /** Returns the latitude of a point, in degrees. */
    public double lat(int i) {
        return Globe.lat(points[i]);
    }
}
