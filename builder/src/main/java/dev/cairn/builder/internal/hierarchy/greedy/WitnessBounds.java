package dev.cairn.builder.internal.hierarchy.greedy;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.runtime.internal.map.grid.Freespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Storandt's savings for witness searches on a grid (section 2.2): no search along a straight line, and A*, which here
 * also keeps a search inside the rectangle that must hold a witness. On a graph it saves nothing. It belongs to one thread.
 */
final class WitnessBounds {
    private final @Nullable Freespace freespace;
    private final int[] x;
    private final int[] y;
    private final long cheapest;
    private List<Shortcut> candidates = List.of();
    private long longest;

    WitnessBounds(BaseGraph base) {
        BaseGraph.OnGrid grid = base.grid();
        freespace = grid == null ? null : grid.freespace();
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

    /** Sets the candidates that a search is for. */
    void aimAt(List<Shortcut> candidates) {
        this.candidates = candidates;
        longest = 0;
        for (Shortcut candidate : candidates) longest = Math.max(longest, candidate.weight());
    }

    /** The greatest {@link #allowance} of any node. */
    long longest() {
        return longest;
    }

    /** The most that the way to a node may weigh, if a witness for one of the candidates is to pass it. */
    long allowance(int node) {
        if (freespace == null) return longest;
        long most = -1;
        for (Shortcut candidate : candidates) most = Math.max(most, candidate.weight() - least(node, candidate.to()));
        return most;
    }

    private long least(int from, int to) {
        return freespace == null
                ? 0
                : cheapest * freespace.weightOf(Math.abs(x[to] - x[from]), Math.abs(y[to] - y[from]));
    }
}
