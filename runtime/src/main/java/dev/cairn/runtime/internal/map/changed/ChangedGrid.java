package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.CostMap;
import java.util.Collections;
import java.util.Map;
import org.agrona.collections.Int2IntHashMap;

/** The changes to a grid as the user gave them. It applies the build's radius, and keeps the outcome in {@link #cells}. */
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

    /** Each changed cell with its cost before the radius. */
    public Map<Integer, Integer> given() {
        return Collections.unmodifiableMap(given);
    }

    public void setCost(int x, int y, int cost) {
        requireCell(x, y);
        Costs.require(cost);
        boolean wasWall = inputCost(x, y) == CostMap.BLOCKED;
        if (cost == built.inputCost(x, y)) given.remove(shape.cell(x, y));
        else given.put(shape.cell(x, y), cost);
        if (!built.radius().blocksNeighbours()) cells.set(x, y, cost);
        else if (wasWall != (cost == CostMap.BLOCKED)) inflateAround(x, y);
        else if (cells.cost(x, y) != CostMap.BLOCKED) cells.set(x, y, cost);
    }

    /** A wall decides about the cells within the radius, and about those, the walls within twice the radius do. */
    private void inflateAround(int centreX, int centreY) {
        int reach = (int) Math.min(built.radius().cells(), shape.longestSide());
        int left = Math.max(0, centreX - 2 * reach);
        int top = Math.max(0, centreY - 2 * reach);
        int width = Math.min(shape.width(), centreX + 2 * reach + 1) - left;
        int height = Math.min(shape.height(), centreY + 2 * reach + 1) - top;
        built.radius().sweep((x, y) -> inputCost(left + x, top + y), width, height, (row, covered) -> {
            int y = top + row;
            if (Math.abs(y - centreY) > reach) return;
            for (int x = Math.max(0, centreX - reach); x <= Math.min(shape.width() - 1, centreX + reach); x++)
                cells.set(x, y, covered[x - left] >= 0 ? CostMap.BLOCKED : inputCost(x, y));
        });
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
