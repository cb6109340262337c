package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.SpecialCells;
import dev.cairn.runtime.internal.map.rules.ForcedTurns;
import dev.cairn.runtime.internal.map.rules.Movement;
import dev.cairn.runtime.internal.map.rules.Neighbours;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cells of a grid where a shortest path may have to turn, which are the nodes of the {@link CornerGraph}. A
 * <em>corner</em> has {@link ForcedTurns}. On a <em>plain</em> grid, which has one cost and no special cells or cut corners, that is a cell with a blocked diagonal neighbour, where both
 * cells between them are open.
 *
 * <p>A <em>boundary cell</em> has an open neighbour of another cost, or is near {@link SpecialCells}. Both sides of a
 * cost boundary are needed: a path may have to turn on the first expensive cell.
 */
public record Corners(CellGrid grid, Movement movement, ForcedTurns forced) {
    private static final int ALL_AXES = (1 << Direction.AXES) - 1;

    public Corners(CellGrid grid, Movement movement) {
        this(grid, movement, new ForcedTurns(movement));
    }

    /** Whether a cell is a corner or a boundary cell. */
    boolean isNode(int x, int y) {
        return grid.isOpen(x, y) && jumpPointHeadings(x, y) != 0;
    }

    private int jumpPointHeadings(int x, int y) {
        return grid.specialCells().areNear(x, y)
                ? Direction.ALL
                : forced.jumpPointHeadings(grid.cost(x, y), Neighbours.of(grid, x, y));
    }

    /**
     * A bit for each axis along which a node can keep a segment from sliding. Leaving out the others keeps slanted
     * walls, where every cell is a corner, from making the graph dense.
     */
    int grazingAxes(int x, int y) {
        if (movement.moves() == 4) return ALL_AXES;
        int headings = jumpPointHeadings(x, y);
        int axes = 0;
        for (int heading = 0; heading < Direction.COUNT; heading++) {
            if ((headings >> heading & 1) != 0
                    && !isNotch(x - Direction.dx(heading), y - Direction.dy(heading), heading))
                axes |= 1 << Direction.axis(heading);
        }
        return axes;
    }

    /** Whether only a path that starts on a cell can leave it in a straight direction. */
    private boolean isNotch(int x, int y, int heading) {
        if (Direction.isDiagonal(heading) || isNode(x, y)) return false;
        return IntStream.rangeClosed(Direction.AXES - 1, Direction.AXES + 1)
                .noneMatch(back -> movement.allows(grid, x, y, Direction.rotate(heading, back)));
    }

    /**
     * Whether a ray that grazes a node has reason to stop there. A straight one has if it may be forced to turn, as at
     * a jump point. With four moves no diagonal would find the edges that this leaves out.
     */
    boolean isJumpPoint(int x, int y, int direction) {
        return movement.moves() == 4
                || Direction.isDiagonal(direction)
                || (jumpPointHeadings(x, y) >> direction & 1) != 0;
    }

    /** A bit for each direction in which a segment that slid up against a node may leave it: on, or by a forced turn. */
    public int onwardDirections(int x, int y, int heading) {
        if (grid.specialCells().areNear(x, y)) return Direction.ALL;
        return 1 << heading | forced.after(grid.cost(x, y), Neighbours.of(grid, x, y), heading);
    }

    /** The cells that are corners or boundary cells, in order. */
    public int[] cells(Workers workers) {
        GridShape shape = grid.shape();
        int[][] rows = new int[shape.height()][];
        workers.progress().begin("finding nodes", rows.length);
        workers.forEachCounted(
                rows.length,
                y -> rows[y] = IntStream.range(0, shape.width())
                        .filter(x -> isNode(x, y))
                        .map(x -> shape.cell(x, y))
                        .toArray());
        return Arrays.stream(rows).flatMapToInt(IntStream::of).toArray();
    }
}
