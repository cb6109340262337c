package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.Body;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.map.rules.Radius;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Map;
import org.agrona.collections.Int2IntHashMap;

/** The changes to a grid as the user gave them. It applies the build's {@link Body}, and keeps the outcome in {@link #cells}. */
public final class ChangedGrid implements Changed {
    private static final int UNCHANGED = -1;

    private final BuiltGrid built;
    private final GridShape shape;
    private final Int2IntHashMap given = new Int2IntHashMap(UNCHANGED);
    private final ChangedCells cells;

    public ChangedGrid(BuiltGrid built) {
        this(new ChangedCells(built));
    }

    private ChangedGrid(ChangedCells cells) {
        this.cells = cells;
        built = cells.built();
        shape = built.shape();
    }

    public ChangedCells cells() {
        return cells;
    }

    /** Each changed cell with its cost before the body. */
    public Map<Integer, Integer> given() {
        return Collections.unmodifiableMap(given);
    }

    public void setCost(int x, int y, int cost) {
        requireCell(x, y);
        Costs.require(cost);
        boolean wasWall = inputCost(x, y) == CostMap.BLOCKED;
        if (cost == built.inputCost(x, y)) given.remove(shape.cell(x, y));
        else given.put(shape.cell(x, y), cost);
        if (built.body().fitsOneCell(built.pose())) cells.set(x, y, cost);
        else if (built.body().footprint().isLarge() || wasWall != (cost == CostMap.BLOCKED)) applyBodyAround(x, y);
        else if (cells.cost(x, y) != CostMap.BLOCKED) cells.set(x, y, cost);
    }

    /** Works out anew the places whose body can touch a cell, from a window that holds all those bodies. */
    private void applyBodyAround(int x, int y) {
        int reach =
                (int) Math.min(Radius.of(built.body().radius(), built.pose()).cells(), shape.longestSide());
        int across = reach + built.body().footprint().width() - 1;
        int down = reach + built.body().footprint().height() - 1;
        int left = Math.max(0, x - across - reach);
        int top = Math.max(0, y - down - reach);
        int columns = Math.min(shape.width(), x + reach + across + 1) - left;
        int rows = Math.min(shape.height(), y + reach + down + 1) - top;
        ByteBuffer window = ByteBuffer.allocate(columns * rows);
        built.body().apply((column, row) -> inputCost(left + column, top + row), built.pose(), columns, rows, window);
        for (int row = Math.max(0, y - down); row <= Math.min(shape.height() - 1, y + reach); row++) {
            for (int column = Math.max(0, x - across); column <= Math.min(shape.width() - 1, x + reach); column++)
                cells.set(column, row, window.get((row - top) * columns + column - left) & 0xFF);
        }
    }

    private int inputCost(int x, int y) {
        int cost = given.get(shape.cell(x, y));
        return cost == UNCHANGED ? built.inputCost(x, y) : cost;
    }

    private void requireCell(long x, long y) {
        if (x < 0 || x >= shape.width() || y < 0 || y >= shape.height())
            throw new IllegalArgumentException(
                    "the cell " + x + "," + y + " is outside the map of " + shape.width() + " x " + shape.height());
    }

    @Override
    public void reset(long x, long y) {
        requireCell(x, y);
        setCost((int) x, (int) y, built.inputCost((int) x, (int) y));
    }

    @Override
    public int size() {
        return given.size();
    }

    @Override
    public ChangedGrid copy() {
        ChangedGrid copy = new ChangedGrid(new ChangedCells(cells));
        given.forEachInt(copy.given::put);
        return copy;
    }
}
