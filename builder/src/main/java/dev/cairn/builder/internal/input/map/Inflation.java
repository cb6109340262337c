package dev.cairn.builder.internal.input.map;

import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.Radius;

/** Applies a {@link Radius} to a whole grid. */
public final class Inflation {
    private Inflation() {}

    /** The radius is in metres if the grid has a pose, else in cells. */
    public static CellGrid of(CellGrid grid, double radius) {
        Radius robot = Radius.of(radius, grid.pose());
        if (!robot.blocksNeighbours()) return grid;
        GridShape shape = grid.shape();
        GridRows rows = new GridRows(shape.width());
        byte[] row = new byte[shape.width()];
        robot.sweep(grid, shape.width(), shape.height(), (y, covered) -> {
            for (int x = 0; x < row.length; x++) row[x] = (byte) (covered[x] >= 0 ? CellGrid.BLOCKED : grid.cost(x, y));
            rows.add(row);
        });
        return rows.toGrid().at(grid.pose());
    }

    /** A grid that inflates to this one: it has a wall wherever a robot's whole disc is blocked, and else costs 1. */
    public static CellGrid undo(CellGrid inflated, double radius) {
        CellGrid walls = of(inflated.map(cell -> inflated.isOpen(cell) ? CellGrid.BLOCKED : 1), radius);
        return inflated.map(cell -> walls.isOpen(cell) ? CellGrid.BLOCKED : 1);
    }
}
