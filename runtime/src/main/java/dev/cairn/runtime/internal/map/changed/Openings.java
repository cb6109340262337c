package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.rules.CostMap;

/**
 * The cells that have opened or become cheaper, as one box round them and their neighbours. A path that beats the
 * index must pass through it.
 */
public final class Openings {
    private int count;
    private int leastCost;
    private int left = Integer.MAX_VALUE;
    private int top = Integer.MAX_VALUE;
    private int right = Integer.MIN_VALUE;
    private int bottom = Integer.MIN_VALUE;

    Openings(int leastCost) {
        this.leastCost = leastCost;
    }

    Openings(Openings other) {
        count = other.count;
        leastCost = other.leastCost;
        left = other.left;
        top = other.top;
        right = other.right;
        bottom = other.bottom;
    }

    static boolean isOpening(int cost, int built) {
        return cost != CostMap.BLOCKED && (built == CostMap.BLOCKED || cost < built);
    }

    void add(int x, int y, int cost) {
        count++;
        leastCost = Math.min(leastCost, cost);
        left = Math.min(left, x - 1);
        top = Math.min(top, y - 1);
        right = Math.max(right, x + 1);
        bottom = Math.max(bottom, y + 1);
    }

    /** The box does not shrink. */
    void removeOne() {
        count--;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** No open cell of the changed map costs less. */
    public int leastCost() {
        return leastCost;
    }

    /** The weight of the way from a cell to the box on an empty grid. */
    public long weightFrom(int cell, Freespace freespace) {
        int x = freespace.shape().x(cell);
        int y = freespace.shape().y(cell);
        return freespace.weightOf(
                Math.max(0, Math.max(left - x, x - right)), Math.max(0, Math.max(top - y, y - bottom)));
    }
}
