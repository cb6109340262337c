package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.rules.AgentShape;
import dev.cairn.runtime.internal.map.rules.Radius;
import java.nio.ByteBuffer;

/**
 * The state of an overlay on a grid. It keeps each change as the user gave it, applies the build's {@link AgentShape},
 * and passes the outcome on to the {@link ChangedCells} that queries read. With a radius or a footprint, one change
 * works out a whole window of cells anew.
 */
public final class ChangedGrid extends ChangedInput {

    private final BuiltGrid built;
    private final ChangedCells cells;

    public ChangedGrid(BuiltGrid built) {
        this(new ChangedCells(built));
    }

    private ChangedGrid(ChangedCells cells) {
        super(cells.built().shape(), cells.built()::inputCost);
        this.cells = cells;
        built = cells.built();
    }

    public ChangedCells cells() {
        return cells;
    }

    @Override
    public void setCost(int x, int y, int cost) {
        boolean wasWall = shape.contains(x, y) && cost(x, y) == BLOCKED;
        super.setCost(x, y, cost);
        if (built.agent().fitsOneCell(built.pose())) cells.set(x, y, cost);
        else if (built.agent().footprint().isLarge() || wasWall != (cost == BLOCKED)) applyBodyAround(x, y);
        else if (cells.cost(x, y) != BLOCKED) cells.set(x, y, cost);
    }

    /**
     * Works out anew the places where an agent would touch a cell, from a window that holds all that it covers there.
     */
    private void applyBodyAround(int x, int y) {
        int reach =
                (int) Math.min(Radius.of(built.agent().radius(), built.pose()).cells(), shape.longestSide());
        int across = reach + built.agent().footprint().width() - 1;
        int down = reach + built.agent().footprint().height() - 1;
        int left = Math.max(0, x - across - reach);
        int top = Math.max(0, y - down - reach);
        int columns = Math.min(shape.width(), x + reach + across + 1) - left;
        int rows = Math.min(shape.height(), y + reach + down + 1) - top;
        ByteBuffer window = ByteBuffer.allocate(columns * rows);
        built.agent().apply((column, row) -> cost(left + column, top + row), built.pose(), columns, rows, window);
        for (int row = Math.max(0, y - down); row <= Math.min(shape.height() - 1, y + reach); row++) {
            for (int column = Math.max(0, x - across); column <= Math.min(shape.width() - 1, x + reach); column++)
                cells.set(column, row, window.get((row - top) * columns + column - left) & 0xFF);
        }
    }

    @Override
    public ChangedGrid copy() {
        ChangedGrid copy = new ChangedGrid(new ChangedCells(cells));
        given.forEachInt(copy.given::put);
        return copy;
    }
}
