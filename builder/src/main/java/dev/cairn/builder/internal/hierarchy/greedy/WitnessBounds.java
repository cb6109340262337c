package dev.cairn.builder.internal.hierarchy.greedy;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Metric;
import org.jspecify.annotations.Nullable;

/**
 * Storandt's savings for witness searches on a grid (section 2.2): no search along a straight line, none outside the
 * rectangle that must hold a witness, and A*. On a graph it saves nothing. It belongs to one thread.
 */
final class WitnessBounds {
    private final @Nullable Freespace freespace;
    private final int[] x;
    private final int[] y;
    private final long cheapest;
    private int source;
    private int left;
    private int right;
    private int top;
    private int bottom;
    private boolean confined;

    WitnessBounds(BaseGraph base) {
        BaseGraph.OnGrid grid = base.grid();
        freespace = grid == null ? null : grid.freespace();
        x = grid == null ? new int[0] : requireNonNull(base.coordinates()).x();
        y = grid == null ? x : requireNonNull(base.coordinates()).y();
        cheapest = grid == null
                ? 0
                : grid.cells().leastCost() * grid.freespace().metric().divisor();
    }

    void reset(int source) {
        this.source = source;
        left = top = Integer.MAX_VALUE;
        right = bottom = Integer.MIN_VALUE;
        confined = true;
    }

    /** Whether the path over a node is one straight line at the least cost, which nothing else can match. */
    boolean isStraight(int target, long weight) {
        if (freespace == null || !isFreespace(target, weight)) return false;
        int across = Math.abs(x[target] - x[source]);
        int down = Math.abs(y[target] - y[source]);
        return across == 0 || down == 0 || (across == down && freespace.moves() == 8);
    }

    void include(int target, long weight) {
        if (freespace == null) return;
        left = Math.min(left, x[target]);
        right = Math.max(right, x[target]);
        top = Math.min(top, y[target]);
        bottom = Math.max(bottom, y[target]);
        confined &= isFreespace(target, weight);
    }

    private boolean isFreespace(int target, long weight) {
        return weight
                == cheapest
                        * requireNonNull(freespace)
                                .weightOf(Math.abs(x[target] - x[source]), Math.abs(y[target] - y[source]));
    }

    /** A lower bound on the way from a node to any target; infinite if no witness can pass it. */
    long estimate(int node) {
        if (freespace == null) return 0;
        int across = Math.max(0, Math.max(left - x[node], x[node] - right));
        int down = Math.max(0, Math.max(top - y[node], y[node] - bottom));
        if (confined && (isBeyond(x[node], x[source], left, right) || isBeyond(y[node], y[source], top, bottom)))
            return Metric.INFINITE;
        return cheapest * freespace.weightOf(across, down);
    }

    private static boolean isBeyond(int value, int start, int low, int high) {
        return value < Math.min(start, low) || value > Math.max(start, high);
    }
}
