package dev.cairn.runtime.internal.map.grid;

/** A straight segment of a path, packed into an int: the number of steps packed over three bits of direction. */
public final class Run {
    private static final int DIRECTION_BITS = 3;

    /** The bit that tells a run from the same run walked backwards. */
    public static final int REVERSED = Direction.COUNT / 2;

    private Run() {}

    public static int of(int direction, int steps) {
        return steps << DIRECTION_BITS | direction;
    }

    /** In place of a run, the jump through a portal. It is negative, and reads the same both ways. */
    public static int jump(int from, int to) {
        return ~(from ^ to);
    }

    public static boolean isJump(int run) {
        return run < 0;
    }

    /** The same run or jump walked backwards, if {@code times} is 1 and not 0. */
    public static int reversed(int run, int times) {
        return isJump(run) ? run : run ^ times * REVERSED;
    }

    public static int direction(int run) {
        return run & (Direction.COUNT - 1);
    }

    public static int steps(int run) {
        return run >>> DIRECTION_BITS;
    }
}
