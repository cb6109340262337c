package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.map.graph.Plane;
import java.util.function.DoubleUnaryOperator;

/** Points on the Earth, packed as a {@link Plane} packs them, in ten-millionths of a degree. */
public final class Globe {
    public static final double UNITS_PER_DEGREE = 1e7;
    private static final double RADIUS = 6_371_008.8;

    private Globe() {}

    public static boolean contains(double lon, double lat) {
        return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
    }

    public static long point(double lon, double lat) {
        return Plane.point((int) Math.round(lon * UNITS_PER_DEGREE), (int) Math.round(lat * UNITS_PER_DEGREE));
    }

    public static double lon(long point) {
        return (int) (point >> Integer.SIZE) / UNITS_PER_DEGREE;
    }

    public static double lat(long point) {
        return (int) point / UNITS_PER_DEGREE;
    }

    /** Along the great circle. Strict arithmetic gives the same file on every machine. */
    public static double metres(long from, long to) {
        return haversine(from, to, StrictMath::sin, StrictMath::cos);
    }

    /** The same but for the last bit or two. From Java 21 on, the strict functions may allocate, and these do not. */
    public static double metresForQuery(long from, long to) {
        return haversine(from, to, Math::sin, Math::cos);
    }

    /** The degrees clockwise from north, from 0 to below 360, of the way to a point nearby. */
    public static double bearing(long from, long to) {
        double east = (lon(to) - lon(from)) * StrictMath.cos(Math.toRadians(lat(from)));
        return (Math.toDegrees(StrictMath.atan2(east, lat(to) - lat(from))) + 360) % 360;
    }

    /** The degrees to the right from one bearing to another, from -180 to 180. */
    public static double turn(double from, double to) {
        return Math.IEEEremainder(to - from, 360);
    }

    private static double haversine(long from, long to, DoubleUnaryOperator sin, DoubleUnaryOperator cos) {
        double north = sin.applyAsDouble(Math.toRadians(lat(to) - lat(from)) / 2);
        double east = sin.applyAsDouble(Math.toRadians(lon(to) - lon(from)) / 2);
        double haversine = north * north
                + cos.applyAsDouble(Math.toRadians(lat(from)))
                        * cos.applyAsDouble(Math.toRadians(lat(to)))
                        * east
                        * east;
        return 2 * RADIUS * StrictMath.asin(Math.sqrt(Math.min(1, haversine)));
    }
}
