package dev.cairn.runtime.internal.map.grid;

/** A rectangle of cells, with its last column and row. It is empty if they come before the first. */
public record Area(int left, int top, int right, int bottom) {
    public static final Area EMPTY =
            new Area(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE);

    public static Area of(int x, int y, int width, int height) {
        return new Area(x, y, x + width - 1, y + height - 1);
    }

    public int width() {
        return right - left + 1;
    }

    public int height() {
        return bottom - top + 1;
    }

    /** The least that holds it and a cell. */
    public Area with(int x, int y) {
        return new Area(Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y));
    }

    /** It with so many more columns and rows on each side, as far as the map goes. */
    public Area grown(int before, int above, int after, int below, GridShape map) {
        return new Area(
                Math.max(0, left - before),
                Math.max(0, top - above),
                Math.min(map.width() - 1, right + after),
                Math.min(map.height() - 1, bottom + below));
    }

    public Area grown(int margin, GridShape map) {
        return grown(margin, margin, margin, margin, map);
    }

    /** The weight of the way to it from a cell on an empty grid. */
    public long weightFrom(int cell, Freespace freespace) {
        int x = freespace.shape().x(cell);
        int y = freespace.shape().y(cell);
        return freespace.weightOf(
                Math.max(0, Math.max(left - x, x - right)), Math.max(0, Math.max(top - y, y - bottom)));
    }
}
