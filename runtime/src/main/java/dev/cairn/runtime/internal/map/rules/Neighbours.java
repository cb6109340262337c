package dev.cairn.runtime.internal.map.rules;

import dev.cairn.runtime.internal.map.grid.Direction;

/**
 * The costs of the eight cells round a cell, packed in a long with a byte for each {@link Direction}. They alone decide
 * which steps are allowed there and which turns are forced. A cell with an open neighbour of another cost is a
 * <em>boundary cell</em>.
 */
public final class Neighbours {
    private static final long ONES = 0x0101_0101_0101_0101L;

    /** What {@link #walls} gives for a cell that has an open neighbour of another cost. */
    public static final int BOUNDARY = -1;

    private Neighbours() {}

    public static long of(CostMap grid, int x, int y) {
        long around = 0;
        for (int direction = 0; direction < Direction.COUNT; direction++)
            around |= at(direction, grid.cost(x + Direction.dx(direction), y + Direction.dy(direction)));
        return around;
    }

    public static long at(int direction, int cost) {
        return (long) cost << Byte.SIZE * direction;
    }

    /** The direction may be any number, and counts modulo 8. */
    static int cost(long around, int direction) {
        return (int) (around >>> Byte.SIZE * direction) & 0xFF;
    }

    /** A bit for each blocked neighbour of an open cell, or {@link #BOUNDARY}. */
    public static int walls(int own, long around) {
        if (around == own * ONES) return 0;
        int walls = 0;
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            if (cost(around, direction) == CostMap.BLOCKED) walls |= 1 << direction;
            else if (cost(around, direction) != own) return BOUNDARY;
        }
        return walls;
    }
}
