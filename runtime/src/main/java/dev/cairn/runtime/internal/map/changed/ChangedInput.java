package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.grid.Area;
import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.CostMap;
import java.math.BigDecimal;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.agrona.collections.Int2IntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A grid's cells as the user gave them, before any radius or footprint: an original, and a hash map of the cells that
 * differ from it. The builder needs no more. Queries need a {@link ChangedGrid}.
 */
public sealed class ChangedInput implements ChangedMap, CostMap permits ChangedGrid {
    private static final int UNCHANGED = -1;

    final GridShape shape;
    final Int2IntHashMap given = new Int2IntHashMap(UNCHANGED);
    private final CostMap original;

    public ChangedInput(GridShape shape, CostMap original) {
        this.shape = shape;
        this.original = original;
    }

    /** The cell must be on the map. */
    @Override
    public final int cost(int x, int y) {
        int cost = given.get(shape.cell(x, y));
        return cost == UNCHANGED ? original.cost(x, y) : cost;
    }

    @Override
    public final void fill(int x, int y, int width, int height, int cost) {
        if (width < 0 || height < 0)
            throw new IllegalArgumentException("a rectangle cannot be " + width + " x " + height + " cells");
        Costs.require(cost);
        if (width == 0 || height == 0) return;
        requireCell(x, y);
        requireCell(x + (width - 1L), y + (height - 1L));
        fill(Area.of(x, y, width, height), cost);
    }

    /** The area is on the map, and not empty. */
    void fill(Area area, int cost) {
        for (int y = area.top(); y <= area.bottom(); y++) {
            for (int x = area.left(); x <= area.right(); x++) {
                if (cost == original.cost(x, y)) given.remove(shape.cell(x, y));
                else given.put(shape.cell(x, y), cost);
            }
        }
    }

    @Override
    public final void forEach(Consumer<Change> visitor) {
        given.forEachInt((cell, cost) -> visitor.accept(new Change(shape.x(cell), shape.y(cell), cost)));
    }

    @Override
    public final void setWeight(long from, long to, @Nullable BigDecimal weight) {
        throw new UnsupportedOperationException("the index holds a grid; change its cells");
    }

    @Override
    public final void reset(long x, long y) {
        requireCell(x, y);
        setCost((int) x, (int) y, original.cost((int) x, (int) y));
    }

    private void requireCell(long x, long y) {
        if (x < 0 || x >= shape.width() || y < 0 || y >= shape.height())
            throw new IllegalArgumentException(
                    "the cell " + x + "," + y + " is outside the map of " + shape.width() + " x " + shape.height(),
                    new NoSuchElementException());
    }

    @Override
    public final void addAll(ChangedMap other) {
        ((ChangedInput) other).given.forEachInt((cell, cost) -> setCost(shape.x(cell), shape.y(cell), cost));
    }

    @Override
    public final int size() {
        return given.size();
    }

    @Override
    public ChangedInput copy() {
        ChangedInput copy = new ChangedInput(shape, original);
        copy.addAll(this);
        return copy;
    }
}
