package dev.cairn.runtime.internal.map.ray;

import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;

/**
 * A few bits for each cell of a grid, by tiles of 8 × 8 cells. A tile has a record with a <em>board</em> for each of those
 * bits: a long in which cell (x, y) is bit {@code 8 * y + x}. So one mask looks along a ray through the whole tile. Equal
 * tiles share their record, and empty ground or solid rock takes only the record's number.
 */
public final class Bitboards {
    public static final int SIDE_BITS = 3;
    public static final int SIDE = 1 << SIDE_BITS;

    /** By direction and bit: that cell, and those beyond it in its tile. */
    private static final long[] RAYS = new long[Direction.COUNT * Long.SIZE];

    static {
        for (int i = 0; i < RAYS.length; i++) {
            int direction = i / Long.SIZE;
            for (int x = i % SIDE, y = i / SIDE % SIDE;
                    (x | y) >>> SIDE_BITS == 0;
                    x += Direction.dx(direction), y += Direction.dy(direction)) RAYS[i] |= 1L << bit(x, y);
        }
    }

    private final Column tiles;
    private final Column boards;
    private final int boardsPerRecord;
    private final int tilesPerRow;

    /** The tiles are the numbers of their records, row by row. */
    public Bitboards(Column tiles, Column boards, int boardsPerRecord, GridShape shape) {
        this.tiles = tiles;
        this.boards = boards;
        this.boardsPerRecord = boardsPerRecord;
        tilesPerRow = tilesAlong(shape.width());
    }

    public static int tilesAlong(int cells) {
        return (cells + SIDE - 1) >>> SIDE_BITS;
    }

    /** Where a cell is in the boards of its tile. */
    public static int bit(int x, int y) {
        return (y & SIDE - 1) << SIDE_BITS | x & SIDE - 1;
    }

    public boolean has(int board, int x, int y) {
        return (boards.get(record(x, y) + board) >>> bit(x, y) & 1) != 0;
    }

    /**
     * How many steps lead from a cell to the first, itself included, that has a bit in either of two boards. If none of
     * the first {@code limit} cells has, it returns that many or more. Those cells must be on the map.
     */
    int stepsToBit(int board, int otherBoard, int x, int y, int direction, int limit) {
        int dx = Direction.dx(direction);
        int dy = Direction.dy(direction);
        int steps = 0;
        while (steps < limit) {
            int atX = x + steps * dx;
            int atY = y + steps * dy;
            long record = record(atX, atY);
            long ray = RAYS[direction * Long.SIZE + bit(atX, atY)];
            long hits = (boards.get(record + board) | boards.get(record + otherBoard)) & ray;
            // The first four directions lead to higher bits.
            if (hits != 0)
                return steps
                        + Long.bitCount(ray
                                & (direction < Direction.AXES
                                        ? Long.lowestOneBit(hits) - 1
                                        : -Long.highestOneBit(hits) << 1));
            steps += Long.bitCount(ray);
        }
        return steps;
    }

    private long record(int x, int y) {
        return tiles.get((y >> SIDE_BITS) * tilesPerRow + (x >> SIDE_BITS)) * boardsPerRecord;
    }
}
