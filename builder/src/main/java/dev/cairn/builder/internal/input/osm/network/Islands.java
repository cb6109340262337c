package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Tells the mainland of a road graph from its islands, such as a car park whose entrance is private. A road that can be
 * left but not reached is an island too, unless the whole map is tiny.
 */
final class Islands {
    /** The fewest junctions of a mainland. */
    private static final int MAINLAND = 100;

    private final BitSet reached;
    private final BitSet leadingBack;

    Islands(Junctions junctions, Adjacency graph) {
        BitSet mainland = inComponents(junctions, Connectivity.strong(graph), largest -> MAINLAND);
        if (mainland.isEmpty()) {
            reached = inComponents(
                    junctions,
                    Connectivity.weak(withoutStarts(junctions, graph)),
                    largest -> Math.min(MAINLAND, largest / 2 + 1));
            leadingBack = reached;
        } else {
            reached = Connectivity.flood(graph, mainland);
            leadingBack = Connectivity.flood(graph.reversed(), mainland);
        }
    }

    boolean isReached(int node) {
        return reached.get(node);
    }

    boolean leadsBack(int node) {
        return leadingBack.get(node);
    }

    /** The nodes of the components that have at least a size, which may depend on the largest. */
    private static BitSet inComponents(Junctions junctions, int[] components, IntUnaryOperator leastSize) {
        int[] sizes = junctions.sizes(components);
        int least = leastSize.applyAsInt(IntStream.of(sizes).max().orElse(0));
        BitSet nodes = new BitSet();
        for (int node = 0; node < components.length; node++) nodes.set(node, sizes[components[node]] >= least);
        return nodes;
    }

    /** A route may start to either side of a barrier, which does not join the two. */
    private static Adjacency withoutStarts(Junctions junctions, Adjacency graph) {
        BitSet entered = new BitSet();
        IntStream.of(graph.head()).forEach(entered::set);
        BitSet kept = new BitSet();
        graph.forEach((tail, head, arc) ->
                kept.set(arc, entered.get(tail) || junctions.nodesOf(tail).count() == 1));
        return graph.filtered(kept::get);
    }
}
