package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.ArcList;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.road.Roads;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The graph of the roads, as {@link Roads} describes it. It is the product of the junctions with an {@link Automaton}
 * of the rules: a junction has a node for each state that a traveller can arrive in, so a plain shortest path keeps to
 * every rule. That makes about a third more nodes, where one for each directed road would more than double them.
 *
 * @param heads for each directed road, the node where it arrives from the first node of its junction
 * @param junctions for each node, the first of its junction
 */
record Junctions(int[] heads, int[] junctions, int[] exitOffsets, int[] exits, int[] exitHeads) {
    /**
     * Rules that depend on the way so far. A state is what a traveller must remember of that, and is 0 at the start.
     */
    interface Automaton {
        int BANNED = -1;

        /**
         * The state at the end of an open directed road, or {@link #BANNED} if this one rules it out, as 0 never does.
         */
        int after(int state, int directed);
    }

    interface ExitVisitor {
        void visit(int tail, int head, int directed);
    }

    static Junctions of(DirectedRoads roads, Automaton rules) {
        long[] states = reachable(roads, rules);
        int[] heads = roads.all()
                .map(directed -> Arrays.binarySearch(states, after(roads, rules, 0, directed)))
                .toArray();
        int[] junctions = new int[states.length];
        IntArrayList exitOffsets = IntArrayList.of(0);
        IntArrayList exits = new IntArrayList();
        IntArrayList exitHeads = new IntArrayList();
        for (int node = 0; node < states.length; node++) {
            junctions[node] = (int) states[node] == 0 ? node : junctions[node - 1];
            for (int directed : roads.leaving((int) (states[node] >>> Integer.SIZE))) {
                long next = after(roads, rules, (int) states[node], directed);
                if (next < 0) continue;
                exits.add(directed);
                exitHeads.add(Arrays.binarySearch(states, next));
            }
            exitOffsets.add(exits.size());
        }
        return new Junctions(heads, junctions, exitOffsets.toIntArray(), exits.toIntArray(), exitHeads.toIntArray());
    }

    /** Each is a junction above a state, and they rise. */
    private static long[] reachable(DirectedRoads roads, Automaton rules) {
        LongArrayList states =
                LongArrayList.toList(LongStream.range(0, roads.junctions()).map(junction -> junction << Integer.SIZE));
        LongOpenHashSet seen = new LongOpenHashSet();
        for (int i = 0; i < states.size(); i++) {
            for (int directed : roads.leaving((int) (states.getLong(i) >>> Integer.SIZE))) {
                long next = after(roads, rules, (int) states.getLong(i), directed);
                if ((int) next > 0 && seen.add(next)) states.add(next);
            }
        }
        return states.longStream().sorted().toArray();
    }

    /** Negative if the directed road is banned. */
    private static long after(DirectedRoads roads, Automaton rules, int state, int directed) {
        return (long) roads.head(directed) << Integer.SIZE
                | (roads.isOpen(directed) ? rules.after(state, directed) : 0);
    }

    static Junctions read(IndexFile file) {
        int[] heads = file.column(Section.ROAD_HEADS).toInts();
        int[] exits = file.column(Section.EXITS).toInts();
        return new Junctions(
                heads,
                file.column(Section.JUNCTIONS).toInts(),
                file.column(Section.EXIT_OFFSETS).toInts(),
                exits,
                file.has(Section.EXIT_HEADS) ? file.column(Section.EXIT_HEADS).toInts() : usualHeads(heads, exits));
    }

    void write(IndexWriter file) throws IOException {
        file.write(Section.ROAD_HEADS, heads);
        file.write(Section.JUNCTIONS, junctions);
        file.write(Section.EXIT_OFFSETS, exitOffsets);
        file.write(Section.EXITS, exits);
        if (!Arrays.equals(exitHeads, usualHeads(heads, exits))) file.write(Section.EXIT_HEADS, exitHeads);
    }

    private static int[] usualHeads(int[] heads, int[] exits) {
        return IntStream.of(exits).map(directed -> heads[directed]).toArray();
    }

    int nodes() {
        return junctions.length;
    }

    /** The first node of the junction where a directed road begins. */
    int tail(int directed) {
        return junctions[heads[directed ^ 1]];
    }

    /** The nodes of a junction, given its first. */
    IntStream nodesOf(int junction) {
        return IntStream.range(junction, nodes()).takeWhile(node -> junctions[node] == junction);
    }

    /** The node where a directed road arrives from a node, or -1 if it may not be taken from there. */
    int head(int node, int directed) {
        for (int exit = exitOffsets[node]; exit < exitOffsets[node + 1]; exit++) {
            if (exits[exit] == directed) return exitHeads[exit];
        }
        return -1;
    }

    void forEachExit(ExitVisitor visitor) {
        for (int node = 0; node < nodes(); node++) {
            for (int exit = exitOffsets[node]; exit < exitOffsets[node + 1]; exit++)
                visitor.visit(node, exitHeads[exit], exits[exit]);
        }
    }

    /** The arcs of some of the directed roads, with no weights. */
    Adjacency graph(IntPredicate roads) {
        ArcList arcs = new ArcList();
        forEachExit((tail, head, directed) -> {
            if (roads.test(directed)) arcs.add(tail, head, 0);
        });
        return arcs.toAdjacency(nodes(), Math::min);
    }

    /** For each component, how many junctions have a node in it. */
    int[] sizes(int[] components) {
        int[] sizes = new int[nodes()];
        int[] lastCounted = new int[nodes()];
        Arrays.fill(lastCounted, -1);
        for (int node = 0; node < nodes(); node++) {
            if (lastCounted[components[node]] != junctions[node]) sizes[components[node]]++;
            lastCounted[components[node]] = junctions[node];
        }
        return sizes;
    }
}
