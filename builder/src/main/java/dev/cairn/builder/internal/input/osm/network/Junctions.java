package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.hierarchy.graph.Digraph;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.road.Roads;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;

/**
 * The graph of the roads, as {@link Roads} describes it. It is the product of the junctions with an {@link Automaton}
 * of the rules: a junction has a node for each state that a traveller can arrive in, so a plain shortest path keeps to
 * every rule. That makes about a third more nodes, where one for each directed road would more than double them.
 *
 * @param heads for each directed road, the node where it arrives from the first node of its junction
 * @param junctions for each node, the first of its junction
 * @param exitTimes for each exit, the milliseconds of turning into it; empty if no turn takes time
 */
record Junctions(int[] heads, int[] junctions, int[] exitOffsets, int[] exits, int[] exitHeads, int[] exitTimes) {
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

    static Junctions of(DirectedRoads roads, Automaton rules) {
        States states = States.reachable(roads, rules);
        int[] heads = new int[roads.count()];
        int[] junctions = new int[states.count()];
        int[] exitOffsets = new int[states.count() + 1];
        IntArrayList exits = new IntArrayList(roads.count());
        IntArrayList exitHeads = new IntArrayList(roads.count());
        for (int junction = 0, node = 0; junction < roads.junctions(); junction++) {
            int[] leaving = roads.leaving(junction);
            for (int first = node; node < states.firstNode()[junction + 1]; node++) {
                junctions[node] = first;
                for (int directed : leaving) {
                    long next = after(roads, rules, states.stateOfNode()[node], directed);
                    if (next < 0) continue;
                    exits.add(directed);
                    exitHeads.add(states.node(next));
                    if (node == first) heads[directed] = exitHeads.topInt();
                }
                exitOffsets[node + 1] = exits.size();
            }
        }
        return new Junctions(heads, junctions, exitOffsets, exits.toIntArray(), exitHeads.toIntArray(), new int[0]);
    }

    Junctions withTimes(int[] millis) {
        return new Junctions(heads, junctions, exitOffsets, exits, exitHeads, millis);
    }

    /** The states in which each junction can be reached, rising from 0. Each is a node. */
    private record States(int[] firstNode, int[] stateOfNode) {
        static States reachable(DirectedRoads roads, Automaton rules) {
            LongArrayList found = new LongArrayList();
            LongOpenHashSet seen = new LongOpenHashSet();
            LongConsumer offer = next -> {
                if ((int) next > 0 && seen.add(next)) found.add(next);
            };
            for (int directed = 0; directed < roads.count(); directed++) offer.accept(after(roads, rules, 0, directed));
            for (int i = 0; i < found.size(); i++) {
                for (int directed : roads.leaving((int) (found.getLong(i) >>> Integer.SIZE)))
                    offer.accept(after(roads, rules, (int) found.getLong(i), directed));
            }
            found.unstableSort(null);
            States states = new States(new int[roads.junctions() + 1], new int[roads.junctions() + found.size()]);
            for (int junction = 0, node = 1, next = 0; junction < roads.junctions(); junction++, node++) {
                while (next < found.size() && found.getLong(next) >>> Integer.SIZE == junction)
                    states.stateOfNode[node++] = (int) found.getLong(next++);
                states.firstNode[junction + 1] = node;
            }
            return states;
        }

        int count() {
            return stateOfNode.length;
        }

        int node(long junctionAndState) {
            int junction = (int) (junctionAndState >>> Integer.SIZE);
            int first = firstNode[junction];
            return (int) junctionAndState == 0
                    ? first
                    : Arrays.binarySearch(stateOfNode, first, firstNode[junction + 1], (int) junctionAndState);
        }
    }

    /** A junction above a state. Negative if the directed road is banned. */
    private static long after(DirectedRoads roads, Automaton rules, int state, int directed) {
        return (long) roads.head(directed) << Integer.SIZE
                | (roads.isOpen(directed) ? rules.after(state, directed) : 0);
    }

    void write(IndexWriter file) throws IOException {
        file.pack(Section.ROAD_HEADS, heads);
        file.pack(Section.JUNCTIONS, junctions);
        file.pack(Section.EXIT_OFFSETS, exitOffsets);
        file.pack(Section.EXITS, exits);
        file.pack(Section.EXIT_HEADS, exitHeads);
        if (exitTimes.length > 0) file.pack(Section.EXIT_TIMES, exitTimes);
    }

    int nodes() {
        return junctions.length;
    }

    /** The first node of the junction where a directed road begins. */
    int tail(int directed) {
        return junctions[heads[directed ^ 1]];
    }

    /** A directed road that leaves a node's junction. */
    int anyLeaving(int node) {
        return exits[exitOffsets[junctions[node]]];
    }

    /** The node where a directed road arrives from a node, or -1 if it may not be taken from there. */
    int head(int node, int directed) {
        for (int exit = exitOffsets[node]; exit < exitOffsets[node + 1]; exit++) {
            if (exits[exit] == directed) return exitHeads[exit];
        }
        return -1;
    }

    /** The exits into some of the directed roads. */
    Digraph graph(IntPredicate roads) {
        return new Digraph(exitOffsets, exitHeads).filtered((tail, head, exit) -> roads.test(exits[exit]));
    }
}
