package dev.cairn.builder.internal.hierarchy.contract;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Incoming;
import dev.cairn.builder.internal.hierarchy.graph.LowerTriangles;
import dev.cairn.builder.internal.hierarchy.graph.TreeSchedule;
import dev.cairn.builder.internal.hierarchy.turns.ClassifierAlgebra;
import dev.cairn.builder.internal.hierarchy.turns.EdgeClassifiers;
import java.util.Arrays;

/** The pass down the tree for classifiers: an edge stays if it beats all higher paths of its length in some entry. */
final class TurnPruning {
    private final Adjacency edges;
    private final Incoming fromBelow;
    private final long[] lower;
    private final long[] higher;
    private final ClassifierAlgebra algebra;
    /** By head, for the edges of the current node: the distance, and the classifier of all shortest paths. */
    private final long[] distanceTo;

    private final long[] classifierTo;

    private TurnPruning(Adjacency edges, Incoming fromBelow, EdgeClassifiers lower, long[] higher) {
        this.edges = edges;
        this.fromBelow = fromBelow;
        this.lower = lower.values();
        this.higher = higher;
        algebra = new ClassifierAlgebra(lower.patterns());
        distanceTo = new long[edges.nodes()];
        classifierTo = new long[edges.nodes()];
    }

    /** Each edge of {@code chordal} must weigh the distance between its ends. */
    static Adjacency neededEdges(Hierarchy chordal, Incoming fromBelow, TreeSchedule schedule) {
        Adjacency edges = chordal.up();
        EdgeClassifiers lower = EdgeClassifiers.of(chordal, new LowerTriangles(edges, edges, fromBelow), schedule);
        long[] higher = new long[edges.arcs()];
        Arrays.fill(higher, ClassifierAlgebra.NONE);
        schedule.topDown(() -> new TurnPruning(edges, fromBelow, lower, higher), TurnPruning::offerHigherPaths);
        ClassifierAlgebra algebra = new ClassifierAlgebra(lower.patterns());
        return edges.filtered(edge -> algebra.improves(lower.values()[edge], higher[edge]));
    }

    private void offerHigherPaths(int node) {
        int[] first = edges.first();
        int[] head = edges.head();
        long[] weight = edges.weight();
        for (int edge = first[node]; edge < first[node + 1]; edge++) {
            distanceTo[head[edge]] = weight[edge];
            classifierTo[head[edge]] = algebra.merge(lower[edge], higher[edge]);
        }
        for (int i = fromBelow.first()[node]; i < fromBelow.first()[node + 1]; i++) {
            int near = fromBelow.arc()[i];
            for (int far = near + 1, end = first[fromBelow.tail()[i] + 1]; far < end; far++) {
                long longerBy = weight[far] - weight[near];
                if (Math.abs(longerBy) != distanceTo[head[far]]) continue;
                long across = classifierTo[head[far]];
                if (longerBy > 0) offer(far, lower[near], across);
                else offer(near, lower[far], algebra.reverse(across));
            }
        }
    }

    private void offer(int edge, long firstHalf, long secondHalf) {
        higher[edge] = algebra.merge(higher[edge], algebra.join(firstHalf, secondHalf));
    }
}
