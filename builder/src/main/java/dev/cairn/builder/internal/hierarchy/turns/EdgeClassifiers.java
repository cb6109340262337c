package dev.cairn.builder.internal.hierarchy.turns;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Levels;
import dev.cairn.builder.internal.hierarchy.graph.LowerTriangles;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.Arrays;

/**
 * The classifier of each edge of a hierarchy, from its tail to its head: the best of its paths through lower nodes, or
 * {@link ClassifierAlgebra#NONE} if none has the edge's weight.
 */
public record EdgeClassifiers(Hierarchy hierarchy, Patterns patterns, PerSide<long[]> values) {
    private record Scratch(PerSide<LowerTriangles> triangles, ClassifierAlgebra algebra) {}

    public static EdgeClassifiers of(Hierarchy hierarchy, PerSide<LowerTriangles> triangles, Workers workers) {
        BaseGraph base = hierarchy.base();
        Patterns patterns = new Patterns(base.requireGrid().movement().turns());
        EdgeClassifiers classifiers = new EdgeClassifiers(
                hierarchy, patterns, PerSide.of(base, side -> ofOriginals(hierarchy, side, patterns)));
        Levels.ofAll(hierarchy, workers)
                .bottomUp(
                        workers.perThread(() -> new Scratch(
                                PerSide.of(base, side -> triangles.get(side).copy()), new ClassifierAlgebra(patterns))),
                        (own, node) -> hierarchy.sides().forEach(side -> classifiers.mergeTriangles(node, side, own)));
        return classifiers;
    }

    private static long[] ofOriginals(Hierarchy hierarchy, Side side, Patterns patterns) {
        BaseGraph.OnGrid grid = hierarchy.base().requireGrid();
        long[] values = new long[hierarchy.edges(side).arcs()];
        Arrays.fill(values, ClassifierAlgebra.NONE);
        ClassifierAlgebra legs = new ClassifierAlgebra(patterns);
        hierarchy.forEachOriginal(
                side,
                (edge, arc, from, to) -> values[edge] =
                        legs.ofBends(grid.freespace(), from, to, grid.bends().get(side)[arc]));
        return values;
    }

    private void mergeTriangles(int node, Side side, Scratch scratch) {
        ClassifierAlgebra algebra = scratch.algebra();
        long[] own = values.get(side);
        long[] opposite = values.opposite(side);
        LowerTriangles.Visitor merging = (edge, near, far, bottom) ->
                own[edge] = algebra.merge(own[edge], algebra.join(algebra.reverse(opposite[near]), own[far]));
        scratch.triangles().get(side).under(node, near -> opposite[near] != ClassifierAlgebra.NONE, merging);
    }

    /** Writes the patterns in sorted order, so that threads leave no trace in the file. */
    public void write(IndexWriter file) throws IOException {
        ClassifierAlgebra algebra = new ClassifierAlgebra(patterns);
        LongOpenHashSet used = new LongOpenHashSet();
        for (Side side : hierarchy.sides()) {
            for (long value : values.get(side)) used.add(algebra.pattern(value));
        }
        long[] sorted = used.longStream().sorted().toArray();
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(sorted.length);
        file.set(Parameter.CLASSIFIER_PATTERN_BITS, bits);
        file.count("turn_patterns", sorted.length);
        file.write(Section.TURN_PATTERNS, sorted);
        for (Side side : hierarchy.sides()) {
            long[] own = values.get(side);
            file.write(
                    side.of(Section.UP_CLASSIFIERS),
                    own.length,
                    edge -> Patterns.fewestHalfTurns(own[edge]) << bits
                            | Arrays.binarySearch(sorted, algebra.pattern(own[edge])));
        }
    }
}
