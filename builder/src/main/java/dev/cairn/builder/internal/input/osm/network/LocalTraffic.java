package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.hierarchy.graph.Digraph;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Keeps through traffic off the roads that are for local traffic. In each connected map, the <em>core</em> is the
 * largest network that is joined both ways without them. A route may take them before it first meets the core and after
 * it last does, so whatever could be reached still can, and a route's weight is still its time.
 *
 * <p>As an automaton it has three phases: leaving such roads, passing, and arriving on them. Only junctions near them
 * get a node for each. A second round does the same for what lies beyond the cores, such as a village with a one-way
 * connection.
 */
final class LocalTraffic implements Junctions.Automaton {
    private static final int LEAVING = 0;
    private static final int PASSING = 1;
    private static final int ARRIVING = 2;
    private static final int PHASES = 3;

    private final DirectedRoads roads;
    private final Junctions turns;
    private final BitSet core;

    /** The cores of the round before, where this one has nothing to remember. */
    private final BitSet settled;

    /**
     * The nodes from which a local directed road can be reached before the core, where alone leaving and passing
     * differ.
     */
    private final BitSet nearLocal;

    /** A state is a node of the turns, counted from the first of its junction, times the phases, plus one of those. */
    private LocalTraffic(DirectedRoads roads, Junctions turns, boolean isSecondRound) {
        this.roads = roads;
        this.turns = turns;
        Digraph open = turns.graph(directed -> roads.isOpen(directed) && !roads.isLocal(directed));
        Digraph all = turns.graph(roads::isOpen);
        Digraph backwards = open.reversed();
        int[] networks = open.strongComponents(backwards);
        int[] sizes = Digraph.junctionsIn(networks, turns.junctions());
        settled = isSecondRound ? core(networks, sizes, all.weakComponents((tail, head, arc) -> true)) : new BitSet();
        core = core(networks, sizes, all.weakComponents((tail, head, arc) -> !settled.get(tail) && !settled.get(head)));
        core.andNot(settled);
        BitSet entrances = new BitSet();
        for (int node = 0; node < turns.nodes(); node++) {
            for (int exit = turns.exitOffsets()[node]; exit < turns.exitOffsets()[node + 1]; exit++) {
                if (roads.isLocal(turns.exits()[exit])) entrances.set(node);
            }
        }
        nearLocal = backwards.flood(entrances, (tail, head, arc) -> !core.get(tail));
    }

    static Junctions restrict(DirectedRoads roads, Junctions turns) {
        if (!roads.anyIsLocal()) return turns;
        Junctions once = Junctions.of(roads, new LocalTraffic(roads, turns, false));
        return Junctions.of(roads, new LocalTraffic(roads, once, true));
    }

    /** A network of one junction has no through traffic. Of two that are equally large, that with the lowest id counts. */
    private BitSet core(int[] networks, int[] sizes, int[] maps) {
        int[] best = IntStream.range(0, maps.length).toArray();
        for (int node = 0; node < maps.length; node++) {
            int lead = sizes[networks[node]] - sizes[networks[best[maps[node]]]];
            if (lead > 0 || (lead == 0 && roads.hasLowerId(junction(node), junction(best[maps[node]]))))
                best[maps[node]] = node;
        }
        BitSet nodes = new BitSet();
        for (int node = 0; node < maps.length; node++) {
            if (networks[node] == networks[best[maps[node]]] && sizes[networks[node]] > 1) nodes.set(node);
        }
        return nodes;
    }

    private int junction(int node) {
        return roads.tail(turns.anyLeaving(node));
    }

    /** Whether a directed road is public and leaves the core, so that no stop on it or beyond needs a local one. */
    private boolean coreLeadsAlong(int directed, int head) {
        if (roads.isLocal(directed) || settled.get(head)) return false;
        int first = turns.tail(directed);
        for (int node = first; node < turns.nodes() && turns.junctions()[node] == first; node++) {
            if (core.get(node) && turns.head(node, directed) == head) return true;
        }
        return false;
    }

    @Override
    public int after(int state, int directed) {
        int node = turns.tail(directed) + state / PHASES;
        int head = turns.head(node, directed);
        int phase = state % PHASES;
        if (head < 0 || (phase == ARRIVING && (core.get(node) || coreLeadsAlong(directed, head)))) return BANNED;
        if (phase == PASSING && roads.isLocal(directed)) phase = ARRIVING;
        if (phase == LEAVING && core.get(head)) phase = PASSING;
        if (settled.get(head) || (phase == PASSING && !nearLocal.get(head))) phase = LEAVING;
        return (head - turns.junctions()[head]) * PHASES + phase;
    }
}
