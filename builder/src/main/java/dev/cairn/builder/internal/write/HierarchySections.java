package dev.cairn.builder.internal.write;

import dev.cairn.builder.internal.graph.Adjacency;
import dev.cairn.builder.internal.graph.BaseGraph;
import dev.cairn.builder.internal.graph.Hierarchy;
import dev.cairn.builder.internal.graph.Order;
import dev.cairn.runtime.internal.format.Parameter;
import dev.cairn.runtime.internal.format.Section;
import dev.cairn.runtime.internal.format.Side;
import dev.cairn.runtime.internal.graph.Edges;
import java.io.IOException;
import java.util.stream.IntStream;

/** Writes what a search reads: the nodes, the elimination tree and the edges. */
public final class HierarchySections {
    private HierarchySections() {}

    public static void write(Hierarchy hierarchy, IndexWriter file) throws IOException {
        Order order = hierarchy.order();
        int[] parent = order.parent();
        int[] depths = order.depths();
        file.set(Parameter.NODES, hierarchy.nodes());
        int height = IntStream.of(depths).max().orElse(-1) + 1;
        file.set(Parameter.TREE_HEIGHT, height);
        file.write(Section.PLACE_NODES, order.rank());
        file.write(Section.NODE_PLACES, hierarchy.nodes(), hierarchy::place);
        file.write(Section.COMPONENTS, components(parent));
        file.write(Section.TREE_PARENTS, parent.length, node -> parent[node] == Order.ROOT ? 0 : parent[node] - node);
        file.write(Section.TREE_DEPTHS, depths);
        long edgeCount = 0;
        for (Side side : hierarchy.sides()) {
            Adjacency edges = hierarchy.edges(side);
            file.write(side.of(Section.UP_OFFSETS), edges.first());
            int bits = Edges.depthBits(height);
            file.write(
                    side.of(Section.UP_EDGES),
                    edges.arcs(),
                    edge -> edges.weight()[edge] << bits | depths[edges.head()[edge]]);
            if (hierarchy.heaviestEdge() >>> (Long.SIZE - bits) != 0) {
                file.write(
                        side.of(Section.UP_WEIGHT_TOPS),
                        edges.arcs(),
                        edge -> edges.weight()[edge] >>> (Long.SIZE - bits));
            }
            edgeCount += edges.arcs();
        }
        BaseGraph base = hierarchy.base();
        file.count("nodes", hierarchy.nodes());
        file.count("base_edges", base.out().arcs() / (base.isUndirected() ? 2 : 1));
        file.count("edges", edgeCount);
    }

    /** Each tree of the forest is one component. */
    private static int[] components(int[] parent) {
        int[] components = new int[parent.length];
        for (int node = parent.length - 1, trees = 0; node >= 0; node--)
            components[node] = parent[node] == Order.ROOT ? trees++ : components[parent[node]];
        return components;
    }
}
