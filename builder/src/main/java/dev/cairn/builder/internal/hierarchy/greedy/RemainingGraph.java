package dev.cairn.builder.internal.hierarchy.greedy;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.ArcList;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** The nodes that are not contracted yet, with their arcs and shortcuts. Threads may read it while none writes. */
final class RemainingGraph {
    /** The {@link #turn} of a node that is not being contracted. */
    static final int STAYS = Integer.MAX_VALUE;

    /** The turn of a node that is contracted. */
    static final int GONE = -1;

    private final BaseGraph base;
    private final GrowingArcs out;
    private final GrowingArcs in;
    private final Ties ties;
    private final int[] turns;

    RemainingGraph(BaseGraph base, Ties ties) {
        this.base = base;
        this.ties = ties;
        out = new GrowingArcs(base.nodes());
        in = base.isUndirected() ? out : new GrowingArcs(base.nodes());
        turns = new int[base.nodes()];
        Arrays.fill(turns, STAYS);
        copy(Side.UP, out);
        if (!base.isUndirected()) copy(Side.DOWN, in);
    }

    private void copy(Side side, GrowingArcs lists) {
        Adjacency arcs = base.arcs(side);
        arcs.forEach((tail, head, arc) -> lists.set(
                tail, lists.degree(tail), head, arcs.weight()[arc], 1, ties.ofArc(base, side, tail, head, arc)));
    }

    BaseGraph base() {
        return base;
    }

    GrowingArcs out() {
        return out;
    }

    GrowingArcs in() {
        return in;
    }

    /** Where a node stands among those that are contracted together, or {@link #STAYS}. */
    int turn(int node) {
        return turns[node];
    }

    void setTurn(int node, int turn) {
        turns[node] = turn;
    }

    void forEachNeighbour(int node, IntConsumer action) {
        allNeighbours(node, other -> {
            action.accept(other);
            return true;
        });
    }

    /** A neighbour in both directions may come twice. */
    boolean allNeighbours(int node, IntPredicate test) {
        return all(out, node, test) && (base.isUndirected() || all(in, node, test));
    }

    private static boolean all(GrowingArcs lists, int node, IntPredicate test) {
        for (int arc = 0; arc < lists.degree(node); arc++) {
            if (!test.test(GrowingArcs.head(lists.of(node), arc))) return false;
        }
        return true;
    }

    void add(Shortcut shortcut) {
        add(out, shortcut.from(), shortcut.to(), shortcut, shortcut.classifier());
        add(in, shortcut.to(), shortcut.from(), shortcut, ties.reverse(shortcut.classifier()));
    }

    private void add(GrowingArcs lists, int node, int head, Shortcut shortcut, long classifier) {
        int arc = lists.find(node, head);
        long known = arc < lists.degree(node) ? GrowingArcs.weight(lists.of(node), arc) : Metric.INFINITE;
        if (shortcut.weight() > known) return;
        long merged = shortcut.weight() < known
                ? classifier
                : ties.merge(classifier, GrowingArcs.classifier(lists.of(node), arc));
        lists.set(node, arc, head, shortcut.weight(), shortcut.hops(), merged);
    }

    /** Takes a node out, and moves its arcs to the edges of the hierarchy. */
    void remove(int node, ArcList up, ArcList down) {
        move(node, out, in, up);
        if (!base.isUndirected()) move(node, in, out, down);
    }

    /** Moves the arcs between contracted nodes that are still in the graph to a list. */
    void cutAmong(IntList contracted, ArcList edges) {
        contracted.forEach(node -> {
            for (int arc = out.degree(node) - 1; arc >= 0; arc--) {
                int head = GrowingArcs.head(out.of(node), arc);
                if (turns[head] != GONE) continue;
                edges.add(node, head, GrowingArcs.weight(out.of(node), arc));
                out.remove(node, head);
            }
        });
    }

    /** Copies a node's arcs to the edges of the hierarchy, and leaves it in. */
    void keep(int node, ArcList edges) {
        for (int arc = 0; arc < out.degree(node); arc++)
            edges.add(node, GrowingArcs.head(out.of(node), arc), GrowingArcs.weight(out.of(node), arc));
    }

    private static void move(int node, GrowingArcs own, GrowingArcs others, ArcList edges) {
        for (int arc = 0; arc < own.degree(node); arc++) {
            int head = GrowingArcs.head(own.of(node), arc);
            edges.add(node, head, GrowingArcs.weight(own.of(node), arc));
            others.remove(head, node);
        }
        own.release(node);
    }
}
