package dev.cairn.builder.internal.hierarchy.contract;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Incoming;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.hierarchy.graph.TreeSchedule;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Contracts in a given order with no witness search, by the customization of Dibbelt, Strasser and Wagner. A pass up
 * the tree, their basic customization, gives each edge of the {@link ChordalGraph} its shortest path through lower
 * nodes. A pass down, their perfect customization, tries paths through higher nodes, and the edges that those match are
 * dropped.
 *
 * <p>Each pass visits every triangle once, which is most of a build's time. Both work at a triangle's middle node,
 * whose own edges lie in a dense row.
 */
public final class Customization {
    private final Hierarchy chordal;
    private final Incoming fromBelow;
    private final TreeSchedule schedule;
    private final int[] first;
    private final int[] head;
    private final @Nullable PerSide<int[]> midpoints;

    private Customization(BaseGraph base, Order order, boolean withMidpoints, Workers workers) {
        Adjacency edges = ChordalGraph.of(base, order);
        chordal = ChordalGraph.withArcs(base, order, edges);
        fromBelow = Incoming.of(edges);
        schedule = new TreeSchedule(order, workers.withRoomFor(LowerPaths.BYTES_PER_NODE * order.size()));
        first = edges.first();
        head = edges.head();
        midpoints = withMidpoints ? PerSide.of(base, side -> new int[edges.arcs()]) : null;
    }

    /** A hierarchy that keeps one shortest path between any two nodes, and if asked, its midpoints. */
    public static Hierarchy contract(BaseGraph base, Order order, boolean withMidpoints, Workers workers) {
        workers.progress().begin("contracting", 2L * base.nodes());
        return new Customization(base, order, withMidpoints, workers)
                .findDistances()
                .pruned();
    }

    /** What is left of a customization, which is a third less than all that it needed while it ran. */
    private record Weighed(Hierarchy chordal, PerSide<BitSet> needed) {
        Hierarchy pruned() {
            Hierarchy pruned = Hierarchy.of(
                    chordal.base(), chordal.order(), side -> chordal.edges(side).filtered(needed.get(side)::get));
            PerSide<int[]> midpoints = chordal.midpoints();
            return midpoints == null
                    ? pruned
                    : pruned.with(PerSide.of(chordal.base(), side -> kept(midpoints.get(side), needed.get(side))));
        }
    }

    private static int[] kept(int[] byEdge, BitSet needed) {
        int[] kept = new int[needed.cardinality()];
        for (int i = 0, edge = -1; i < kept.length; i++) kept[i] = byEdge[edge = needed.nextSetBit(edge + 1)];
        return kept;
    }

    /** Leaves each edge with the distance between its ends, and finds those that no higher path matches. */
    private Weighed findDistances() {
        schedule.bottomUp(() -> new LowerPaths(chordal, fromBelow), (paths, node) -> {
            for (Side side : chordal.sides()) {
                paths.offer(node, side);
                if (midpoints != null) paths.noteMidpoints(node, midpoints.get(side));
            }
        });
        // A spare low bit, set for a lower path, lets a higher one win a tie and remembers the winner.
        for (Side side : chordal.sides()) Arrays.setAll(weights(side), edge -> weights(side)[edge] << 1 | 1);
        schedule.topDown(() -> new long[chordal.nodes()], (row, node) -> {
            for (Side side : chordal.sides()) offerHigherPaths(node, weights(side), weights(side.opposite()), row);
        });
        return new Weighed(
                midpoints == null ? chordal : chordal.with(midpoints), PerSide.of(chordal.base(), this::takeNeeded));
    }

    /** Takes the spare bit off the weights of a side, and returns the edges that have it and a path. */
    private BitSet takeNeeded(Side side) {
        long[] weights = weights(side);
        BitSet needed = new BitSet(weights.length);
        for (int edge = 0; edge < weights.length; edge++) {
            if ((weights[edge] & 1) == 1 && weights[edge] >>> 1 < Metric.INFINITE) needed.set(edge);
            weights[edge] >>>= 1;
        }
        return needed;
    }

    private long[] weights(Side side) {
        return chordal.edges(side).weight();
    }

    /** The node's edges are final. Each gives both edges below it a detour over the third corner. */
    private void offerHigherPaths(int node, long[] weights, long[] opposite, long[] row) {
        for (int edge = first[node]; edge < first[node + 1]; edge++) row[head[edge]] = weights[edge] >>> 1;
        for (int i = fromBelow.first()[node]; i < fromBelow.first()[node + 1]; i++) {
            int near = fromBelow.arc()[i];
            long toMiddle = weights[near] >>> 1;
            long detour = Metric.INFINITE;
            for (int far = near + 1, end = first[fromBelow.tail()[i] + 1]; far < end; far++) {
                long across = row[head[far]];
                detour = Weights.min(detour, across + (opposite[far] >>> 1));
                weights[far] = Weights.min(weights[far], Weights.min(toMiddle + across, Metric.INFINITE) << 1);
            }
            opposite[near] = Weights.min(opposite[near], detour << 1);
        }
    }
}
