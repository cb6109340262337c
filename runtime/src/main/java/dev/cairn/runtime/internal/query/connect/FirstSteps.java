package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;

/**
 * Handles an end that has a heading and stands on a node. Such an end would be its own seed, and set out along an edge.
 * But the hierarchy knows only the axes of its paths, so of two that set out in opposite directions it may have kept
 * the wrong one for this heading. The end therefore leaves by a leg of one step, whose direction is known.
 *
 * @param cells they must have no changes
 */
public record FirstSteps(ChangedCells cells, Metric metric, Nodes nodes) {

    /** Replaces the seed on an end's own cell, if it has one, with those on its neighbours. */
    public void replaceEmptyLeg(Seeds seeds, Travel travel) {
        if (!seeds.dropEmptyLeg()) return;
        GridShape shape = cells.built().shape();
        int cell = seeds.origin();
        for (int steps = cells.steps(shape.x(cell), shape.y(cell), travel); steps != 0; steps &= steps - 1) {
            int direction = Integer.numberOfTrailingZeros(steps);
            int next = cell + shape.stride(direction);
            if (nodes.standsAt(next)) seeds.add(next, weight(cell, next, direction), Freespace.DIAGONAL_FIRST);
        }
    }

    /** The weight of the step between two open cells, which two legs cannot make, or {@link Metric#INFINITE}. */
    public long between(int from, int to) {
        GridShape shape = cells.built().shape();
        int direction = shape.direction(from, to);
        boolean isStep = shape.squaredDistance(from, to) <= 2
                && (cells.steps(shape.x(from), shape.y(from), Travel.FORWARD) >> direction & 1) != 0;
        return isStep ? weight(from, to, direction) : Metric.INFINITE;
    }

    private long weight(int cell, int next, int direction) {
        return metric.step(direction) * (metric.divisor() == 1 ? 1 : cells.cost(cell) + cells.cost(next));
    }
}
