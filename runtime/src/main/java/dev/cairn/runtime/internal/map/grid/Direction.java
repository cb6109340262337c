package dev.cairn.runtime.internal.map.grid;

/**
 * The eight directions as numbers, clockwise from east with y pointing down. Odd ones are diagonal,
 * and a direction shares its axis with its opposite.
 *
 * <pre>
 *  5 6 7
 *  4 . 0
 *  3 2 1
 * </pre>
 */
public final class Direction {
    public static final int COUNT = 8;
    public static final int AXES = 4;

    /** The set with a bit for each. */
    public static final int ALL = (1 << COUNT) - 1;

    private static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] DY = {0, 1, 1, 1, 0, -1, -1, -1};
    private static final int[] BY_SIGNS = {5, 6, 7, 4, 0, 0, 3, 2, 1};

    private Direction() {}

    /** The direction whose signs are those of an offset. */
    public static int of(int dx, int dy) {
        return BY_SIGNS[3 * Integer.signum(dy) + Integer.signum(dx) + 4];
    }

    public static int dx(int direction) {
        return DX[direction];
    }

    public static int dy(int direction) {
        return DY[direction];
    }

    public static boolean isDiagonal(int direction) {
        return (direction & 1) != 0;
    }

    public static int axis(int direction) {
        return direction & (AXES - 1);
    }

    /** Turns clockwise by a number of eighths, which may be negative. */
    public static int rotate(int direction, int eighths) {
        return (direction + eighths) & (COUNT - 1);
    }

    public static int opposite(int direction) {
        return rotate(direction, AXES);
    }

    /** The shorter way round, from 0 to 4. */
    public static int eighthsBetween(int direction, int other) {
        return Math.min(rotate(direction, -other), rotate(other, -direction));
    }
}
