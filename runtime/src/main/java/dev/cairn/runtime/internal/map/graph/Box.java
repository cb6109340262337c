package dev.cairn.runtime.internal.map.graph;

/**
 * A bounding box in a long, as four packed fields of 15 bits. The upper bounds are stored flipped, so that a union is
 * the minimum of each field, and all four are compared at once.
 *
 * <pre>
 *  63            47            31       15
 *  +-------------+-------------+--------+--------+
 *  | MAX - max x | MAX - max y | min x  | min y  |
 *  +-------------+-------------+--------+--------+
 * </pre>
 */
public final class Box {
    public static final int MAX = 0x7FFF;
    public static final long EMPTY = 0x7FFF_7FFF_7FFF_7FFFL;
    private static final long GUARDS = ~EMPTY;

    private Box() {}

    public static int point(int x, int y) {
        return x << Short.SIZE | y;
    }

    public static long around(int point) {
        return (long) (point ^ (int) EMPTY) << Integer.SIZE | point;
    }

    public static boolean contains(long box, long inner) {
        return (((inner | GUARDS) - box) & GUARDS) == GUARDS;
    }

    public static long union(long one, long other) {
        long guards = ((one | GUARDS) - other) & GUARDS;
        return one ^ ((one ^ other) & (guards - (guards >>> 15)));
    }
}
