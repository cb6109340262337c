package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.map.graph.Plane;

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
        double north = StrictMath.sin(Math.toRadians(lat(to) - lat(from)) / 2);
        double east = StrictMath.sin(Math.toRadians(lon(to) - lon(from)) / 2);
        double haversine = north * north
                + StrictMath.cos(Math.toRadians(lat(from))) * StrictMath.cos(Math.toRadians(lat(to))) * east * east;
        return 2 * RADIUS * StrictMath.asin(Math.sqrt(Math.min(1, haversine)));
    }
}
