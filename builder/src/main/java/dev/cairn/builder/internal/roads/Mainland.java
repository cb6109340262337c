package dev.cairn.builder.internal.roads;

import dev.cairn.builder.internal.hierarchy.graph.Digraph;
import dev.cairn.runtime.internal.map.road.Roads;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Tells the mainland of the roads from their islands, such as a car park whose entrance is private. A road that can be
 * left but not reached is an island too, unless the whole map is tiny.
 */
final class Mainland {
    /** The fewest junctions of a mainland. */
    private static final int LEAST = 100;

    private static final Digraph.ArcTest ALL = (tail, head, arc) -> true;

    private final Roads roads;
    private final Exits exits;

    /** The directed roads that can be entered from the mainland, and the nodes that lead back to it. */
    private final BitSet entered = new BitSet();

    private final BitSet leadingBack;

    Mainland(Roads roads, Exits exits) {
        this.roads = roads;
        this.exits = exits;
        Digraph open = exits.graph().filtered((tail, head, exit) -> exits.isOpen(exits.directed()[exit]));
        Digraph backwards = open.reversed();
        BitSet core = inComponents(open.strongComponents(backwards), largest -> LEAST);
        BitSet reached = core.isEmpty()
                ? inComponents(
                        open.weakComponents((tail, head, arc) -> joins(tail, backwards)),
                        largest -> Math.min(LEAST, largest / 2 + 1))
                : open.flood(core, ALL);
        leadingBack = core.isEmpty() ? reached : backwards.flood(core, ALL);
        int[] first = exits.graph().first();
        reached.stream().forEach(node -> {
            for (int exit = first[node]; exit < first[node + 1]; exit++) entered.set(exits.directed()[exit]);
        });
    }

    /** The nodes of the components that have at least a size, which may depend on the largest. */
    private BitSet inComponents(int[] components, IntUnaryOperator leastSize) {
        int[] sizes = Digraph.junctionsIn(components, exits.junctions());
        int least = leastSize.applyAsInt(IntStream.of(sizes).max().orElse(0));
        BitSet nodes = new BitSet();
        for (int node = 0; node < components.length; node++) {
            if (sizes[components[node]] >= least) nodes.set(node);
        }
        return nodes;
    }

    /** A route may start to either side of a barrier, from a node that no road enters. That does not join the two. */
    private boolean joins(int node, Digraph backwards) {
        int[] junctions = exits.junctions();
        boolean isAlone = junctions[node] == node && (node + 1 == junctions.length || junctions[node + 1] != node);
        return isAlone || backwards.first()[node] < backwards.first()[node + 1];
    }

    /** The first points of the segments that can be both reached from the mainland and left for it. */
    BitSet segments() {
        BitSet reached = new BitSet(roads.points());
        BitSet left = new BitSet(roads.points());
        for (int directed = 0; directed < 2 * roads.count(); directed++) {
            if (entered.get(directed)) markWhileOpen(directed, directed, reached);
            if (leadingBack.get(roads.head(directed))) markWhileOpen(directed, directed ^ 1, left);
        }
        reached.and(left);
        return reached;
    }

    /** Marks the segments of a directed road from one of its ends, which is the start of {@code from}, up to any that is closed. */
    private void markWhileOpen(int directed, int from, BitSet firstPoints) {
        int first = roads.start(directed & ~1);
        int last = roads.start(directed | 1);
        if (exits.isOpen(directed)) {
            firstPoints.set(first, last);
            return;
        }
        int step = from % 2 == 0 ? 1 : -1;
        for (int point = step > 0 ? first : last - 1;
                point >= first && point < last && roads.time(2 * point + directed % 2) != 0;
                point += step) firstPoints.set(point);
    }
}
