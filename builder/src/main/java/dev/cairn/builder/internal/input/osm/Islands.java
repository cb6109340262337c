package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Tells the mainlands of a road graph from its tiny islands, such as a car park whose entrance is private. */
final class Islands {
    private static final int MAINLAND = 100;

    private final int[] components;
    private final int[] sizes;
    private final int smallestMainland;

    /** A road that can be left but not reached is an island too, unless the whole map is tiny. */
    Islands(BaseGraph graph) {
        int[] strong = strongComponents(graph);
        components = IntStream.of(sizes(strong)).max().orElse(0) >= MAINLAND
                ? strong
                : graph.neighbours().components();
        sizes = sizes(components);
        smallestMainland = Math.min(MAINLAND, IntStream.of(sizes).max().orElse(0) / 2 + 1);
    }

    boolean areOnOneMainland(int node, int other) {
        return components[node] == components[other] && sizes[components[node]] >= smallestMainland;
    }

    private static int[] sizes(int[] components) {
        int[] sizes = new int[components.length];
        for (int component : components) sizes[component]++;
        return sizes;
    }

    /** Kosaraju's algorithm: search backwards from the nodes in the reverse of the order in which a forward search left them. */
    private static int[] strongComponents(BaseGraph graph) {
        IntArrayList finished = new IntArrayList();
        int[] components = new int[graph.nodes()];
        BitSet seen = new BitSet();
        int[] next = graph.out().first().clone();
        for (int node = 0; node < graph.nodes(); node++) depthFirst(graph.out(), node, seen, next, finished::add);
        seen.clear();
        next = graph.in().first().clone();
        while (!finished.isEmpty()) {
            int root = finished.popInt();
            depthFirst(graph.in(), root, seen, next, node -> components[node] = root);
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
