package dev.cairn.runtime.internal.connect;

import dev.cairn.runtime.internal.grid.CellSet;
import dev.cairn.runtime.internal.grid.Clearances;
import dev.cairn.runtime.internal.grid.Direction;
import dev.cairn.runtime.internal.grid.Freespace;
import dev.cairn.runtime.internal.grid.GridShape;
import dev.cairn.runtime.internal.grid.Metric;
import dev.cairn.runtime.internal.grid.Run;

/**
 * Connects a cell to the corners that it reaches in one straight segment or two. The builder makes
 * the corner graph's edges with the same scan.
 *
 * <p>An inner segment of a shortest path can slide sideways, at no cost in length or turns, until it
 * grazes a corner. So some fewest-turn path has a corner on every inner segment, and turns once at
 * most between two of them. Rays stop only at corners that their axis can graze.
 */
public final class CornerConnector implements Connector {
    private final Freespace freespace;
    private final GridShape shape;
    private final Metric metric;
    private final Clearances clearances;
    private final CellSet corners;

    public CornerConnector(Freespace freespace, Clearances clearances, CellSet corners) {
        this.freespace = freespace;
        this.shape = freespace.shape();
        this.metric = freespace.metric();
        this.clearances = clearances;
        this.corners = corners;
    }

    @Override
    public void connect(int place, Seeds seeds) {
        seeds.reset(place);
        if (corners.contains(place)) seeds.add(place, 0, Freespace.DIAGONAL_FIRST);
        for (int direction = 0; direction < Direction.COUNT; direction += freespace.spacing()) {
            branchingRay(place, direction, seeds);
        }
    }

    /** Adds the corners on a ray, and those that one turn from it reaches. */
    public void branchingRay(int from, int direction, Seeds seeds) {
        int steps = clearances.steps(from, direction, clearances.get(from, direction));
        int stride = shape.stride(direction);
        int bend = freespace.bend(direction);
        int left = Direction.rotate(direction, -freespace.spacing());
        int right = Direction.rotate(direction, freespace.spacing());
        long step = metric.step(direction);
        for (int i = 1; i <= steps; i++) {
            int cell = from + i * stride;
            if (corners.contains(cell)) {
                seeds.add(cell, i * step, bend);
            } else {
                ray(cell, left, i * step, bend, seeds);
                ray(cell, right, i * step, bend, seeds);
            }
        }
    }

    /** Adds the corner where a ray stops, if it does, as the end of a leg that weighs {@code before} so far. */
    public void ray(int from, int direction, long before, int bend, Seeds seeds) {
        int clearance = clearances.get(from, direction);
        if (!Clearances.endsAtStop(clearance)) return;
        int steps = clearances.steps(from, direction, clearance);
        seeds.add(from + steps * shape.stride(direction), before + steps * metric.step(direction), bend);
    }

    @Override
    public int direct(int from, int to) {
        for (int bend = Freespace.DIAGONAL_FIRST; bend <= Freespace.STRAIGHT_FIRST; bend++) {
            long path = freespace.path(from, to, bend);
            int first = Freespace.firstRun(path);
            int turn = from + Run.steps(first) * shape.stride(Run.direction(first));
            if (clearances.isOpen(from, first) && clearances.isOpen(turn, Freespace.secondRun(path))) return bend;
        }
        return NO_BEND;
    }
}
