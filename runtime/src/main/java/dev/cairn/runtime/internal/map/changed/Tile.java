package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.grid.Area;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.map.rules.ForcedTurns;
import dev.cairn.runtime.internal.map.rules.Neighbours;
import java.util.stream.IntStream;

/**
 * Eight by eight cells near a change, with what a ray needs to cross them: for each cell, the steps that are allowed
 * and the headings for which it is a jump point. It also has the costs of the ring round them, so that no cell's
 * neighbours need another tile. It takes about 400 bytes. Its methods take the grid's own columns and rows.
 */
public final class Tile {
    public static final int BITS = 3;
    public static final int SIDE = 1 << BITS;

    private static final int PADDED = SIDE + 2;
    private static final int[] STRIDES = IntStream.range(0, Direction.COUNT)
            .map(direction -> Direction.dy(direction) * PADDED + Direction.dx(direction))
            .toArray();

    private final int left;
    private final int top;
    private final byte[] costs;

    /** For each cell, its {@link ForcedTurns#jumpPointHeadings} above its {@link ForcedTurns#steps}. */
    private final char[] rays;

    /** The changed cells that keep it in being. */
    private int holders;

    /** Its rays are not worked out yet. */
    Tile(int x, int y, CostMap grid) {
        left = x & -SIDE;
        top = y & -SIDE;
        costs = new byte[PADDED * PADDED];
        rays = new char[costs.length];
        for (int at = 0; at < costs.length; at++)
            costs[at] = (byte) grid.cost(left + at % PADDED - 1, top + at / PADDED - 1);
    }

    Tile(Tile other) {
        left = other.left;
        top = other.top;
        costs = other.costs.clone();
        rays = other.rays.clone();
        holders = other.holders;
    }

    /** How many steps from a cell stay in its tile. */
    public static int stepsInside(int x, int y, int direction) {
        return Math.min(stepsInside(x, Direction.dx(direction)), stepsInside(y, Direction.dy(direction)));
    }

    private static int stepsInside(int position, int way) {
        return way == 0 ? SIDE : (way > 0 ? ~position : position) & SIDE - 1;
    }

    int left() {
        return left;
    }

    int top() {
        return top;
    }

    Area area() {
        return Area.of(left, top, SIDE, SIDE);
    }

    void hold(int more) {
        holders += more;
    }

    boolean isHeld() {
        return holders > 0;
    }

    int cost(int x, int y) {
        return costs[at(x, y)] & 0xFF;
    }

    /** Does nothing for a cell beyond the ring. */
    void setCost(int x, int y, int cost) {
        if (x >= left - 1 && x <= left + SIDE && y >= top - 1 && y <= top + SIDE) costs[at(x, y)] = (byte) cost;
    }

    /** Works out the rays of its cells in an area. */
    void refresh(Area area, BuiltGrid rules) {
        for (int y = Math.max(top, area.top()); y <= Math.min(top + SIDE - 1, area.bottom()); y++) {
            for (int x = Math.max(left, area.left()); x <= Math.min(left + SIDE - 1, area.right()); x++) {
                int at = at(x, y);
                rays[at] = costs[at] == CostMap.BLOCKED
                        ? 0
                        : raysAt(at, rules.forced(), rules.specialCells().areNear(x, y));
            }
        }
    }

    /** Marks the lines through the jump points among them. */
    void markJumpPoints(Area area, MarkedLines lines) {
        for (int y = Math.max(top, area.top()); y <= Math.min(top + SIDE - 1, area.bottom()); y++) {
            for (int x = Math.max(left, area.left()); x <= Math.min(left + SIDE - 1, area.right()); x++)
                lines.mark(x, y, rays[at(x, y)] >>> Direction.COUNT);
        }
    }

    private char raysAt(int at, ForcedTurns forced, boolean isNearSpecialCells) {
        long around = 0;
        for (int direction = 0; direction < Direction.COUNT; direction++)
            around |= Neighbours.at(direction, costs[at + STRIDES[direction]] & 0xFF);
        int own = costs[at] & 0xFF;
        int headings = isNearSpecialCells ? Direction.ALL : forced.jumpPointHeadings(own, around);
        return (char) (headings << Direction.COUNT | forced.steps(own, around));
    }

    /** Writes its costs over those of a square that it overlaps. */
    void copyCosts(int squareLeft, int squareTop, int side, byte[] into, int first) {
        int x = Math.max(left, squareLeft);
        int count = Math.min(left + SIDE, squareLeft + side) - x;
        for (int y = Math.max(top, squareTop); y < Math.min(top + SIDE, squareTop + side); y++)
            System.arraycopy(costs, at(x, y), into, first + (y - squareTop) * side + x - squareLeft, count);
    }

    int passages(int x, int y) {
        return rays[at(x, y)] & Direction.ALL;
    }

    /** By its cells alone, whatever the closed steps say. */
    public boolean allows(int x, int y, int direction) {
        return (rays[at(x, y)] >> direction & 1) != 0;
    }

    public boolean isJumpPoint(int x, int y, int direction) {
        return (rays[at(x, y)] >> Direction.COUNT + direction & 1) != 0;
    }

    /** How far a ray goes before a wall, a jump point or the tile's edge ends it. */
    public int run(int x, int y, int direction) {
        int most = stepsInside(x, y, direction);
        int steps = 0;
        for (int at = at(x, y); steps < most && (rays[at] >> direction & 1) != 0; ) {
            at += STRIDES[direction];
            steps++;
            if ((rays[at] >> Direction.COUNT + direction & 1) != 0) break;
        }
        return steps;
    }

    private int at(int x, int y) {
        return (y - top + 1) * PADDED + x - left + 1;
    }
}
