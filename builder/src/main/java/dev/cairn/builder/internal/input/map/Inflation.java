package dev.cairn.builder.internal.input.map;

import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.AgentShape;
import java.nio.ByteBuffer;

/** Applies a {@link AgentShape} to a whole grid. */
public final class Inflation {
    private Inflation() {}

    public static CellGrid of(CellGrid grid, AgentShape agent) {
        if (agent.fitsOneCell(grid.pose())) return grid;
        GridShape shape = grid.shape();
        ByteBuffer costs = ByteBuffer.allocateDirect(shape.cells());
        agent.apply(grid, grid.pose(), shape.width(), shape.height(), costs);
        return new CellGrid(shape, costs).like(grid);
    }

    /**
     * A grid that a round agent inflates to this one: it has a wall wherever the whole disc is blocked, and else costs
     * 1.
     */
    public static CellGrid undo(CellGrid inflated, AgentShape round) {
        CellGrid walls = of(inflated.map(cell -> inflated.isOpen(cell) ? CellGrid.BLOCKED : 1), round);
        return inflated.map(cell -> walls.isOpen(cell) ? CellGrid.BLOCKED : 1);
    }
}
