package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.ray.Bitboards;
import dev.cairn.runtime.internal.map.ray.TiledClearances;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Works out the {@link TiledClearances} of a corner graph, and writes them. */
final class RayTiles {
    private static final int SIDE = Bitboards.SIDE;
    private static final int TILES_PER_BAND = 1 << 14;

    private final Corners corners;
    private final RaySweep rays;
    private final GridShape shape;
    private final int spacing;
    private final int[] cells;
    private final byte[] axes;
    private final int tilesPerRow;
    private final int tileRows;

    /** The cells are the nodes, in rising order, and the axes their {@link Corners#grazingAxes}. */
    RayTiles(Corners corners, RaySweep rays, int[] cells, byte[] axes) {
        this.corners = corners;
        this.rays = rays;
        this.cells = cells;
        this.axes = axes;
        shape = corners.grid().shape();
        spacing = corners.movement().spacing();
        tilesPerRow = Bitboards.tilesAlong(shape.width());
        tileRows = Bitboards.tilesAlong(shape.height());
    }

    TiledClearances write(IndexWriter file, Workers workers) throws IOException {
        workers.progress().begin("casting rays", 2L * tileRows);
        Bitboards walls = write(
                Section.WALL_TILES, Section.WALL_BOARDS, TiledClearances.WALL_BOARDS, this::wallsOfRow, file, workers);
        long[][] byDirection = new long[Direction.COUNT][];
        workers.forEach(Direction.COUNT, direction -> byDirection[direction] = ahead(direction, walls));
        Bitboards ahead = write(
                Section.AHEAD_TILES,
                Section.AHEAD_BOARDS,
                TiledClearances.AHEAD_BOARDS,
                row -> aheadOfRow(row, byDirection),
                file,
                workers);
        return new TiledClearances(walls, ahead, shape, spacing);
    }

    /** Writes the records of each row of tiles, and equal ones once. Threads work out a band of rows at a time. */
    private Bitboards write(
            Section tiles,
            Section boards,
            int boardsPerRecord,
            IntFunction<long[][]> recordsOfRow,
            IndexWriter file,
            Workers workers)
            throws IOException {
        int[] numbers = new int[tilesPerRow * tileRows];
        List<long[]> distinct = new ArrayList<>();
        Object2IntMap<long[]> known = new Object2IntOpenCustomHashMap<>(new SameBoards());
        long[][][] band = new long[Math.max(workers.threads(), TILES_PER_BAND / tilesPerRow)][][];
        for (int first = 0, tile = 0; first < tileRows; first += band.length) {
            int firstRow = first;
            int rows = Math.min(band.length, tileRows - first);
            workers.forEachCounted(rows, row -> band[row] = recordsOfRow.apply(firstRow + row));
            for (int row = 0; row < rows; row++) {
                for (long[] record : band[row]) {
                    numbers[tile] = known.computeIfAbsent(record, unused -> distinct.size());
                    if (numbers[tile++] == distinct.size()) distinct.add(record);
                }
            }
        }
        file.write(tiles, numbers);
        file.writeRows(boards, distinct.size(), distinct::get);
        return new Bitboards(file.readBack(tiles), file.readBack(boards), boardsPerRecord, shape);
    }

    /** Boards differ in few bits, which the JDK's hash of an array would fold onto each other. */
    private static final class SameBoards implements Hash.Strategy<long[]> {
        @Override
        public int hashCode(long[] boards) {
            long hash = 0;
            for (long board : boards) hash = HashCommon.mix(hash + board);
            return (int) hash;
        }

        @Override
        public boolean equals(long @Nullable [] boards, long @Nullable [] others) {
            return Arrays.equals(boards, others);
        }
    }

    private long[][] wallsOfRow(int row) {
        long[][] records = new long[tilesPerRow][];
        Arrays.setAll(records, column -> wallsOfTile(column * SIDE, row * SIDE));
        int found = Arrays.binarySearch(cells, shape.cell(0, row * SIDE));
        for (int node = found < 0 ? ~found : found; node < cells.length && shape.y(cells[node]) / SIDE == row; node++) {
            int x = shape.x(cells[node]);
            for (int axis = 0; axis < Direction.AXES; axis++)
                records[x / SIDE][TiledClearances.FIRST_GRAZING_BOARD + axis] |=
                        (axes[node] >> axis & 1L) << Bitboards.bit(x, shape.y(cells[node]));
        }
        return records;
    }

    private long[] wallsOfTile(int left, int top) {
        long[] boards = new long[TiledClearances.WALL_BOARDS];
        long inTheOpen = 0;
        for (int y = top; y < Math.min(top + SIDE, shape.height()); y++) {
            for (int x = left; x < Math.min(left + SIDE, shape.width()); x++) {
                int cell = shape.cell(x, y);
                if (!corners.grid().isOpen(cell)) continue;
                if (rays.isAmongItsLike(cell)) {
                    inTheOpen |= 1L << Bitboards.bit(x, y);
                    continue;
                }
                for (int direction = 0; direction < Direction.COUNT; direction += spacing) {
                    if (rays.letsPass(cell, direction)) boards[direction] |= 1L << Bitboards.bit(x, y);
                }
            }
        }
        for (int direction = 0; direction < Direction.COUNT; direction++)
            boards[direction] = ~(boards[direction] | inTheOpen);
        return boards;
    }

    /** One direction's board of each tile. It walks back from each jump point, as far as the one before or a wall. */
    private long[] ahead(int direction, Bitboards walls) {
        long[] boards = new long[tilesPerRow * tileRows];
        int back = Direction.opposite(direction);
        for (int node = 0; direction % spacing == 0 && node < cells.length; node++) {
            int x = shape.x(cells[node]);
            int y = shape.y(cells[node]);
            if ((axes[node] >> Direction.axis(direction) & 1) == 0 || !corners.isJumpPoint(x, y, direction)) continue;
            while (!walls.has(back, x, y)) {
                x += Direction.dx(back);
                y += Direction.dy(back);
                int tile = y / SIDE * tilesPerRow + x / SIDE;
                if ((boards[tile] >>> Bitboards.bit(x, y) & 1) != 0) break;
                boards[tile] |= 1L << Bitboards.bit(x, y);
            }
        }
        return boards;
    }

    private long[][] aheadOfRow(int row, long[][] byDirection) {
        long[][] records = new long[tilesPerRow][Direction.COUNT];
        for (int column = 0; column < tilesPerRow; column++) {
            for (int direction = 0; direction < Direction.COUNT; direction++)
                records[column][direction] = byDirection[direction][row * tilesPerRow + column];
        }
        return records;
    }
}
