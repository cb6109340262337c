package dev.cairn.builder.internal.hierarchy.greedy;

import dev.cairn.builder.internal.hierarchy.graph.ArcList;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.runtime.internal.collect.MinHeap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * The textbook order, which Blum, Li and Storandt measure against: one node at a time, always one with the least edge
 * difference. Nothing spreads it over the map, so on a grid it eats in from the borders (Storandt, section 3.1), and
 * makes few shortcuts and a tall hierarchy. No kind of index uses it, so it lives here, in the package whose witness
 * search it borrows.
 */
public final class EdgeDifferenceOrder {
    private final RemainingGraph graph;
    private final IntUnaryOperator tieBreak;
    private final WitnessSearch search;
    private final MinHeap heap = new MinHeap();
    private final long[] keys;

    private EdgeDifferenceOrder(RemainingGraph graph, IntUnaryOperator tieBreak) {
        this.graph = graph;
        this.tieBreak = tieBreak;
        search = new WitnessSearch(graph, new Ties(null), null);
        keys = new long[graph.base().nodes()];
    }

    /** Contracts an undirected graph. Of two nodes with one difference, that with the lower {@code tieBreak} goes first. */
    public static Hierarchy contract(BaseGraph base, IntUnaryOperator tieBreak) {
        RemainingGraph graph = new RemainingGraph(base, new Ties(null));
        ArcList edges = new ArcList();
        IntArrayList sequence = new IntArrayList();
        new EdgeDifferenceOrder(graph, tieBreak).run(node -> {
            graph.remove(node, edges, edges);
            sequence.add(node);
        });
        Order order = Order.flat(sequence.toIntArray());
        return Hierarchy.of(base, order, side -> edges.renumbered(order.rank()).toAdjacency(order.size(), Math::min));
    }

    /** Adds the shortcuts for each node, and hands the node to {@code contracted}. */
    private void run(IntConsumer contracted) {
        for (int node = 0; node < keys.length; node++) weigh(node);
        IntArrayList neighbours = new IntArrayList();
        while (!heap.isEmpty()) {
            long key = heap.minKey();
            int node = heap.pop();
            if (key != keys[node] || graph.turn(node) == RemainingGraph.GONE) continue;
            List<Shortcut> shortcuts = search.shortcuts(node);
            neighbours.clear();
            graph.forEachNeighbour(node, neighbours::add);
            graph.setTurn(node, RemainingGraph.GONE);
            contracted.accept(node);
            shortcuts.forEach(graph::add);
            neighbours.forEach(this::weigh);
        }
    }

    private void weigh(int node) {
        long difference = (long) search.shortcuts(node).size() - graph.out().degree(node);
        keys[node] = (difference << Integer.SIZE) + tieBreak.applyAsInt(node);
        heap.push(keys[node], node);
    }
}
