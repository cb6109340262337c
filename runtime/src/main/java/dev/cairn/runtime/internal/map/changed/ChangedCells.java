package dev.cairn.runtime.internal.map.changed;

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
    private Openings openings;
    private boolean onlyBlocks = true;

    /** How many changes have been overwritten since the filter, the lines and the openings were worked out. */
    private int stale;

    ChangedCells(BuiltGrid built) {
        this.built = built;
        shape = built.shape();
        openings = Openings.none(built.leastCost());
    }

    ChangedCells(ChangedCells other) {
        this(other.built);
        other.tiles.forEachInt((key, tile) -> add(new Tile(tile)));
        onlyBlocks = other.onlyBlocks;
        lines = new MarkedLines(other.lines);
        openings = other.openings;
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
        int closed = travel == Travel.FORWARD
                ? built.closedSteps().closedFrom(shape.cell(x, y))
                : built.closedSteps().closedInto(x, y);
        return (tile == null ? built.passages(x, y) : tile.passages(x, y)) & ~closed;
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

    void set(int x, int y, int cost) {
        int before = cost(x, y);
        if (cost == before) return;
        int original = built.cost(x, y);
        int holds = before == original ? 1 : cost == original ? -1 : 0;
        int right = Math.min(shape.width() - 1, x + INFLUENCE);
        int bottom = Math.min(shape.height() - 1, y + INFLUENCE);
        for (int top = Math.max(0, y - INFLUENCE) & -Tile.SIDE; top <= bottom; top += Tile.SIDE) {
            for (int left = Math.max(0, x - INFLUENCE) & -Tile.SIDE; left <= right; left += Tile.SIDE) {
                Tile tile = requireTile(left, top);
                tile.setCost(x, y, cost);
                tile.refresh(x, y, 1, built);
                tile.markJumpPoints(x, y, INFLUENCE, lines);
                if (tile.hold(holds) == 0) tiles.remove(key(left, top));
            }
        }
        if (Openings.isOpening(before, original)) openings = openings.withOneFewer();
        note(x, y, cost, original);
        if (before != original && ++stale > Tile.SIDE * tiles.size()) forgetStale();
    }

    private Tile requireTile(int left, int top) {
        Tile tile = tile(left, top);
        if (tile != null) return tile;
        // A change in it or its ring would have made it already.
        tile = new Tile(left, top, built);
        tile.refresh(left, top, Tile.SIDE, built);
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
        if (Openings.isOpening(cost, original)) openings = openings.with(x, y, cost);
        lines.mark(x, y, Direction.ALL);
        for (int side = 0; side < Direction.COUNT; side += 2)
            lines.mark(x + Direction.dx(side), y + Direction.dy(side), Direction.ALL);
    }

    private void forgetStale() {
        stale = 0;
        lines = new MarkedLines();
        openings = Openings.none(built.leastCost());
        onlyBlocks = true;
        Arrays.fill(filter, 0);
        for (Tile tile : List.copyOf(tiles.values())) {
            add(tile);
            tile.markJumpPoints(tile.left(), tile.top(), Tile.SIDE, lines);
            for (int y = tile.top(); y < tile.top() + Tile.SIDE; y++) {
                for (int x = tile.left(); x < tile.left() + Tile.SIDE; x++)
                    note(x, y, tile.cost(x, y), built.cost(x, y));
            }
        }
    }
}
