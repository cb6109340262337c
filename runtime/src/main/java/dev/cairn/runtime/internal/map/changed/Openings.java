package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.rules.CostMap;

/**
 * The <em>openings</em> of a changed grid: cells that have opened or become cheaper, and so can make a path lighter
 * than the index says. They are kept as one box round them and their neighbours, which such a path must pass through.
 *
 * @param leastCost no open cell of the changed map costs less
 */
public record Openings(int count, int leastCost, int left, int top, int right, int bottom) {
    static Openings none(int leastCost) {
        return new Openings(0, leastCost, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE);
    }

    static boolean isOpening(int cost, int built) {
        return cost != CostMap.BLOCKED && (built == CostMap.BLOCKED || cost < built);
    }

    Openings with(int x, int y, int cost) {
        return new Openings(
                count + 1,
                Math.min(leastCost, cost),
                Math.min(left, x - 1),
                Math.min(top, y - 1),
                Math.max(right, x + 1),
                Math.max(bottom, y + 1));
    }

    /** The box does not shrink. */
    Openings withOneFewer() {
        return new Openings(count - 1, leastCost, left, top, right, bottom);
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** The weight of the way from a cell to the box on an empty grid. */
    public long weightFrom(int cell, Freespace freespace) {
        int x = freespace.shape().x(cell);
        int y = freespace.shape().y(cell);
        return freespace.weightOf(
                Math.max(0, Math.max(left - x, x - right)), Math.max(0, Math.max(top - y, y - bottom)));
    }
}
