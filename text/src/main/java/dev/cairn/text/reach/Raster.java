package dev.cairn.text.reach;

import org.agrona.collections.Long2LongHashMap;

/**
 * A set of cells on an unbounded plane. It hashes tiles of 8 × 8 cells, each one word whose bytes are its rows, so its
 * memory follows the cells that it has and it can be grown or shrunk a tile at a time.
 */
final class Raster {
    private static final int TILE_BITS = 3;
    private static final int SIDE = 1 << TILE_BITS;
    private static final long WEST_COLUMN = 0x0101_0101_0101_0101L;
    private static final long SOUTH_ROW = 0xFF;

    /** An empty tile is absent. */
    private final Long2LongHashMap tiles = new Long2LongHashMap(0);

    /** The last tile that was asked for, which spares a line the hashing for most of its cells. */
    private long lastKey;

    private long lastTile;

    interface Visitor {
        void visit(int x, int y);
    }

    /** @param edge the cells of a tile that have no neighbour in it to the west, or to the south */
    private record Axis(long keyStep, int bitStep, long edge) {
        static final Axis EAST = new Axis(key(SIDE, 0), 1, WEST_COLUMN);
        static final Axis NORTH = new Axis(key(0, SIDE), SIDE, SOUTH_ROW);

        /** The cells of a tile whose neighbour before them, to the west or the south, is in the set. */
        long after(long before, long tile) {
            return (tile << bitStep & ~edge) | (before >>> (SIDE - 1) * bitStep & edge);
        }

        /** The same for the neighbour after them. */
        long before(long tile, long after) {
            return (tile & ~edge) >>> bitStep | (after & edge) << (SIDE - 1) * bitStep;
        }
    }

    /** Keys add as their tiles' positions do. */
    private static long key(int x, int y) {
        return ((long) (y >> TILE_BITS) << Integer.SIZE) + (x >> TILE_BITS);
    }

    private static long bit(int x, int y) {
        return 1L << ((y & SIDE - 1) * SIDE + (x & SIDE - 1));
    }

    int tiles() {
        return tiles.size();
    }

    boolean contains(int x, int y) {
        if (key(x, y) != lastKey) {
            lastKey = key(x, y);
            lastTile = tiles.get(lastKey);
        }
        return (lastTile & bit(x, y)) != 0;
    }

    void add(int x, int y) {
        if (!contains(x, y)) addAll(lastKey, bit(x, y));
    }

    private void addAll(long key, long cells) {
        if (cells == 0) return;
        lastKey = key;
        lastTile = tiles.get(key) | cells;
        tiles.put(key, lastTile);
    }

    /** With cells of twice the side. */
    Raster coarser() {
        Raster coarse = new Raster();
        tiles.forEachLong((key, tile) -> forEach(key, tile, (x, y) -> coarse.add(x >> 1, y >> 1)));
        return coarse;
    }

    /** With each cell's eight neighbours. */
    Raster dilated() {
        return dilated(Axis.EAST).dilated(Axis.NORTH);
    }

    private Raster dilated(Axis axis) {
        Raster larger = new Raster();
        tiles.forEachLong((key, tile) -> {
            larger.addAll(key - axis.keyStep(), axis.before(0, tile));
            larger.addAll(key, tile | axis.before(tile, 0) | axis.after(0, tile));
            larger.addAll(key + axis.keyStep(), axis.after(tile, 0));
        });
        return larger;
    }

    /** The cells that have all eight neighbours. */
    Raster eroded() {
        return eroded(Axis.EAST).eroded(Axis.NORTH);
    }

    private Raster eroded(Axis axis) {
        Raster smaller = new Raster();
        tiles.forEachLong((key, tile) -> smaller.addAll(
                key,
                tile
                        & axis.after(tiles.get(key - axis.keyStep()), tile)
                        & axis.before(tile, tiles.get(key + axis.keyStep()))));
        return smaller;
    }

    /** Shows the cells that have no neighbour to the west. */
    void forEachWestEdge(Visitor visitor) {
        Axis axis = Axis.EAST;
        tiles.forEachLong((key, tile) ->
                forEach(key, tile & ~axis.after(tiles.get(key - axis.keyStep()), tile), visitor));
    }

    private static void forEach(long key, long cells, Visitor visitor) {
        int west = (int) key << TILE_BITS;
        int south = (int) (key - (int) key >> Integer.SIZE) << TILE_BITS;
        for (long rest = cells; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            visitor.visit(west + bit % SIDE, south + bit / SIDE);
        }
    }
}
