package dev.cairn.builder.internal.hierarchy.greedy;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.runtime.internal.map.grid.Freespace;
import org.jspecify.annotations.Nullable;

/**
 * Storandt's savings for witness searches on a grid (section 2.2): no search along a straight line, and A*, which here
 * also keeps a search inside the rectangle that must hold a witness. On a graph it saves nothing.
 */
final class WitnessBounds {
    private final @Nullable Freespace freespace;
    private final int[] x;
    private final int[] y;
    private final long cheapest;

    WitnessBounds(BaseGraph base) {
        BaseGraph.OnGrid grid = base.grid();
        freespace = grid == null || grid.cells().portals().exist() ? null : grid.freespace();
        x = grid == null ? new int[0] : requireNonNull(base.coordinates()).x();
        y = grid == null ? x : requireNonNull(base.coordinates()).y();
        cheapest = grid == null
                ? 0
                : grid.cells().leastCost() * grid.freespace().metric().divisor();
    }

    /** Whether a shortcut is one straight line at the least cost, which nothing else can match. */
    boolean isStraight(Shortcut shortcut) {
        if (freespace == null || shortcut.weight() != least(shortcut.from(), shortcut.to())) return false;
        int across = Math.abs(x[shortcut.to()] - x[shortcut.from()]);
        int down = Math.abs(y[shortcut.to()] - y[shortcut.from()]);
        return across == 0 || down == 0 || (across == down && freespace.moves() == 8);
    }

    /** A lower bound on the way between two nodes. */
    long least(int from, int to) {
        return freespace == null
                ? 0
                : cheapest * freespace.weightOf(Math.abs(x[to] - x[from]), Math.abs(y[to] - y[from]));
    }
}
