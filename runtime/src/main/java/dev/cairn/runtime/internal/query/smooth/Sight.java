package dev.cairn.runtime.internal.query.smooth;

import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.CostMap;

/**
 * Follows the straight line between the centres of two cells, through every cell that it touches. The line is a row of
 * straight steps, with a diagonal one wherever it passes exactly through a corner, and is clear if the rules allow each. It belongs to one router.
 */
public final class Sight {
    public static final int NONE = -1;

    private int obstacle;

    /** The cost of the line from an open cell, or infinity unless it is clear. Each cell counts for the length of the line within it. */
    public double cost(ChangedCells cells, int from, int to) {
        GridShape shape = cells.built().shape();
        int x = shape.x(from);
        int y = shape.y(from);
        int across = Math.abs(shape.x(to) - x);
        int down = Math.abs(shape.y(to) - y);
        int sideways = Direction.of(shape.x(to) - x, 0);
        int lengthways = Direction.of(0, shape.y(to) - y);
        int diagonal = Direction.of(shape.x(to) - x, shape.y(to) - y);
        // Time runs from 0 to the end, in units that make the line meet every border at a whole number.
        long columnTime = 2L * Math.max(1, down);
        long rowTime = 2L * Math.max(1, across);
        long end = columnTime * rowTime / 2;
        long nextColumn = across == 0 ? end : columnTime / 2;
        long nextRow = down == 0 ? end : rowTime / 2;
        int first = cells.cost(x, y);
        int cost = first;
        double extra = 0;
        obstacle = NONE;
        for (long now; (now = Math.min(nextColumn, nextRow)) < end; ) {
            int direction = nextColumn == nextRow ? diagonal : now == nextColumn ? sideways : lengthways;
            if (now == nextColumn) nextColumn += columnTime;
            if (now == nextRow) nextRow += rowTime;
            int next = cells.cost(x + Direction.dx(direction), y + Direction.dy(direction));
            boolean isClear = next != CostMap.BLOCKED && allows(cells, x, y, direction);
            x += Direction.dx(direction);
            y += Direction.dy(direction);
            if (next == cost && isClear) continue;
            if (!isClear || (next > first && obstacle == NONE)) obstacle = shape.cell(x, y);
            if (!isClear) return Double.POSITIVE_INFINITY;
            extra += (double) (next - cost) * (end - now) / end;
            cost = next;
        }
        return (first + extra) * Math.sqrt((double) shape.squaredDistance(from, to));
    }

    /** The cell that stopped the last line, or else the first on it that costs more than its start, or {@link #NONE}. */
    int obstacle() {
        return obstacle;
    }

    /** With four moves there is no diagonal step, so both ways round a corner must be open. */
    private static boolean allows(ChangedCells cells, int x, int y, int direction) {
        BuiltGrid built = cells.built();
        int cell = built.shape().cell(x, y);
        if (!Direction.isDiagonal(direction)) return !built.closedSteps().close(cell, direction);
        if (!built.movement().allows(cells, x, y, direction)) return false;
        if (built.movement().moves() == 8) return !built.closedSteps().close(cell, direction);
        return isOpenRound(built, cell, direction, -1) && isOpenRound(built, cell, direction, 1);
    }

    private static boolean isOpenRound(BuiltGrid built, int cell, int diagonal, int side) {
        int first = Direction.rotate(diagonal, side);
        return !built.closedSteps().close(cell, first)
                && !built.closedSteps().close(cell + built.shape().stride(first), Direction.rotate(diagonal, -side));
    }
}
