package dev.cairn.text.directions;

import dev.cairn.runtime.RoadRoute;
import java.util.Arrays;
import java.util.OptionalDouble;

/** A line of longitudes and latitudes that grows. */
public final class Course {
    private static final double EARTH_RADIUS = 6_371_008.8;

    private double[] degrees = new double[16];
    private int size;

    /** An empty one. */
    public Course() {}

    public void add(double lon, double lat) {

        if (2 * size == degrees.length) degrees = Arrays.copyOf(degrees, 4 * size);
        degrees[2 * size] = lon;
        degrees[2 * size++ + 1] = lat;
    }

    public static Course of(RoadRoute route) {
        Course course = new Course();
        for (int i = 0; i < route.size(); i++) course.add(route.lon(i), route.lat(i));
        return course;
    }

    public int size() {
        return size;
    }

    public double lon(int i) {
        return degrees[2 * i];
    }

    public double lat(int i) {
        return degrees[2 * i + 1];
    }

    public double metres() {
        double metres = 0;
        for (int i = 1; i < size; i++) metres += metres(lon(i - 1), lat(i - 1), lon(i), lat(i));
        return metres;
    }

    /** Along the great circle. */
    public static double metres(double lon, double lat, double toLon, double toLat) {
        double north = Math.sin(Math.toRadians(toLat - lat) / 2);
        double east = Math.sin(Math.toRadians(toLon - lon) / 2);
        double shrink = Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(toLat));
        return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(1, north * north + shrink * east * east)));
    }

    /** The degrees clockwise from north of its last stretch that has a length, if any has. */
    OptionalDouble lastBearing() {
        for (int i = size - 1; i > 0; i--) {
            double east = (lon(i) - lon(i - 1)) * Math.cos(Math.toRadians(lat(i)));
            double north = lat(i) - lat(i - 1);
            if (east != 0 || north != 0)
                return OptionalDouble.of((Math.toDegrees(Math.atan2(east, north)) + 360) % 360);
        }
        return OptionalDouble.empty();
    }
}
