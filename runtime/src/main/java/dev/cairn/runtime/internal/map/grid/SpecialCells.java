package dev.cairn.runtime.internal.map.grid;

/**
 * The cells that cannot be left and entered as their costs say: those with {@link ClosedSteps}, and the ends of {@link Portals}.
 *
 * <p>To the corner graph, each is ground of a cost that no other cell has. So it and its neighbours are nodes, its steps are
 * edges of their own, and every ray and leg can still be travelled both ways.
 */
public record SpecialCells(GridShape shape, ClosedSteps closedSteps, Portals portals) {
    public boolean exist() {
        return closedSteps.exist() || portals.exist();
    }

    public boolean contains(int cell) {
        return closedSteps.closedFrom(cell) != 0 || portals.isEnd(cell);
    }

    /** Whether a cell or one of its neighbours is one. */
    public boolean areNear(int x, int y) {
        if (!exist()) return false;
        for (int row = y - 1; row <= y + 1; row++) {
            for (int column = x - 1; column <= x + 1; column++) {
                if (shape.contains(column, row) && contains(shape.cell(column, row))) return true;
            }
        }
        return false;
    }
}
