package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.grid.Area;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.CostMap;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a changed grid as a traveller meets them, after the radius and the footprint. This is what an overlay's
 * search runs on.
 *
 * <p>The file's clearances are wrong near a change, so the cells there are copied into {@link Tile}s that have their
 * own. Everywhere else the file still serves. A lone change costs up to four tiles, about 2 kB, and a look-up far from
 * any change costs one bit test.
 */
public final class ChangedCells implements CostMap {
    /** The file's jump points depend on cells this far away. */
    private static final int INFLUENCE = 2;

    private final BuiltGrid built;
    private final GridShape shape;
    private final Int2ObjectHashMap<Tile> tiles = new Int2ObjectHashMap<>();

    /** A bit for each tile that there may be, by its row and column modulo 64. It spares most look-ups the table. */
    private final long[] filter = new long[Long.SIZE];

    private MarkedLines lines = new MarkedLines();
    private final Openings openings;
    private boolean onlyBlocks = true;

    /** How many changes have been overwritten since the filter and the lines were worked out. */
    private int stale;

    ChangedCells(BuiltGrid built) {
        this(built, new Openings(built));
    }

    private ChangedCells(BuiltGrid built, Openings openings) {
        this.built = built;
        this.openings = openings;
        shape = built.shape();
    }

    ChangedCells(ChangedCells other) {
        this(other.built, new Openings(other.openings));
        other.tiles.forEachInt((key, tile) -> add(new Tile(tile)));
        onlyBlocks = other.onlyBlocks;
        lines = new MarkedLines(other.lines);

        stale = other.stale;
    }

    public BuiltGrid built() {
        return built;
    }

    public MarkedLines lines() {
        return lines;
    }

    public Openings openings() {
        return openings;
    }

    /** If so, every open cell costs what the file says, and no ray is longer than the file has it. */
    public boolean onlyBlocks() {
        return onlyBlocks;
    }

    /** Whether every open cell costs 1. */
    public boolean areUniform() {
        return onlyBlocks && !built.hasCosts();
    }

    public boolean areAsBuilt() {
        return tiles.isEmpty();
    }

    /** A bit for each neighbour of an open cell that a step leads to, or when travelling backward, comes from. */
    public int steps(int x, int y, Travel travel) {
        Tile tile = tile(x, y);
        return (tile == null ? built.passages(x, y) : tile.passages(x, y)) & ~built.closed(shape.cell(x, y), travel);
    }

    /** The cell that an entry of the portals leads to, or -1 if that is blocked. */
    public int beyondPortal(int entry) {
        int cell = built.portals().otherEnd(entry);
        return cost(cell) == BLOCKED ? -1 : cell;
    }

    /** Writes the costs in a square of up to 57 columns, row by row. It may begin one cell off the map, and end anywhere. */
    public void copyCosts(int left, int top, int side, byte[] into, int first) {
        for (int row = 0; row < side; row++) built.copyCosts(left, top + row, side, into, first + row * side);
        if (areAsBuilt()) return;
        for (int y = Math.max(0, top) & -Tile.SIDE; y < Math.min(top + side, shape.height()); y += Tile.SIDE) {
            for (int x = Math.max(0, left) & -Tile.SIDE; x < Math.min(left + side, shape.width()); x += Tile.SIDE) {
                Tile tile = tile(x, y);
                if (tile != null) tile.copyCosts(left, top, side, into, first);
            }
        }
    }

    /** The tile of a cell on the map, or null if no change is near. */
    public @Nullable Tile tile(int x, int y) {
        return (filter[y >> Tile.BITS & Long.SIZE - 1] >>> (x >> Tile.BITS) & 1) == 0 ? null : tiles.get(key(x, y));
    }

    /** Two cells have the same key if they are in one tile. */
    private int key(int x, int y) {
        return shape.cell(x & -Tile.SIDE, y & -Tile.SIDE);
    }

