package dev.cairn.runtime.internal.map.rules;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;

/**
 * The rules for travel on a grid.
 *
 * @param moves 4 or 8
 * @param cutsCorners whether one open cell beside a diagonal step is enough
 */
public record Movement(int moves, boolean cutsCorners, TurnMeasure turns) {
    public static Movement of(IndexFile file, Places places) {
        return new Movement(places.freespace().moves(), file.get(Parameter.CUTS_CORNERS) != 0, places.turnMeasure());
    }

    /** The eighths of a circle between neighbouring directions of travel. */
    public int spacing() {
        return Direction.COUNT / moves;
    }

    /** Whether a step from an open cell is allowed. */
    public boolean allows(CostMap grid, int x, int y, int direction) {
        int toX = x + Direction.dx(direction);
        int toY = y + Direction.dy(direction);
        if (grid.cost(toX, toY) == CostMap.BLOCKED) return false;
        return !Direction.isDiagonal(direction) || passesBetween(grid.cost(toX, y), grid.cost(x, toY));
    }

    /** Whether a diagonal step may have cells of these costs on its two sides. */
    boolean passesBetween(int one, int other) {
        return passesBetween(one != CostMap.BLOCKED, other != CostMap.BLOCKED);
    }

    public boolean passesBetween(boolean isOneOpen, boolean isOtherOpen) {
        return cutsCorners ? isOneOpen || isOtherOpen : isOneOpen && isOtherOpen;
    }

    /** A bit for each direction in which a step from a cell is allowed. */
    public int steps(CostMap grid, int x, int y) {
        if (grid.cost(x, y) == CostMap.BLOCKED) return 0;
        int steps = 0;
        for (int direction = 0; direction < Direction.COUNT; direction += spacing()) {
            if (allows(grid, x, y, direction)) steps |= 1 << direction;
        }
        return steps;
    }
}
