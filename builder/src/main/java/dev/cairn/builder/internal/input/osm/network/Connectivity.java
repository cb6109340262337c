package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * The weakly and the strongly connected components of a directed graph. A component's number is below the number of
 * nodes.
 */
final class Connectivity {
    private Connectivity() {}

    /** The components if direction is ignored. */
    static int[] weak(Adjacency graph) {
        return graph.bothWays(graph.reversed()).components();
    }

    /** Some nodes, and all that they lead to. */
    static BitSet flood(Adjacency graph, BitSet from) {
        BitSet seen = new BitSet();
        int[] next = graph.first().clone();
        from.stream().forEach(node -> depthFirst(graph, node, seen, next, left -> {}));
        return seen;
    }

    /** Kosaraju's algorithm: search backwards from the nodes in the reverse of the order in which a forward search left them. */
    static int[] strong(Adjacency graph) {
        Adjacency in = graph.reversed();
        IntArrayList finished = new IntArrayList();
        int[] components = new int[graph.nodes()];
        BitSet seen = new BitSet();
        int[] next = graph.first().clone();
        for (int node = 0; node < graph.nodes(); node++) depthFirst(graph, node, seen, next, finished::add);
        seen.clear();
        next = in.first().clone();
        while (!finished.isEmpty()) {
            int root = finished.popInt();
            depthFirst(in, root, seen, next, node -> components[node] = root);
        }
        return components;
    }

    private static void depthFirst(Adjacency arcs, int root, BitSet seen, int[] next, IntConsumer onLeaving) {
        if (seen.get(root)) return;
        seen.set(root);
        for (IntArrayList path = IntArrayList.of(root); !path.isEmpty(); ) {
            int node = path.topInt();
            if (next[node] == arcs.first()[node + 1]) {
                onLeaving.accept(path.popInt());
            } else {
                int head = arcs.head()[next[node]++];
                if (!seen.get(head)) path.add(head);
                seen.set(head);
            }
        }
    }
}
