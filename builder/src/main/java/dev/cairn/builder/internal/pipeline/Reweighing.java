package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.contract.CustomizableHierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.input.customize.StoredMap;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Direction;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;

/** Gives a customizable index new weights. It keeps the order and the edges, and writes everything else anew. */
final class Reweighing {
    /** Past this share of changed nodes, most of the hierarchy is stale, and all threads should work on it. */
    private static final double FEW = 0.01;

    private Reweighing() {}

    static void run(IndexFile earlier, StoredMap map, IndexWriter file, Workers workers) throws IOException {
        BaseGraph base = map.write(file);
        int[] rank = earlier.column(Section.PLACE_NODES).toInts();
        int[] parent = earlier.column(Section.TREE_PARENTS).toInts();
        Arrays.setAll(parent, node -> parent[node] == 0 ? Order.ROOT : node + parent[node]);
        Adjacency edges = new Adjacency(
                earlier.column(Section.CHORDAL_OFFSETS).toInts(),
                earlier.column(Section.CHORDAL_HEADS).toInts(),
                new long[0]);
        BitSet stale = new BitSet();
        map.changedNodes().forEach(node -> stale.set(rank[node]));

        workers.progress().begin("customizing", base.nodes());
        CustomizableHierarchy hierarchy =
                new CustomizableHierarchy(base, new Order(Order.inverse(rank), rank, parent), edges);
        boolean keepsMetric = map.keepsUnit()
                && Stream.of(Parameter.STRAIGHT_WEIGHT, Parameter.DIAGONAL_WEIGHT, Parameter.COST_DIVISOR)
                        .allMatch(parameter -> earlier.get(parameter) == file.get(parameter));
        if (keepsMetric && stale.cardinality() <= FEW * base.nodes() + Direction.COUNT + 1) {
            workers.progress()
                    .notice("worked out " + hierarchy.update(earlier, stale) + " of " + base.nodes() + " nodes again");
        } else {
            hierarchy.customize(workers);
        }
        workers.progress().begin("writing", 1);
        hierarchy.write(file);
    }
}
