package dev.cairn.builder.internal.hierarchy.contract;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Incoming;
import dev.cairn.runtime.internal.file.format.Side;

/** Gives the edges of a {@link ChordalGraph} their shortest paths through lower nodes, one node at a time. It belongs to one thread. */
final class LowerPaths {
    static final long BYTES_PER_NODE = Long.BYTES + Integer.BYTES;

    private final Hierarchy chordal;
    private final Incoming fromBelow;

    /** By head, for the edges of the current node. */
    private final long[] row;

    private final int[] bottoms;

    LowerPaths(Hierarchy chordal, Incoming fromBelow) {
        this.chordal = chordal;
        this.fromBelow = fromBelow;
        row = new long[chordal.nodes()];
        bottoms = new int[chordal.nodes()];
    }

    /** The node's edges must weigh what their arcs do, and those of the nodes below must be done. */
    void offer(int node, Side side) {
        int[] first = chordal.up().first();
        int[] head = chordal.up().head();
        long[] weights = chordal.edges(side).weight();
        long[] opposite = chordal.edges(side.opposite()).weight();
        for (int edge = first[node]; edge < first[node + 1]; edge++) {
            row[head[edge]] = weights[edge];
            bottoms[head[edge]] = node;
        }
        for (int i = fromBelow.first()[node]; i < fromBelow.first()[node + 1]; i++) {
            int near = fromBelow.arc()[i];
            int bottom = fromBelow.tail()[i];
            long toBottom = opposite[near];
            for (int far = near + 1, end = first[bottom + 1]; far < end; far++) {
                if (toBottom + weights[far] > row[head[far]]) continue;
                row[head[far]] = toBottom + weights[far];
                bottoms[head[far]] = bottom;
            }
        }
        for (int edge = first[node]; edge < first[node + 1]; edge++) weights[edge] = row[head[edge]];
    }

    /**
     * After {@link #offer}: notes for each of the node's edges how far below it that splits, or 0 if its arc is best. Of
     * bottoms that tie the highest counts, since only its halves are sure to outlast any pruning.
     */
    void noteMidpoints(int node, int[] byEdge) {
        Adjacency edges = chordal.up();
        for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++)
            byEdge[edge] = node - bottoms[edges.head()[edge]];
    }
}
