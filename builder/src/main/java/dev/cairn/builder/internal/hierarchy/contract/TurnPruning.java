package dev.cairn.builder.internal.hierarchy.contract;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Incoming;
import dev.cairn.builder.internal.hierarchy.graph.LowerTriangles;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.hierarchy.graph.TreeSchedule;
import dev.cairn.builder.internal.hierarchy.turns.ClassifierAlgebra;
import dev.cairn.builder.internal.hierarchy.turns.EdgeClassifiers;
import dev.cairn.runtime.internal.file.format.Side;
import java.util.Arrays;

/**
 * Drops the edges that a fewest-turn hierarchy does not need. Where only lengths count, an edge goes if a path through
 * higher nodes is as short. Here it stays if it has fewer turns than all those paths in some entry of its classifier.
 * That takes one more pass up the triangles and one more down.
 */
final class TurnPruning {
    private final Hierarchy chordal;
    private final Incoming fromBelow;
    private final PerSide<long[]> lower;
    private final PerSide<long[]> higher;
    private final ClassifierAlgebra algebra;

    /** By head, for the edges of the current node: the distance, and the classifier of all shortest paths. */
    private final long[] distanceTo;

    private final long[] classifierTo;

    private TurnPruning(Incoming fromBelow, EdgeClassifiers lower, PerSide<long[]> higher) {
        chordal = lower.hierarchy();
        this.fromBelow = fromBelow;
        this.lower = lower.values();
        this.higher = higher;
        algebra = new ClassifierAlgebra(lower.patterns());
        distanceTo = new long[chordal.nodes()];
        classifierTo = new long[chordal.nodes()];
    }

    /** Each edge of {@code chordal} must weigh the distance between its ends. */
    static Hierarchy neededEdges(Hierarchy chordal, Incoming fromBelow, TreeSchedule schedule) {
        BaseGraph base = chordal.base();
        EdgeClassifiers lower = EdgeClassifiers.of(
                chordal,
                PerSide.of(
                        base,
                        side -> new LowerTriangles(chordal.edges(side), chordal.edges(side.opposite()), fromBelow)),
                schedule);
        PerSide<long[]> higher = PerSide.of(base, side -> new long[chordal.up().arcs()]);
        for (Side side : chordal.sides()) Arrays.fill(higher.get(side), ClassifierAlgebra.NONE);
        schedule.topDown(() -> new TurnPruning(fromBelow, lower, higher), (pruning, node) -> {
            for (Side side : chordal.sides()) pruning.offerHigherPaths(node, side);
        });
        ClassifierAlgebra algebra = new ClassifierAlgebra(lower.patterns());
        return Hierarchy.of(
                base,
                chordal.order(),
                side -> chordal.edges(side)
                        .filtered(edge -> algebra.improves(lower.values().get(side)[edge], higher.get(side)[edge])));
    }

    private void offerHigherPaths(int node, Side side) {
        int[] first = chordal.up().first();
        int[] head = chordal.up().head();
        long[] weight = chordal.edges(side).weight();
        long[] opposite = chordal.edges(side.opposite()).weight();
        for (int edge = first[node]; edge < first[node + 1]; edge++) {
            distanceTo[head[edge]] = weight[edge];
            classifierTo[head[edge]] = algebra.merge(lower.get(side)[edge], higher.get(side)[edge]);
        }
        for (int i = fromBelow.first()[node]; i < fromBelow.first()[node + 1]; i++) {
            int near = fromBelow.arc()[i];
            long toNear = weight[near];
            long fromNear = opposite[near];
            for (int far = near + 1, end = first[fromBelow.tail()[i] + 1]; far < end; far++) {
                long across = distanceTo[head[far]];
                if (toNear + across == weight[far]) offer(side, far, near, classifierTo[head[far]]);
                if (opposite[far] + across == fromNear)
                    offer(side.opposite(), near, far, algebra.reverse(classifierTo[head[far]]));
            }
        }
    }

    private void offer(Side side, int edge, int firstEdge, long secondHalf) {
        long[] known = higher.get(side);
        known[edge] = algebra.merge(known[edge], algebra.join(lower.get(side)[firstEdge], secondHalf));
    }
}
