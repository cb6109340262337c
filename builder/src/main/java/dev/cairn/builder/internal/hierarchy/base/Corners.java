package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The corners of a grid: open cells with a blocked diagonal neighbour, and both cells between them open. */
public final class Corners {
    private final CellGrid grid;
    private final int moves;

    public Corners(CellGrid grid, int moves) {
        this.grid = grid;
        this.moves = moves;
    }

    boolean isCorner(int x, int y) {
        if (!grid.isOpen(x, y)) return false;
        for (int diagonal = 1; diagonal < Direction.COUNT; diagonal += 2) {
            if (hasObstacle(x, y, diagonal)) return true;
        }
        return false;
    }

    private boolean hasObstacle(int x, int y, int diagonal) {
        int beyondX = x + Direction.dx(diagonal);
        int beyondY = y + Direction.dy(diagonal);
        return !grid.isOpen(beyondX, beyondY) && grid.isOpen(beyondX, y) && grid.isOpen(x, beyondY);
    }

    /**
     * A bit for each axis along which a shortest path can graze a corner's obstacle. Leaving out the
     * others keeps slanted walls, where every cell is a corner, from making the graph dense.
     */
    int grazingAxes(int x, int y) {
        if (moves == 4) return (1 << Direction.AXES) - 1;
        int axes = 0;
        for (int diagonal = 1; diagonal < Direction.COUNT; diagonal += 2) {
            if (!hasObstacle(x, y, diagonal)) continue;
            axes |= 1 << Direction.axis(Direction.rotate(diagonal, 2));
            for (int side = -1; side <= 1; side += 2) {
                int straight = Direction.rotate(diagonal, side);
                int dx = Direction.dx(straight);
                int dy = Direction.dy(straight);
                if (grid.isOpen(x + 2 * dx, y + 2 * dy) || isCorner(x + dx, y + dy))
                    axes |= 1 << Direction.axis(straight);
            }
        }
        return axes;
    }

    /**
     * Whether a ray that grazes a corner has reason to stop there. A straight one has if an obstacle beside it ends
     * at the corner, as at a jump point. With four moves no diagonal would find the edges that this leaves out.
     */
    boolean isWorthStopping(int x, int y, int direction) {
        return moves == 4
                || Direction.isDiagonal(direction)
                || hasObstacle(x, y, Direction.rotate(direction, 3))
                || hasObstacle(x, y, Direction.rotate(direction, -3));
    }

    /** A bit for each direction in which a segment that slid up against a corner may leave it: on, or round it. */
    public int onwardDirections(int x, int y, int heading) {
        int directions = 1 << heading;
        for (int side = -1; side <= 1; side += 2) {
            int widest = Direction.isDiagonal(heading) ? side : 2 * side;
            if (hasObstacle(x, y, Direction.rotate(heading, widest + side))) {
                directions |= 1 << Direction.rotate(heading, side) | 1 << Direction.rotate(heading, widest);
            }
        }
        return directions;
    }

    /** The cells that are corners, in order. */
    int[] cells(Workers workers) {
        GridShape shape = grid.shape();
        int[][] rows = new int[shape.height()][];
        workers.forEach(
                rows.length,
                y -> rows[y] = IntStream.range(0, shape.width())
                        .filter(x -> isCorner(x, y))
                        .map(x -> shape.cell(x, y))
                        .toArray());
        return Arrays.stream(rows).flatMapToInt(IntStream::of).toArray();
    }
}
