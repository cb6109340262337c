package dev.cairn.builder.internal.input.map;

import dev.cairn.builder.internal.work.Memory;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.number.GridSize;
import java.nio.ByteBuffer;

/** Collects a grid row by row. It grows with the rows that really arrive, whatever a header claims. */
public final class GridRows {
    private final int width;
    private ByteBuffer costs = ByteBuffer.allocateDirect(0);
    private int height;

    public GridRows(int width) {
        this.width = width;
    }

    /** Refuses a grid that is past the limits, or too large to collect. */
    public static void requireRoom(long width, long height, String where) throws BadInput {
        String fault = GridSize.fault(width, height);
        if (fault != null) throw new BadInput(where, fault);
        // Growing holds the old rows beside room for twice as many.
        Memory.require(3 * width * height, where, "a grid of " + width + " x " + height);
    }

    public int height() {
        return height;
    }

    /** Adds a row of costs. The caller keeps the grid within its {@linkplain #requireRoom limits}. */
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
