package dev.cairn.bench.engines;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.runtime.internal.map.grid.Area;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.map.rules.Movement;

/** A* with 8 moves and the octile estimate. Weights are integers, so that ties are exact and go to the newest cell. With no target it is Dijkstra's algorithm. */
public final class GridAStar extends PlainSearch {
    /** Their ratio is a convergent of √2, good to twelve digits. */
    static final long STRAIGHT = 470_832;

    static final long DIAGONAL = 665_857;
    static final Movement MOVEMENT = new Movement(8, false, TurnMeasure.COUNT);

    private final GridShape shape;

    /** A bit for each step that a cell allows, so that the search tests neither walls nor borders. */
    private final byte[] steps;

    public GridAStar(CellGrid grid) {
        super(grid.shape().cells(), STRAIGHT);
        shape = grid.shape();
        steps = new byte[shape.cells()];
        update(Area.of(0, 0, shape.width(), shape.height()), grid);
    }

    /** Takes the walls in an area from another map. */
    public void update(Area area, CostMap walls) {
        Area near = area.grown(1, shape);
        for (int y = near.top(); y <= near.bottom(); y++) {
            for (int x = near.left(); x <= near.right(); x++)
                steps[shape.cell(x, y)] = (byte) MOVEMENT.steps(walls, x, y);
        }
    }

    static long weight(int direction) {
        return Direction.isDiagonal(direction) ? DIAGONAL : STRAIGHT;
    }

    @Override
    void expand(int cell, long weight, int target) {
        int dx = shape.x(cell) - shape.x(target);
        int dy = shape.y(cell) - shape.y(target);
        for (int rest = Byte.toUnsignedInt(steps[cell]); rest != 0; rest &= rest - 1) {
            int direction = Integer.numberOfTrailingZeros(rest);
            int next = cell + shape.stride(direction);
            long total = weight + weight(direction);
            if (improves(next, total))
                reach(
                        next,
                        cell,
                        total,
                        target == NO_TARGET
                                ? 0
                                : octile(
                                        Math.abs(dx + Direction.dx(direction)),
                                        Math.abs(dy + Direction.dy(direction))));
        }
    }

    private static long octile(int dx, int dy) {
        return Math.max(dx, dy) * STRAIGHT + Math.min(dx, dy) * (DIAGONAL - STRAIGHT);
    }
}
