package dev.cairn.runtime.internal.map.grid;

import dev.cairn.runtime.internal.file.memory.Column;

/**
 * A set of cells that also numbers its members in order: a bit vector with constant-time rank, in two bits a cell. Each
 * word covers 32 cells, with their bits in its low half and the count of all earlier members above.
 */
public record CellSet(Column words) {
    public static final int CELLS_PER_WORD = 32;

    public static long words(int cells) {
        return (cells + CELLS_PER_WORD - 1L) / CELLS_PER_WORD;
    }

    public boolean contains(int cell) {
        return (words.getInt(cell >>> 5) >>> cell & 1) != 0;
    }

    /** How many members come before a cell. */
    public int rank(int cell) {
        long word = words.get(cell >>> 5);
        return (int) (word >>> CELLS_PER_WORD) + Integer.bitCount((int) word & ((1 << cell) - 1));
    }
}
