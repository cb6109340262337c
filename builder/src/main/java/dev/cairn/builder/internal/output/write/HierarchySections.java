package dev.cairn.builder.internal.output.write;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.FreespaceHierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.offheap.SectionBytes;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Edges;
import java.io.IOException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Writes what a search reads: the nodes, the edges, and for sweeps the elimination tree. */
public record HierarchySections(Hierarchy hierarchy, IndexWriter file) {

    public void writeNodes() throws IOException {
        BaseGraph base = hierarchy.base();
        int[] components = base.out().components();
        file.set(Parameter.NODES, hierarchy.nodes());
        file.write(Section.PLACE_NODES, hierarchy.order().rank());
        file.write(Section.NODE_PLACES, hierarchy.nodes(), hierarchy::place);
        file.write(
                Section.COMPONENTS,
                hierarchy.nodes(),
                node -> components[hierarchy.order().node()[node]]);
        file.count("nodes", hierarchy.nodes());
        file.count("base_edges", base.out().arcs() / (base.isUndirected() ? 2 : 1));
        file.count(
                "edges",
                hierarchy.sides().stream()
                        .mapToLong(side -> hierarchy.edges(side).arcs())
                        .sum());
    }

    /** The tree, and edges that name their heads by depth. */
    public void writeForSweeps() throws IOException {
        int[] parent = hierarchy.order().parent();
        int[] depths = hierarchy.order().depths();
        int height = IntStream.of(depths).max().orElse(-1) + 1;
        file.set(Parameter.TREE_HEIGHT, height);
        file.count("tree_height", height);
        file.write(Section.TREE_PARENTS, parent.length, node -> parent[node] == Order.ROOT ? 0 : parent[node] - node);
        file.write(Section.TREE_DEPTHS, depths);
        writeEdges(height, head -> depths[head]);
    }

    /** What the searches with a heap need besides {@link #writeForSweeps}. */
    public void writeHeads() throws IOException {
        for (Side side : hierarchy.sides())
            file.write(side.of(Section.UP_HEADS), hierarchy.edges(side).head());
    }

    /** {@link #writeHeads} takes no more. */
    public long headBytes() {
        return hierarchy.sides().stream()
                .mapToLong(side -> (long) hierarchy.edges(side).arcs() * SectionBytes.widthFor(hierarchy.nodes())
                        + IndexWriter.SECTION_OVERHEAD)
                .sum();
    }

    /** No tree, and edges that name their heads by number. */
    public void writeForHeaps() throws IOException {
        writeEdges(hierarchy.nodes(), head -> head);
    }

    /** Heads alone: weights and paths follow from the cells. */
    public static void write(FreespaceHierarchy freespace, IndexWriter file) throws IOException {
        new HierarchySections(freespace.hierarchy(), file).writeNodes();
        file.set(Parameter.FREESPACE_EDGES, 1);
        file.set(Parameter.CORE_NODES, freespace.coreNodes());
        file.count("core_nodes", freespace.coreNodes());
        file.write(Section.UP_OFFSETS, freespace.hierarchy().up().first());
        file.write(Section.UP_EDGES, freespace.hierarchy().up().head());
        if (freespace.level().arcs() == 0) return;
        file.count("level_edges", freespace.level().arcs());
        file.write(Section.LEVEL_OFFSETS, freespace.level().first());
        file.write(Section.LEVEL_HEADS, freespace.level().head());
    }

    private void writeEdges(int keys, IntUnaryOperator keyOfHead) throws IOException {
        int bits = Edges.keyBits(keys);
        boolean hasTops = hierarchy.heaviestEdge() >>> (Long.SIZE - bits) != 0;
        for (Side side : hierarchy.sides()) {
            Adjacency edges = hierarchy.edges(side);
            long[] weight = edges.weight();
            file.write(side.of(Section.UP_OFFSETS), edges.first());
            file.write(
                    side.of(Section.UP_EDGES),
                    edges.arcs(),
                    edge -> weight[edge] << bits | keyOfHead.applyAsInt(edges.head()[edge]));
            if (hasTops)
                file.write(side.of(Section.UP_WEIGHT_TOPS), edges.arcs(), edge -> weight[edge] >>> (Long.SIZE - bits));
        }
    }
}
