package dev.cairn.bench.engines;

import dev.cairn.builder.internal.hierarchy.base.CellGraph;
import dev.cairn.builder.internal.hierarchy.convex.ConvexDecomposition;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.greedy.EdgeDifferenceOrder;
import dev.cairn.builder.internal.hierarchy.greedy.GreedyContraction;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.map.graph.ConvexParts;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.rules.Movement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * A hierarchy on a grid with 4 moves, kept in memory so that one {@link TextbookSearch} serves every order.
 *
 * @param ceiling for the nodes of two ends, the highest node that a search needs
 */
public record Contender(Hierarchy hierarchy, IntBinaryOperator ceiling, double seconds) {
    private static final Movement FOUR_MOVES = new Movement(4, false, TurnMeasure.COUNT);

    @FunctionalInterface
    private interface Contraction {
        Hierarchy of(BaseGraph base, IndexWriter file, Workers workers) throws IOException;
    }

    public static Contender classic(Instance map, IntUnaryOperator tieBreak, Path scratch) throws IOException {
        return of(map, scratch, (base, file, workers) -> EdgeDifferenceOrder.contract(base, tieBreak));
    }

    public static Contender greedy(Instance map, Path scratch) throws IOException {
        return of(map, scratch, (base, file, workers) -> GreedyContraction.full(base, false, node -> false, workers));
    }

    /** Its bags are left in {@code scratch}, for {@link #within}. */
    public static Contender convex(Instance map, Path scratch) throws IOException {
        return of(map, scratch, ConvexDecomposition::contract);
    }

    private static Contender of(Instance map, Path scratch, Contraction contraction) throws IOException {
        Workers workers = new Workers(
                ForkJoinPool.commonPool(),
                Runtime.getRuntime().availableProcessors(),
                new Progress((stage, share) -> {}, notice -> {}));
        try (IndexWriter file = new IndexWriter(scratch, notice -> {})) {
            long start = System.nanoTime();
            Hierarchy hierarchy =
                    contraction.of(CellGraph.of((CellGrid) map.map(), FOUR_MOVES, file, workers), file, workers);
            double seconds = (System.nanoTime() - start) / 1e9;
            file.commit();
            return new Contender(hierarchy, (one, other) -> Integer.MAX_VALUE, seconds);
        }
    }

    /** The same, with each search restricted to the smallest convex part that holds its ends. */
    public Contender within(ConvexParts parts) {
        return new Contender(hierarchy, parts::ceiling, seconds);
    }

    public double edgesPerEdge() {
        return 2.0 * hierarchy.up().arcs() / hierarchy.base().out().arcs();
    }

    public TextbookSearch newSearch(boolean stopsEarly) {
        return new TextbookSearch(hierarchy, ceiling, stopsEarly);
    }
}
