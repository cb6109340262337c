package dev.cairn.builder.internal.hierarchy.eliminate;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.hierarchy.turns.ClassifierAlgebra;
import dev.cairn.builder.internal.hierarchy.turns.Patterns;
import dev.cairn.builder.internal.work.PerThread;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Side;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;

/**
 * Contracts a grid's base graph in a given order, and keeps the fewest turns. Just before a node goes, an
 * {@link ArcPruner} drops those of its arcs that are not needed. The others become its edges, and each pair of them a
 * shortcut, with no witness search: one that is not needed is dropped when its own lower end goes.
 *
 * <p>A customization would weigh the whole chordal graph before it pruned, which takes cubic time in the size of a
 * separator, and in the number of hubs on top. This never holds more than the pairs of real edges.
 *
 * <p>It works in rounds, each on the nodes that no lower one has an arc to any more. Threads first prune those, and then
 * merge their shortcuts into the nodes above. Each writes only its own node, so the result does not depend on their number.
 */
public final class PrunedElimination {
    private static final int NONE = -1;

    private final BaseGraph base;
    private final Order order;
    private final List<Side> sides;
    private final Workers workers;

    /** By rank. Once a node has gone, these are its edges. */
    private final PerSide<Arcs[]> graph;

    private final AtomicIntegerArray arcsFromBelow;
    private final PerThread<ArcPruner> pruners;
    private final PerThread<ShortcutMerger> mergers;

    /** By node, the last of this round's edges that lead to it. */
    private final int[] lastEdgeTo;

    private PrunedElimination(BaseGraph base, Order order, Workers workers) {
        this.base = base;
        this.order = order;
        this.workers = workers;
        sides = base.sides();
        arcsFromBelow = new AtomicIntegerArray(base.nodes());
        lastEdgeTo = new int[base.nodes()];
        Arrays.fill(lastEdgeTo, NONE);
        Patterns patterns = new Patterns(base.requireGrid().movement().turns());
        pruners = workers.perThread(() -> new ArcPruner(base.nodes(), new ClassifierAlgebra(patterns)));
        mergers = workers.perThread(() -> new ShortcutMerger(new ClassifierAlgebra(patterns), arcsFromBelow));
        graph = PerSide.of(base, side -> {
            Arcs[] lists = new Arcs[base.nodes()];
            workers.forEach(
                    lists.length,
                    workers.perThread(() -> new ClassifierAlgebra(patterns)),
                    (algebra, rank) -> lists[rank] = upwardArcs(rank, side, algebra));
            return lists;
        });
    }

    public static Hierarchy of(BaseGraph base, Order order, Workers workers) {
        workers.progress().begin("contracting", base.nodes());
        PrunedElimination elimination = new PrunedElimination(base, order, workers);
        int[] ready = IntStream.range(0, base.nodes())
                .filter(node -> elimination.arcsFromBelow.get(node) == 0)
                .toArray();
        while (ready.length > 0) ready = elimination.contract(ready);
        return Hierarchy.of(base, order, elimination::edges);
    }

    private Arcs upwardArcs(int rank, Side side, ClassifierAlgebra algebra) {
        Adjacency arcs = base.arcs(side);
        BaseGraph.OnGrid grid = base.requireGrid();
        int tail = order.node()[rank];
        Arcs upward = new Arcs(arcs.degree(tail) / 2);
        for (int arc = arcs.first()[tail]; arc < arcs.first()[tail + 1]; arc++) {
            int head = arcs.head()[arc];
            if (order.rank()[head] < rank) continue;
            arcsFromBelow.incrementAndGet(order.rank()[head]);
            upward.add(
                    order.rank()[head],
                    arcs.weight()[arc],
                    algebra.ofBends(
                            grid.freespace(),
                            base.places()[tail],
                            base.places()[head],
                            grid.bends().get(side)[arc]));
        }
        return upward;
    }

    /** Runs a round, and returns the nodes of the next. */
    private int[] contract(int[] nodes) {
        List<Arcs> unpruned = new ArrayList<>();
        for (Side side : sides) {
            Arcs[] lists = graph.get(side);
            for (int node : nodes) unpruned.add(lists[node]);
            workers.forEach(
                    nodes.length,
                    pruners,
                    (pruner, i) -> lists[nodes[i]] = pruner.needed(lists[nodes[i]], lists, graph.opposite(side))
                            .sorted());
        }
        for (Side side : sides) addShortcuts(nodes, graph.get(side), graph.opposite(side));
        IntArrayList next = new IntArrayList();
        for (Arcs arcs : unpruned) {
            for (int arc = 0; arc < arcs.size; arc++) {
                if (arcsFromBelow.decrementAndGet(arcs.heads[arc]) == 0) next.add(arcs.heads[arc]);
            }
        }
        workers.progress().advance(nodes.length);
        return next.toIntArray();
    }

    private void addShortcuts(int[] gone, Arcs[] lists, Arcs[] opposite) {
        IntArrayList heads = new IntArrayList();
        // The gone nodes' opposite edges, linked by head: the one before, the tail, and the position among its edges.
        IntArrayList edges = new IntArrayList();
        for (int tail : gone) {
            for (int edge = 0; edge < opposite[tail].size; edge++) {
                int head = opposite[tail].heads[edge];
                if (lastEdgeTo[head] == NONE) heads.add(head);
                edges.add(lastEdgeTo[head]);
                lastEdgeTo[head] = edges.size() - 1;
                edges.add(tail);
                edges.add(edge);
            }
        }
        workers.forEach(heads.size(), mergers, (merger, i) -> {
            int node = heads.getInt(i);
            merger.begin(node, lists[node]);
            for (int at = lastEdgeTo[node]; at != NONE; at = edges.getInt(at)) {
                int tail = edges.getInt(at + 1);
                merger.add(opposite[tail], edges.getInt(at + 2), lists[tail]);
            }
            merger.end();
            lastEdgeTo[node] = NONE;
        });
    }

    private Adjacency edges(Side side) {
        Arcs[] lists = graph.get(side);
        int[] first = new int[lists.length + 1];
        for (int node = 0; node < lists.length; node++) first[node + 1] = Math.addExact(first[node], lists[node].size);
        int[] heads = new int[first[lists.length]];
        long[] weights = new long[heads.length];
        for (int node = 0; node < lists.length; node++) {
            System.arraycopy(lists[node].heads, 0, heads, first[node], lists[node].size);
            System.arraycopy(lists[node].weights, 0, weights, first[node], lists[node].size);
            lists[node] = Arcs.NONE;
        }
        return new Adjacency(first, heads, weights);
    }
}
