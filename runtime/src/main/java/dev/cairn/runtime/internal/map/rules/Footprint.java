package dev.cairn.runtime.internal.map.rules;

import java.nio.ByteBuffer;

/** A rectangle of cells that a traveller covers. The traveller's place is the top left one. */
public record Footprint(int width, int height) {
    public static final Footprint ONE_CELL = new Footprint(1, 1);

    /** Reads what {@link #toString} gives. */
    static Footprint parse(String text) {
        int cross = text.indexOf('x');
        return new Footprint(
                Integer.parseInt(text, 0, cross, 10), Integer.parseInt(text, cross + 1, text.length(), 10));
    }

    public boolean isLarge() {
        return width > 1 || height > 1;
    }

    /**
     * Gives each cell of a rectangle the highest cost under it, or blocks it if one is blocked or outside. Each pass
     * doubles what a cell stands for.
     */
    void cover(ByteBuffer costs, int columns, int rows) {
        for (long done = 1; done < width; done *= 2) widen(costs, columns, rows, (int) Math.min(done, width - done), 0);
        for (long done = 1; done < height; done *= 2)
            widen(costs, columns, rows, 0, (int) Math.min(done, height - done));
    }

    private static void widen(ByteBuffer costs, int columns, int rows, int right, int down) {
        for (int y = 0, cell = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++, cell++) {
                int own = costs.get(cell) & 0xFF;
                int other = x < columns - right && y < rows - down
                        ? costs.get(cell + down * columns + right) & 0xFF
                        : CostMap.BLOCKED;
                costs.put(cell, (byte)
                        (Math.min(own, other) == CostMap.BLOCKED ? CostMap.BLOCKED : Math.max(own, other)));
            }
        }
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
