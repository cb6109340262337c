package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.ray.Rays;

/**
 * Connects a cell to its direct-reachable subgoals: those to which every freespace path is open and passes no other
 * (Uras and Koenig, section 2.3). The builder makes the subgoal graph's edges with the same scan.
 *
 * <p>It walks each diagonal, or with four moves each horizontal, and looks along the straight direction on either
 * side, never further than the look before. Only straight clearances are stored.
 */
public final class SubgoalConnector implements Connector {
    private final Freespace freespace;
    private final GridShape shape;
    private final Metric metric;
    private final Clearances clearances;
    private final CellSet subgoals;

    public SubgoalConnector(Freespace freespace, Clearances clearances, CellSet subgoals) {
        this.freespace = freespace;
        this.shape = freespace.shape();
        this.metric = freespace.metric();
        this.clearances = clearances;
        this.subgoals = subgoals;
    }

    @Override
    public void connect(int place, Seeds seeds) {
        seeds.reset(place);
        if (subgoals.contains(place)) seeds.add(place, 0, Freespace.DIAGONAL_FIRST);
        else scan(place, seeds);
    }

    /** Adds the direct-reachable subgoals of a cell, other than itself. */
    public void scan(int place, Seeds seeds) {
        for (int direction = 0; direction < Direction.COUNT; direction += freespace.spacing()) {
            if (freespace.bend(direction) == Freespace.DIAGONAL_FIRST) walk(place, direction, seeds);
            else look(place, direction, Integer.MAX_VALUE, 0, seeds);
        }
    }

    private void walk(int from, int direction, Seeds seeds) {
        int left = Direction.rotate(direction, -freespace.spacing());
        int right = Direction.rotate(direction, freespace.spacing());
        int leftReach = look(from, left, 0, 0, seeds);
        int rightReach = look(from, right, 0, 0, seeds);
        long weight = 0;
        for (int cell = from, steps = shape.longestSide(); steps > 0 && canStep(cell, direction); steps--) {
            cell += shape.stride(direction);
            weight += metric.step(direction);
            if (subgoals.contains(cell)) {
                seeds.add(cell, weight, Freespace.DIAGONAL_FIRST);
                return;
            }
            leftReach = Math.min(leftReach, look(cell, left, leftReach, weight, seeds));
            rightReach = Math.min(rightReach, look(cell, right, rightReach, weight, seeds));
        }
    }

    /** Adds the subgoal that ends a ray if it is within reach, and returns the steps that come before the end. */
    private int look(int from, int direction, int reach, long before, Seeds seeds) {
        int ray = clearances.ray(from, direction);
        int steps = Rays.steps(ray);
        if (!Rays.endsAtJumpPoint(ray)) return steps;
        if (steps <= reach)
            seeds.add(
                    from + steps * shape.stride(direction),
                    before + steps * metric.straight(),
                    Freespace.DIAGONAL_FIRST);
        return steps - 1;
    }

    private boolean canStep(int cell, int direction) {
        if (!Direction.isDiagonal(direction)) return clearances.canStep(cell, direction);
        int left = Direction.rotate(direction, -1);
        int right = Direction.rotate(direction, 1);
        return clearances.canStep(cell, left)
                && clearances.canStep(cell, right)
                && clearances.canStep(cell + shape.stride(left), right);
    }

    @Override
    public int direct(int from, int to) {
        long path = freespace.path(from, to, Freespace.DIAGONAL_FIRST);
        int first = Freespace.firstRun(path);
        int cell = from;
        for (int i = 0; i < Run.steps(first); i++) {
            if (!canStep(cell, Run.direction(first)) || subgoals.contains(cell)) return NO_WAY;
            cell += shape.stride(Run.direction(first));
        }
        return clearances.isOpen(cell, Freespace.secondRun(path)) ? Freespace.DIAGONAL_FIRST : NO_WAY;
    }
}
