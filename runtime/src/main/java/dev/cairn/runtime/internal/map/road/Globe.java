package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.map.graph.Plane;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;

/** Points on the Earth, packed as a {@link Plane} packs them, in ten-millionths of a degree. */
public final class Globe {
    public static final double UNITS_PER_DEGREE = 1e7;
    private static final double RADIUS = 6_371_008.8;
    private static final double SIGHT_METRES = 10;

    /** Below this many radians, or 6 km, three terms of a series give a sine or an arc sine to the last bit. */
    private static final double SMALL = 1e-3;

    /** Taylor's coefficients of the cosine, for the even powers. So many are exact up to a right angle. */
    private static final double[] COSINE = DoubleStream.iterate(0, power -> power + 2)
            .limit(11)
            .map(Globe::cosineTerm)
            .toArray();

    private Globe() {}

    public static boolean contains(double lon, double lat) {
        return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
    }

    public static long point(double lon, double lat) {
        return Plane.point((int) Math.round(lon * UNITS_PER_DEGREE), (int) Math.round(lat * UNITS_PER_DEGREE));
    }

    /** The same, for numbers that may lie beyond the Earth's. */
    public static long nearestPoint(double lon, double lat) {
        return point(Math.max(-180, Math.min(180, lon)), Math.max(-90, Math.min(90, lat)));
    }

    public static double lon(long point) {
        return Plane.x(point) / UNITS_PER_DEGREE;
    }

    public static double lat(long point) {
        return Plane.y(point) / UNITS_PER_DEGREE;
    }

    /**
     * Along the great circle, by the haversine formula. A route asks this for each of its thousands of points, and the
     * JDK's functions would take most of its time. Series in plain arithmetic are several times as fast, never allocate,
     * and give the same bits on every machine.
     */
    public static double metres(long from, long to) {
        double north = sineSquared(Math.toRadians(lat(to) - lat(from)) / 2);
        double east = sineSquared(Math.toRadians(lon(to) - lon(from)) / 2);
        double middle = cosine(Math.toRadians(lat(from) + lat(to)) / 2);
        // The last factor is the product of the cosines of the two latitudes.
        double haversine = north + east * Math.max(0, middle * middle - north);
        double sine = Math.sqrt(Math.min(1, haversine));
        return 2
                * RADIUS
                * (sine < SMALL ? sine + sine * haversine * (1.0 / 6 + haversine * (3.0 / 40)) : StrictMath.asin(sine));
    }

    /** The degrees clockwise from north, from 0 to below 360, of the way to a point nearby. */
    public static double bearing(long from, long to) {
        double east = (lon(to) - lon(from)) * StrictMath.cos(Math.toRadians(lat(from)));
        return (Math.toDegrees(StrictMath.atan2(east, lat(to) - lat(from))) + 360) % 360;
    }

    /** The bearing in which a road leaves, given the numbers of its first point and its last. It aims some metres ahead, since the first often follow a kerb. */
    public static double bearing(IntToLongFunction points, int first, int last) {
        long start = points.applyAsLong(first);
        int step = first < last ? 1 : -1;
        int ahead = first + step;
        while (ahead != last && metres(start, points.applyAsLong(ahead)) < SIGHT_METRES) ahead += step;
        return bearing(start, points.applyAsLong(ahead));
    }

    /** The degrees to the right from one bearing to another, from -180 to 180. */
    public static double turn(double from, double to) {
        return Math.IEEEremainder(to - from, 360);
    }

    /** For angles up to half a circle either way. */
    private static double sineSquared(double angle) {
        double square = angle * angle;
        if (square < SMALL * SMALL) return square * (1 - square * (1.0 / 3 - square * (2.0 / 45)));
        double sine = cosine(Math.PI / 2 - Math.abs(angle));
        return sine * sine;
    }

    /** For angles up to a right one either way. */
    private static double cosine(double angle) {
        double sum = 0;
        for (int term = COSINE.length - 1; term >= 0; term--) sum = sum * (angle * angle) + COSINE[term];
        return sum;
    }

    private static double cosineTerm(double power) {
        return power == 0 ? 1 : -cosineTerm(power - 2) / (power * (power - 1));
    }
}
