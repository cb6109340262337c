package dev.cairn.runtime.internal.query.cells;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.grid.Metric;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;

/**
 * Tells in which of the {@link CellPages} a square of the map is kept. A page that is <em>retired</em> is free for
 * another square, and leaves a bit for each cell that the search had settled, in case it comes back.
 */
final class PageTable {
    static final int ABSENT = -1;

    private final int cellsPerPage;
    private final KeyNumbering squares = new KeyNumbering();

    /** By square, its page, and where its bits begin. Either may be {@link #ABSENT}. */
    private final IntArrayList pages = new IntArrayList();

    private final IntArrayList firstWords = new IntArrayList();

    /** By page, its square or {@link #ABSENT}. */
    private final IntArrayList owners = new IntArrayList();

    private final IntArrayList freePages = new IntArrayList();
    private final LongArrayList settled = new LongArrayList();

    PageTable(int cellsPerPage) {
        this.cellsPerPage = cellsPerPage;
    }

    void clear() {
        squares.clear();
        pages.clear();
        firstWords.clear();
        owners.clear();
        freePages.clear();
        settled.clear();
    }

    /** How many pages are in use. */
    int size() {
        return owners.size() - freePages.size();
    }

    /** All of them are below this. */
    int extent() {
        return owners.size();
    }

    boolean hasRetired() {
        return !settled.isEmpty();
    }

    boolean isInUse(int page) {
        return owners.getInt(page) != ABSENT;
    }

    /** The page of the square with this top left cell, or {@link #ABSENT}. */
    int find(int origin) {
        int square = squares.find(origin);
        return square == KeyNumbering.ABSENT ? ABSENT : pages.getInt(square);
    }

    /** Gives a page to a square that has none. */
    int add(int origin) {
        int square = squares.add(origin);
        if (square == pages.size()) {
            pages.pushInt(ABSENT);
            firstWords.pushInt(ABSENT);
        }
        if (freePages.isEmpty()) {
            freePages.pushInt(owners.size());
            owners.pushInt(ABSENT);
        }
        int page = freePages.popInt();
        owners.setInt(page, square);
        pages.setInt(square, page);
        return page;
    }

    /** The weights are those of all pages. */
    void retire(int page, long[] weights) {
        int square = owners.getInt(page);
        if (firstWords.getInt(square) == ABSENT) {
            firstWords.setInt(square, settled.size());
            for (int cell = 0; cell < cellsPerPage; cell += Long.SIZE) settled.pushLong(0);
        }
        for (int cell = 0; cell < cellsPerPage; cell += Long.SIZE) {
            long bits = 0;
            for (int i = 0; i < Long.SIZE; i++)
                bits |= weights[page * cellsPerPage + cell + i] - Metric.INFINITE >>> Long.SIZE - 1 << i;
            settled.setLong(firstWords.getInt(square) + cell / Long.SIZE, bits);
        }
        pages.setInt(square, ABSENT);
        owners.setInt(page, ABSENT);
        freePages.pushInt(page);
    }

    /** Gives the cells that were settled before a square was retired a weight that no step can beat. */
    void restoreSettled(int page, long[] weights) {
        int first = firstWords.getInt(owners.getInt(page));
        for (int cell = 0; first != ABSENT && cell < cellsPerPage; cell++) {
            if ((settled.getLong(first + cell / Long.SIZE) >>> cell & 1) != 0) weights[page * cellsPerPage + cell] = 0;
        }
    }
}
