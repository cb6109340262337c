package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.ray.Rays;

/**
 * The rows, columns and diagonals that pass through a jump point near a change. A scan along a ray skips cells by the
 * file's {@linkplain Rays#skip skips}, which know nothing of new jump points, so it must also pause wherever it crosses
 * one of these lines.
 *
 * <p>Lines are numbered modulo 1,024. So it takes 2 kB on any map, and may mark too many, which costs only time.
 */
public final class MarkedLines {
    private static final int WORDS = 16;

    /** For each direction of a ray and each side from which its lines are crossed, in the order of crossing. */
    private final long[] bits;

    MarkedLines() {
        bits = new long[2 * Direction.COUNT * WORDS];
    }

    MarkedLines(MarkedLines other) {
        bits = other.bits.clone();
    }

    /** Marks the lines through a cell, for a set of directions. */
    void mark(int x, int y, int directions) {
        for (int left = directions; left != 0; left &= left - 1) {
            int direction = Integer.numberOfTrailingZeros(left);
            for (int side = -1; side <= 1; side += 2) {
                int line = line(x, y, direction, side);
                bits[word(line, direction, side)] |= 1L << line;
            }
        }
    }

    /**
     * The steps from a cell to the next marked line of a direction, for a traveller who would turn to it clockwise (1)
     * or the other way (-1). If there is none within a limit, it is some number above that.
     */
    public int stepsToNext(int x, int y, int direction, int side, int limit) {
        int own = line(x, y, direction, side);
        int line = own + 1;
        for (; line - own <= limit; line = (line | Long.SIZE - 1) + 1) {
            long ahead = bits[word(line, direction, side)] >>> line;
            if (ahead != 0) return line - own + Long.numberOfTrailingZeros(ahead);
        }
        return line - own;
    }

    /** Whether the line through a cell is marked for a direction. */
    public boolean isMarked(int x, int y, int direction) {
        int line = line(x, y, direction, 1);
        return (bits[word(line, direction, 1)] >>> line & 1) != 0;
    }

    private static int line(int x, int y, int direction, int side) {
        return side * (x * Direction.dy(direction) - y * Direction.dx(direction));
    }

    private static int word(int line, int direction, int side) {
        return (2 * direction + (side >>> 31)) * WORDS + (line >> 6 & WORDS - 1);
    }
}
