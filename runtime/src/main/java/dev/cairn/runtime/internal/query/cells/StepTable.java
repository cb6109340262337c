package dev.cairn.runtime.internal.query.cells;

import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.rules.Movement;

/**
 * The steps worth taking from a cell, by which of its neighbours are open and how the search came to it. Among cells of
 * one cost these are the natural and forced neighbours of Jump Point Search, as in the <em>canonical ordering</em> of
 * Sturtevant and Rabin. In the open that is one step or three, in place of eight.
 *
 * <p>A step is left out if the cell before has a shorter way to its end, or an equal one that takes the same two steps
 * with the diagonal one first. Every cell still gets its least weight, so no tie is lost. An entry is worked out on first use.
 */
final class StepTable {
    /** The arrival after which every allowed step is worth taking. */
    static final int ANY_ARRIVAL = Direction.COUNT;

    private static final int ARRIVALS = ANY_ARRIVAL + 1;
    private static final int KNOWN = 1 << Direction.COUNT;

    /** Two steps' lengths compare as these do. */
    private static final Metric LENGTHS = new Metric(5, 7, 1, false);

    private final Movement movement;
    private final char[] entries = new char[ARRIVALS << Direction.COUNT];

    StepTable(Movement movement) {
        this.movement = movement;
    }

    /** A bit for each direction, given one for each open neighbour, row by row. */
    int after(int arrival, int open) {
        int entry = entries[open * ARRIVALS + arrival];
        return (entry == 0 ? workOut(arrival, open) : entry) & Direction.ALL;
    }

    private int workOut(int arrival, int open) {
        int steps = KNOWN;
        for (int direction = 0; direction < Direction.COUNT; direction += movement.spacing()) {
            if (allows(open, 0, 0, direction) && (arrival == ANY_ARRIVAL || !isBeaten(open, arrival, direction)))
                steps |= 1 << direction;
        }
        return entries[open * ARRIVALS + arrival] = (char) steps;
    }

    private boolean isBeaten(int open, int arrival, int onward) {
        int x = -Direction.dx(arrival);
        int y = -Direction.dy(arrival);
        long length = LENGTHS.step(arrival) + LENGTHS.step(onward);
        for (int first = 0; first < Direction.COUNT; first += movement.spacing()) {
            if (first == arrival || !allows(open, x, y, first)) continue;
            int across = Direction.dx(onward) - x - Direction.dx(first);
            int down = Direction.dy(onward) - y - Direction.dy(first);
            if (across == 0 && down == 0) return true;
            int second = Direction.of(across, down);
            if (Math.max(Math.abs(across), Math.abs(down)) > 1
                    || second % movement.spacing() != 0
                    || !allows(open, x + Direction.dx(first), y + Direction.dy(first), second)) continue;
            long other = LENGTHS.step(first) + LENGTHS.step(second);
            if (other < length || (first == onward && comesFirst(first) && !comesFirst(second))) return true;
        }
        return onward == Direction.opposite(arrival);
    }

    /** With four moves, the horizontal ones take the place of the diagonal. */
    private boolean comesFirst(int direction) {
        return movement.moves() == 8 ? Direction.isDiagonal(direction) : Direction.axis(direction) == 0;
    }

    /** Cells go by their offsets from the middle one, and any beyond its neighbours counts as blocked. */
    private boolean allows(int open, int x, int y, int direction) {
        int toX = x + Direction.dx(direction);
        int toY = y + Direction.dy(direction);
        return isOpen(open, toX, toY)
                && (!Direction.isDiagonal(direction)
                        || movement.passesBetween(isOpen(open, toX, y), isOpen(open, x, toY)));
    }

    private static boolean isOpen(int open, int x, int y) {
        int bit = 3 * y + x + 4;
        return Math.max(Math.abs(x), Math.abs(y)) <= 1 && (bit == 4 || (open >> (bit > 4 ? bit - 1 : bit) & 1) != 0);
    }
}
