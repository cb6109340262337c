package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.Movement;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Metric;

/**
 * Tells from the eight cells round a cell which turns on it are <em>forced</em>: a shortest path may take them, but not
 * a step sooner. They are the forced neighbours of Jump Point Search, for any movement rule and any costs.
 *
 * <pre>
 *   a x .     The turn at x is forced if the way from a to b over x is lighter than
 *   . y b     the one over y, which takes the same two steps in the other order.
 * </pre>
 *
 * <p>All the turns of a cell fit in a long: a byte for each heading, with a bit for each direction to turn to.
 */
final class ForcedTurns {
    /** Exact for two steps at any costs. */
    private static final Metric METRIC = Metric.forLengthsUpTo(8 * CellGrid.MAX_COST, 2);

    private final CellGrid grid;
    private final Movement movement;

    ForcedTurns(CellGrid grid, Movement movement) {
        this.grid = grid;
        this.movement = movement;
    }

    /** A bit for each direction to which a traveller with this heading may be forced to turn. */
    static int after(long turns, int heading) {
        return (int) (turns >>> Byte.SIZE * heading) & 0xFF;
    }

    /** The turns on an open cell. */
    long at(int x, int y) {
        long turns = 0;
        for (int heading = 0; heading < Direction.COUNT; heading += movement.spacing()) {
            int fromX = x - Direction.dx(heading);
            int fromY = y - Direction.dy(heading);
            if (!grid.isOpen(fromX, fromY)) continue;
            for (int eighths = -2; eighths <= 2; eighths += movement.spacing()) {
                if (eighths != 0 && isForced(fromX, fromY, heading, eighths))
                    turns |= 1L << Byte.SIZE * heading + Direction.rotate(heading, eighths);
            }
        }
        return turns;
    }

    private boolean isForced(int x, int y, int heading, int eighths) {
        int onward = Direction.rotate(heading, eighths);
        long weight = weight(x, y, heading, onward);
        if (weight >= Metric.INFINITE) return false;
        if (Math.abs(eighths) == movement.spacing()) return weight < weight(x, y, onward, heading);
        // A right angle among eight moves cannot slide. It counts unless the way across it is lighter.
        int across = Direction.rotate(heading, eighths / 2);
        return weight <= (Direction.isDiagonal(across) ? weight(x, y, across) : weight(x, y, across, across));
    }

    private long weight(int x, int y, int first, int second) {
        long weight = weight(x, y, first);
        return weight >= Metric.INFINITE
                ? weight
                : weight + weight(x + Direction.dx(first), y + Direction.dy(first), second);
    }

    private long weight(int x, int y, int direction) {
        if (!movement.allows(grid, x, y, direction)) return Metric.INFINITE;
        return METRIC.step(direction)
                * (grid.cost(x, y) + grid.cost(x + Direction.dx(direction), y + Direction.dy(direction)));
    }
}