    @Override
    public int cost(int x, int y) {
        Tile tile = shape.contains(x, y) ? tile(x, y) : null;
        return tile == null ? built.cost(x, y) : tile.cost(x, y);
    }

    /** The cell must be on the map. */
    public int cost(int cell) {
        return cost(shape.x(cell), shape.y(cell));
    }

    /** Gives the cells of an area on the map new costs, and then works out each tile's rays once. */
    void set(Area area, CostMap costs) {
        Area changed = Area.EMPTY;
        for (int y = area.top(); y <= area.bottom(); y++) {
            for (int x = area.left(); x <= area.right(); x++) {
                if (set(x, y, costs.cost(x, y))) changed = changed.with(x, y);
            }
        }
        if (!changed.equals(Area.EMPTY)) refresh(changed);
        if (stale > Tile.SIDE * tiles.size()) forgetStale();
    }

    /** Returns whether that is a change. */
    private boolean set(int x, int y, int cost) {
        int before = cost(x, y);
        if (cost == before) return false;
        int original = built.cost(x, y);
        int holds = before == original ? 1 : cost == original ? -1 : 0;
        int right = Math.min(shape.width() - 1, x + INFLUENCE);
        int bottom = Math.min(shape.height() - 1, y + INFLUENCE);
        for (int top = Math.max(0, y - INFLUENCE) & -Tile.SIDE; top <= bottom; top += Tile.SIDE) {
            for (int left = Math.max(0, x - INFLUENCE) & -Tile.SIDE; left <= right; left += Tile.SIDE) {
                Tile tile = requireTile(left, top);
                tile.setCost(x, y, cost);
                tile.hold(holds);
            }
        }
        openings.set(x, y, cost, original);
        note(x, y, cost, original);
        if (before != original) stale++;
        return true;
    }

    private void refresh(Area changed) {
        Area beside = changed.grown(1, shape);
        Area near = changed.grown(INFLUENCE, shape);
        for (int top = near.top() & -Tile.SIDE; top <= near.bottom(); top += Tile.SIDE) {
            for (int left = near.left() & -Tile.SIDE; left <= near.right(); left += Tile.SIDE) {
                Tile tile = tile(left, top);
                if (tile == null) continue;
                tile.refresh(beside, built);
                tile.markJumpPoints(near, lines);
                if (!tile.isHeld()) tiles.remove(key(left, top));
            }
        }
    }

    private Tile requireTile(int left, int top) {
        Tile tile = tile(left, top);
        if (tile != null) return tile;
        // A change in it or its ring would have made it already.
        tile = new Tile(left, top, built);
        tile.refresh(tile.area(), built);
        add(tile);
        return tile;
    }

    private void add(Tile tile) {
        tiles.put(key(tile.left(), tile.top()), tile);
        filter[tile.top() >> Tile.BITS & Long.SIZE - 1] |= 1L << (tile.left() >> Tile.BITS);
    }

    /** Beside a cell that is open in a new way, a ray may now go on where the file's ends. */
    private void note(int x, int y, int cost, int original) {
        if (cost == BLOCKED || cost == original) return;
        onlyBlocks = false;

        lines.mark(x, y, Direction.ALL);
        for (int side = 0; side < Direction.COUNT; side += 2)
            lines.mark(x + Direction.dx(side), y + Direction.dy(side), Direction.ALL);
    }

    private void forgetStale() {
        stale = 0;
        lines = new MarkedLines();

        onlyBlocks = true;
        Arrays.fill(filter, 0);
        for (Tile tile : List.copyOf(tiles.values())) {
            add(tile);
            tile.markJumpPoints(tile.area(), lines);
            for (int y = tile.top(); y < tile.top() + Tile.SIDE; y++) {
                for (int x = tile.left(); x < tile.left() + Tile.SIDE; x++)
                    note(x, y, tile.cost(x, y), built.cost(x, y));
            }
        }
    }
}
