package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.runtime.internal.file.format.Side;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A contraction hierarchy. Its nodes are ranks, and each {@link Side} lists an edge under its lower end.
 *
 * @param down {@code up} itself if the base graph is undirected
 * @param midpoints for each edge how far below its tail it splits, or 0, if the contraction has found that out
 */
public record Hierarchy(
        BaseGraph base,
        Order order,
        Adjacency up,
        Adjacency down,
        @Nullable PerSide<int[]> midpoints) {
    public Hierarchy(BaseGraph base, Order order, Adjacency up, Adjacency down) {
        this(base, order, up, down, null);
    }

    public Hierarchy with(PerSide<int[]> itsMidpoints) {
        return new Hierarchy(base, order, up, down, itsMidpoints);
    }
    /** Makes each side that is needed. */
    public static Hierarchy of(BaseGraph base, Order order, Function<Side, Adjacency> edges) {
        PerSide<Adjacency> both = PerSide.of(base, edges);
        return new Hierarchy(base, order, both.up(), both.down());
    }

    public int nodes() {
        return order.size();
    }

    public List<Side> sides() {
        return base.sides();
    }

    public Adjacency edges(Side side) {
        return side == Side.UP ? up : down;
    }

    public long heaviestEdge() {
        return Math.max(
                LongStream.of(up.weight()).max().orElse(0),
                LongStream.of(down.weight()).max().orElse(0));
    }

    public int place(int node) {
        return base.places()[order.node()[node]];
    }

    /** Shows the edges that are arcs of the base graph as they stand, and so need no unpacking. */
    public void forEachOriginal(Side side, OriginalVisitor visitor) {
        Adjacency arcs = base.arcs(side);
        Adjacency edges = edges(side);
        arcs.forEach((tail, head, arc) -> {
            int edge = edges.find(order.rank()[tail], order.rank()[head]);
            if (edge >= 0 && edges.weight()[edge] == arcs.weight()[arc]) {
                visitor.visit(edge, arc, base.places()[tail], base.places()[head]);
            }
        });
    }

    /** Receives an edge, its arc in the base graph, and the places of its lower and its upper end. */
    public interface OriginalVisitor {
        void visit(int edge, int arc, int from, int to);
    }
}
