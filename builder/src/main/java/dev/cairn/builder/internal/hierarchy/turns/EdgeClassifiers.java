package dev.cairn.builder.internal.hierarchy.turns;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.LowerTriangles;
import dev.cairn.builder.internal.hierarchy.graph.TreeSchedule;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.Arrays;

/**
 * The classifier of each edge of an undirected hierarchy, travelled upwards: the best of its paths
 * through lower nodes, or {@link ClassifierAlgebra#NONE} if none has the edge's weight.
 */
public record EdgeClassifiers(Patterns patterns, long[] values) {
    private record Scratch(LowerTriangles triangles, ClassifierAlgebra algebra) {}

    public static EdgeClassifiers of(Hierarchy hierarchy, LowerTriangles triangles, TreeSchedule schedule) {
        BaseGraph.OnGrid grid = hierarchy.base().requireGrid();
        Patterns patterns = new Patterns(grid.movement().turns());
        long[] values = new long[hierarchy.up().arcs()];
        Arrays.fill(values, ClassifierAlgebra.NONE);
        ClassifierAlgebra legs = new ClassifierAlgebra(patterns);
        hierarchy.forEachOriginal(
                Side.UP,
                (edge, arc, from, to) -> values[edge] = legs.ofBends(grid.freespace(), from, to, grid.bends()[arc]));
        schedule.bottomUp(() -> new Scratch(triangles.copy(), new ClassifierAlgebra(patterns)), (own, node) -> {
            ClassifierAlgebra algebra = own.algebra();
            own.triangles()
                    .under(
                            node,
                            near -> values[near] != ClassifierAlgebra.NONE,
                            (edge, near, far, bottom) -> values[edge] = algebra.merge(
                                    values[edge], algebra.join(algebra.reverse(values[near]), values[far])));
        });
        return new EdgeClassifiers(patterns, values);
    }

    /** Writes the patterns in sorted order, so that threads leave no trace in the file. */
    public void write(IndexWriter file) throws IOException {
        ClassifierAlgebra algebra = new ClassifierAlgebra(patterns);
        LongOpenHashSet used = new LongOpenHashSet();
        for (long value : values) used.add(algebra.pattern(value));
        long[] sorted = used.longStream().sorted().toArray();
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(sorted.length);
        file.set(Parameter.CLASSIFIER_PATTERN_BITS, bits);
        file.count("turn_patterns", sorted.length);
        file.write(Section.TURN_PATTERNS, sorted);
        file.write(
                Section.UP_CLASSIFIERS,
                values.length,
                edge -> Patterns.fewestHalfTurns(values[edge]) << bits
                        | Arrays.binarySearch(sorted, algebra.pattern(values[edge])));
    }
}
