package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.runtime.internal.file.format.Side;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds the ways to make an edge of one side from two lower edges of the same total weight.
 *
 * <pre>
 *   u ----- edge ----- v
 *    \                /
 *    near          far        near belongs to the opposite side
 *       \        /
 *           x
 * </pre>
 *
 * <p>Its scratch space belongs to one thread; {@link #copy} makes another's.
 */
public final class LowerTriangles {
    private final Adjacency edges;
    private final Adjacency opposite;
    private final Incoming fromBelow;
    /** By head, for the edges of the current node: the number and the weight. */
    private final int[] edgeTo;

    private final long[] weightTo;

    /** Receives a triangle's edges, and the node at its bottom. */
    public interface Visitor {
        void visit(int edge, int near, int far, int bottom);
    }

    public LowerTriangles(Hierarchy hierarchy, Side side) {
        this(hierarchy.edges(side), hierarchy.edges(side.opposite()), Incoming.of(hierarchy.edges(side.opposite())));
    }

    private LowerTriangles(Adjacency edges, Adjacency opposite, Incoming fromBelow) {
        this.edges = edges;
        this.opposite = opposite;
        this.fromBelow = fromBelow;
        edgeTo = new int[edges.nodes()];
        weightTo = new long[edges.nodes()];
        Arrays.fill(weightTo, -1);
    }

    public LowerTriangles copy() {
        return new LowerTriangles(edges, opposite, fromBelow);
    }

    /** Shows the triangles under a node's edges, lowest bottom first, whose near edge passes a test. */
    public void under(int node, IntPredicate nearMatters, Visitor visitor) {
        int[] first = edges.first();
        int[] head = edges.head();
        long[] weight = edges.weight();
        for (int edge = first[node]; edge < first[node + 1]; edge++) {
            edgeTo[head[edge]] = edge;
            weightTo[head[edge]] = weight[edge];
        }
        for (int i = fromBelow.first()[node]; i < fromBelow.first()[node + 1]; i++) {
            int near = fromBelow.arc()[i];
            if (!nearMatters.test(near)) continue;
            int bottom = fromBelow.tail()[i];
            long toBottom = opposite.weight()[near];
            for (int far = first[bottom + 1] - 1; far >= first[bottom] && head[far] > node; far--) {
                if (toBottom + weight[far] == weightTo[head[far]]) visitor.visit(edgeTo[head[far]], near, far, bottom);
            }
        }
        for (int edge = first[node]; edge < first[node + 1]; edge++) weightTo[head[edge]] = -1;
    }
}
