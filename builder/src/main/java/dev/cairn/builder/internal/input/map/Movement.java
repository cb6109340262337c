package dev.cairn.builder.internal.input.map;

import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;

/**
 * The rules for travel on a grid.
 *
 * @param moves 4 or 8
 * @param cutsCorners whether one open cell beside a diagonal step is enough
 */
public record Movement(int moves, boolean cutsCorners, TurnMeasure turns) {
    /** The eighths of a circle between neighbouring directions of travel. */
    public int spacing() {
        return Direction.COUNT / moves;
    }

    /** Whether these rules make a grid plain: no cost above 1, and no cut corner. */
    public boolean isPlainOn(CellGrid grid) {
        return grid.isUniform() && !cutsCorners;
    }

    /** Whether a step from an open cell is allowed. */
    public boolean allows(CellGrid grid, int x, int y, int direction) {
        int toX = x + Direction.dx(direction);
        int toY = y + Direction.dy(direction);
        if (!grid.isOpen(toX, toY)) return false;
        if (!Direction.isDiagonal(direction)) return true;
        return cutsCorners ? grid.isOpen(toX, y) || grid.isOpen(x, toY) : grid.isOpen(toX, y) && grid.isOpen(x, toY);
    }
}
