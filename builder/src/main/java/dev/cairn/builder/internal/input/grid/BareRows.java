package dev.cairn.builder.internal.input.grid;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.GridRows;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.SkipLimit;

/** The rows of a grid that has no header, so that the first says how wide all are. */
final class BareRows {
    private final Lines lines;
    private final SkipLimit skips;
    private final GridRows rows;
    private final byte[] row;
    private long gap;
    private boolean hasToldOfGap;

    BareRows(Lines lines, int width) throws BadInput {
        GridRows.requireRoom(width, 1, lines.where());
        this.lines = lines;
        skips = new SkipLimit(lines);
        rows = new GridRows(width);
        row = new byte[width];
    }

    /** The row to fill, for a line that has so many cells. */
    byte[] next(int cells) throws BadInput {
        if (cells != row.length) throw lines.error("the row has " + cells + " cells, but the first has " + row.length);
        return row;
    }

    void add() throws BadInput {
        if (gap > 0 && !hasToldOfGap) lines.notice(gap, "passed over blank lines between the rows");
        hasToldOfGap |= gap > 0;
        GridRows.requireRoom(row.length, rows.height() + 1L, lines.where());
        rows.add(row);
        skips.renew();
    }

    void skip(String line) throws BadInput {
        if (gap == 0 && rows.height() > 0 && line.isBlank()) gap = lines.number();
        skips.skip(line);
    }

    CellGrid toGrid() {
        return rows.toGrid();
    }
}
