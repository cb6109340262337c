package dev.cairn.builder.internal.hierarchy.contract;

import static java.util.Objects.requireNonNull;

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
import java.util.EnumMap;
import java.util.Map;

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
    private final PerSide<int[]> midpoints;

    private Customization(BaseGraph base, Order order, Workers workers) {
        Adjacency edges = ChordalGraph.of(base.neighbours(), order);
        chordal = ChordalGraph.withArcs(base, order, edges);
        fromBelow = Incoming.of(edges);
        schedule = new TreeSchedule(order, workers);
        first = edges.first();
        head = edges.head();
        midpoints = PerSide.of(base, side -> new int[edges.arcs()]);
    }

    /** A hierarchy that keeps one shortest path between any two nodes, with its midpoints. */
    public static Hierarchy contract(BaseGraph base, Order order, Workers workers) {
        workers.progress().begin("contracting", 2L * base.nodes());
        Customization customization = new Customization(base, order, workers);
        Map<Side, BitSet> needed = customization.findDistances();
        Hierarchy pruned = Hierarchy.of(
                base, order, side -> customization.chordal.edges(side).filtered(requireNonNull(needed.get(side))::get));
        return pruned.with(
                PerSide.of(base, side -> kept(customization.midpoints.get(side), requireNonNull(needed.get(side)))));
    }

    private static int[] kept(int[] byEdge, BitSet needed) {
        int[] kept = new int[needed.cardinality()];
        for (int i = 0, edge = -1; i < kept.length; i++) kept[i] = byEdge[edge = needed.nextSetBit(edge + 1)];
        return kept;
    }

    /** Leaves each edge with the distance between its ends, and returns the edges that no higher path matches. */
    private Map<Side, BitSet> findDistances() {
        schedule.bottomUp(() -> new LowerPaths(chordal, fromBelow), (paths, node) -> {
            for (Side side : chordal.sides()) {
                paths.offer(node, side);
                paths.noteMidpoints(node, midpoints.get(side));
            }
        });
        // A spare low bit, set for a lower path, lets a higher one win a tie and remembers the winner.
        for (Side side : chordal.sides()) Arrays.setAll(weights(side), edge -> weights(side)[edge] << 1 | 1);
        schedule.topDown(() -> new long[chordal.nodes()], (row, node) -> {
            for (Side side : chordal.sides()) offerHigherPaths(node, weights(side), weights(side.opposite()), row);
        });
        Map<Side, BitSet> needed = new EnumMap<>(Side.class);
        for (Side side : chordal.sides()) {
            long[] weights = weights(side);
            BitSet bits = new BitSet(weights.length);
            for (int edge = 0; edge < weights.length; edge++) {
                if ((weights[edge] & 1) == 1 && weights[edge] >>> 1 < Metric.INFINITE) bits.set(edge);
                weights[edge] >>>= 1;
            }
            needed.put(side, bits);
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
