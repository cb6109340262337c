package dev.cairn.runtime.internal.query.smooth;

import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.CostMap;

/**
 * Follows the straight line between the centres of two cells, through every cell that it touches. The line is a row of
 * straight steps, with a diagonal one wherever it passes exactly through a corner, and is clear if the rules allow each.
 */
public final class Sight {
    private Sight() {}

    /** The cost of the line, or infinity unless it is clear. Each cell counts for the length of the line within it. */
    public static double cost(ChangedCells cells, int from, int to) {
        BuiltGrid built = cells.built();
        if (hasOnlyWalls(cells))
            return touchesAWall(built, from, to) ? Double.POSITIVE_INFINITY : length(built.shape(), from, to);
        return costCellByCell(cells, from, to);
    }

    private static boolean hasOnlyWalls(ChangedCells cells) {
        BuiltGrid built = cells.built();
        return cells.areAsBuilt()
                && !built.hasCosts()
                && !built.closedSteps().exist()
                && !built.movement().cutsCorners();
    }

    private static double length(GridShape shape, int from, int to) {
        return Math.sqrt((double) shape.squaredDistance(from, to));
    }

    /** Tests all the cells that the line touches in a row at once, which is about twice as fast as going from cell to cell. */
    private static boolean touchesAWall(BuiltGrid built, int from, int to) {
        GridShape shape = built.shape();
        int left = shape.x(from) <= shape.x(to) ? from : to;
        int right = left == from ? to : from;
        int x = shape.x(left);
        int y = shape.y(left);
        int across = shape.x(right) - x;
        int dy = Integer.signum(shape.y(right) - y);
        // The line leaves each row at a fraction over this denominator, in cells from the left edge of its first one.
        long denominator = 2L * Math.abs(shape.y(right) - y);
        long numerator = across + denominator / 2;
        int first = 0;
        for (int lastRow = shape.y(right); y != lastRow; y += dy, numerator += 2L * across) {
            int last = (int) (numerator / denominator);
            if (!built.areOpen(x + first, y, last - first + 1)) return true;
            // Through a corner, it touches the cells on both sides in both rows.
            first = last * denominator == numerator ? last - 1 : last;
        }
        return !built.areOpen(x + first, y, across - first + 1);
    }

    private static double costCellByCell(ChangedCells cells, int from, int to) {
        GridShape shape = cells.built().shape();
        int x = shape.x(from);
        int y = shape.y(from);
        int across = Math.abs(shape.x(to) - x);
        int down = Math.abs(shape.y(to) - y);
        int dx = Integer.signum(shape.x(to) - x);
        int dy = Integer.signum(shape.y(to) - y);
        // Time runs from 0 to the end, in units that make the line meet every border at a whole number.
        long columnTime = 2L * Math.max(1, down);
        long rowTime = 2L * Math.max(1, across);
        long end = columnTime * rowTime / 2;
        long nextColumn = across == 0 ? end : columnTime / 2;
        long nextRow = down == 0 ? end : rowTime / 2;
        boolean hasClosedSteps = cells.built().closedSteps().exist();
        boolean isAsBuilt = cells.areAsBuilt();
        int cost = cells.cost(x, y);
        if (cost == CostMap.BLOCKED) return Double.POSITIVE_INFINITY;
        double mean = cost;
        for (long now; (now = Weights.min(nextColumn, nextRow)) < end; ) {
            // Which border comes first cannot be predicted, so these are masks and not branches.
            int newColumn = (int) (nextColumn - now - 1 >> Long.SIZE - 1);
            int newRow = (int) (nextRow - now - 1 >> Long.SIZE - 1);
            if (((newColumn & newRow) != 0 || hasClosedSteps)
                    && !allows(cells, x, y, Direction.of(dx & newColumn, dy & newRow))) return Double.POSITIVE_INFINITY;
            x += dx & newColumn;
            y += dy & newRow;
            nextColumn += columnTime & newColumn;
            nextRow += rowTime & newRow;
            int next = isAsBuilt ? cells.built().cost(shape.cell(x, y)) : cells.cost(x, y);
            if (next == cost) continue;
            if (next == CostMap.BLOCKED) return Double.POSITIVE_INFINITY;
            mean += (double) (next - cost) * (end - now) / end;
            cost = next;
        }
        return mean * length(shape, from, to);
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
