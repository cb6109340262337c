package dev.cairn.builder.internal.hierarchy.contract;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The chordal completion of a graph in an order: every edge that some weights could need, since contracting a node
 * joins all its higher neighbours to each other. It depends on no weight, and is several times as large as the
 * hierarchy that is left after pruning.
 */
public final class ChordalGraph {
    private ChordalGraph() {}

    /** The upward edges by rank, with no weights. A node inherits the heads of its children in the tree. */
    public static Adjacency of(BaseGraph base, Order order) {
        List<Adjacency> sides = base.sides().stream().map(base::arcs).toList();
        int[] sizes = order.subtreeSizes();
        int[] first = new int[order.size() + 1];
        int[] seenBy = new int[order.size()];
        Arrays.fill(seenBy, -1);
        IntArrayList heads = new IntArrayList(base.out().arcs());
        for (int rank = 0; rank < order.size(); rank++) {
            for (int child = rank - 1; child > rank - sizes[rank]; child -= sizes[child]) {
                for (int edge = first[child]; edge < first[child + 1]; edge++)
                    offer(rank, heads.getInt(edge), seenBy, heads);
            }
            int node = order.node()[rank];
            for (Adjacency arcs : sides) {
                for (int arc = arcs.first()[node]; arc < arcs.first()[node + 1]; arc++)
                    offer(rank, order.rank()[arcs.head()[arc]], seenBy, heads);
            }
            first[rank + 1] = heads.size();
            Arrays.sort(heads.elements(), first[rank], heads.size());
        }
        return new Adjacency(first, heads.toIntArray(), new long[0]);
    }

    /** Weighs each edge as its arc, or as infinite if it has none. */
    static Hierarchy withArcs(BaseGraph base, Order order, Adjacency edges) {
        return Hierarchy.of(base, order, side -> {
            Adjacency arcs = base.arcs(side);
            long[] weights = new long[edges.arcs()];
            Arrays.fill(weights, Metric.INFINITE);
            arcs.forEach((tail, head, arc) -> {
                if (order.rank()[tail] < order.rank()[head])
                    weights[edges.find(order.rank()[tail], order.rank()[head])] = arcs.weight()[arc];
            });
            return edges.withWeights(weights);
        });
    }

    private static void offer(int tail, int head, int[] seenBy, IntArrayList heads) {
        if (head <= tail || seenBy[head] == tail) return;
        seenBy[head] = tail;
        heads.add(head);
    }
}
