package dev.cairn.builder.internal.input.map;

import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Pose;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Keeps a round robot off the walls, in time that does not depend on its radius. */
public final class Inflation {
    /** A radius in metres that is meant to be a whole number of cells must not fall short of it by rounding. */
    private static final double NUDGE = 1e-9;

    private Inflation() {}

    /** Blocks each cell whose centre is within a radius of a blocked cell's: in metres if the grid has a pose, else in cells. */
    public static CellGrid of(CellGrid grid, double radius) {
        double cells = inCells(radius, grid.pose());
        if (cells < 1) return grid;
        GridShape shape = grid.shape();
        GridRows rows = new GridRows(shape.width());
        int[] above = new int[shape.width()];
        int[] below = new int[shape.width()];
        Arrays.fill(above, -1);
        int[] reach = new int[shape.width()];
        byte[] row = new byte[shape.width()];
        for (int y = 0; y < shape.height(); y++) {
            for (int x = 0; x < row.length; x++) {
                if (!grid.isOpen(x, y)) above[x] = y;
                while (below[x] < y || grid.isOpen(x, below[x])) below[x]++;
                double gap = Math.min(
                        above[x] < 0 ? Double.POSITIVE_INFINITY : y - above[x],
                        below[x] == shape.height() ? Double.POSITIVE_INFINITY : below[x] - y);
                reach[x] = gap > cells ? -1 : (int) Math.min(row.length, Math.sqrt(cells * cells - gap * gap));
            }
            spread(reach);
            for (int x = 0; x < row.length; x++)
                row[x] = (byte) (reach[x] >= 0 ? CellGrid.BLOCKED : grid.cost(shape.cell(x, y)));
            rows.add(row);
        }
        return rows.toGrid().at(grid.pose());
    }

    /** A radius as the greatest distance between centres that it covers. Below 1 it changes nothing. */
    public static double inCells(double radius, @Nullable Pose pose) {
        return radius / (pose == null ? 1 : pose.resolution()) + NUDGE;
    }

    /** A grid that inflates to this one: it has a wall wherever a robot's whole disc is blocked, and else costs 1. */
    public static CellGrid undo(CellGrid inflated, double radius) {
        CellGrid walls = of(inflated.map(cell -> inflated.isOpen(cell) ? CellGrid.BLOCKED : 1), radius);
        return inflated.map(cell -> walls.isOpen(cell) ? CellGrid.BLOCKED : 1);
    }

    /** Each column's nearest wall covers so many cells to either side in this row. */
    private static void spread(int[] reach) {
        for (int x = 1; x < reach.length; x++) reach[x] = Math.max(reach[x], reach[x - 1] - 1);
        for (int x = reach.length - 2; x >= 0; x--) reach[x] = Math.max(reach[x], reach[x + 1] - 1);
    }
}
