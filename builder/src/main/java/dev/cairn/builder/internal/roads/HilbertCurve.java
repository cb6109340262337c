package dev.cairn.builder.internal.roads;

import dev.cairn.runtime.internal.map.graph.Plane;

/** A curve through all points of the Earth. It never jumps, so what is close along it is close on the ground. */
public final class HilbertCurve {
    /** The low bits of a coordinate that are left out, which come to under 3 m. */
    private static final int COARSE = 8;

    private HilbertCurve() {}

    /** From the top down, it takes the quadrant's place in the curve, and then turns the plane as the curve turns there. */
    public static long position(long point) {
        int x = Plane.x(point);
        int y = Plane.y(point);
        long position = 0;
        for (int bit = Integer.SIZE - 1; bit >= COARSE; bit--) {
            int right = x >>> bit & 1;
            int upper = y >>> bit & 1;
            position = position << 2 | (3 * right ^ upper);
            int mirror = -(right & ~upper);
            int swap = (x ^ y) & upper - 1;
            x ^= swap ^ mirror;
            y ^= swap ^ mirror;
        }
        return position;
    }
}
