package dev.cairn.builder.internal.input.map;

import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.Body;
import java.nio.ByteBuffer;

/** Applies a {@link Body} to a whole grid. */
public final class Inflation {
    private Inflation() {}

    public static CellGrid of(CellGrid grid, Body body) {
        if (body.fitsOneCell(grid.pose())) return grid;
        GridShape shape = grid.shape();
        ByteBuffer costs = ByteBuffer.allocateDirect(shape.cells());
        body.apply(grid, grid.pose(), shape.width(), shape.height(), costs);
        return new CellGrid(shape, costs).at(grid.pose()).linked(grid.links());
    }

    /** A grid that a round body inflates to this one: it has a wall wherever the whole disc is blocked, and else costs 1. */
    public static CellGrid undo(CellGrid inflated, Body round) {
        CellGrid walls = of(inflated.map(cell -> inflated.isOpen(cell) ? CellGrid.BLOCKED : 1), round);
        return inflated.map(cell -> walls.isOpen(cell) ? CellGrid.BLOCKED : 1);
    }
}
