package dev.cairn.builder.internal.input.map;

import dev.cairn.builder.internal.work.Memory;
import dev.cairn.runtime.internal.map.grid.GridShape;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Collects a grid row by row. It grows with the rows that really arrive, whatever a header claims. */
public final class GridRows {
    private final int width;
    private ByteBuffer costs = ByteBuffer.allocateDirect(0);
    private int height;

    public GridRows(int width) {
        this.width = width;
    }

    /** Why a grid of this size cannot be collected, or null if it can. */
    public static @Nullable String fault(long width, long height) {
        String fault = CellGrid.faultOfSize(width, height);
        // Growing holds the old rows beside room for twice as many.
        return fault != null ? fault : Memory.fault(3 * width * height, "a grid of " + width + " x " + height);
    }

    public int height() {
        return height;
    }

    /** Adds a row of costs. The caller keeps the grid within its {@linkplain CellGrid#faultOfSize limits}. */
    public void add(byte[] row) {
        if (costs.remaining() < width) {
            int capacity = (int) Math.min(GridShape.MAX_CELLS, 2L * costs.capacity() + width);
            costs = ByteBuffer.allocateDirect(capacity).put(costs.flip());
        }
        costs.put(row, 0, width);
        height++;
    }

    public CellGrid toGrid() {
        return new CellGrid(new GridShape(width, height), costs.clear());
    }
}
