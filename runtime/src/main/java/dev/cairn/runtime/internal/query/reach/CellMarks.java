package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.grid.GridShape;
import java.util.Arrays;

/**
 * A byte for each cell of a grid, which is 0 at first. It has a <em>page</em> of 32 × 32 cells only where a search has
 * been, so its memory follows the area that was reached and not the map. It keeps its pages when it is cleared.
 */
final class CellMarks {
    private static final int SIDE = 32;
    private static final int PAGE = SIDE * SIDE;

    private final GridShape shape;
    private final KeyNumbering pages = new KeyNumbering();
    private byte[] marks = new byte[4 * PAGE];

    CellMarks(GridShape shape) {
        this.shape = shape;
    }

    void clear() {
        pages.clear();
    }

    /** Where a cell's mark is kept. */
    int position(int x, int y) {
        int known = pages.size();
        int page = pages.add(shape.cell(x & -SIDE, y & -SIDE));
        if (page == known) begin(page);
        return page * PAGE + (y & SIDE - 1) * SIDE + (x & SIDE - 1);
    }

    int get(int position) {
        return marks[position];
    }

    void set(int position, int mark) {
        marks[position] = (byte) mark;
    }

    private void begin(int page) {
        if (page >= Integer.MAX_VALUE / PAGE) throw new OutOfMemoryError("a search has reached too many cells");
        if (page * PAGE == marks.length)
            marks = Arrays.copyOf(marks, Math.min(Integer.MAX_VALUE / PAGE, page + page / 2) * PAGE);
        Arrays.fill(marks, page * PAGE, (page + 1) * PAGE, (byte) 0);
    }
}
