package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import java.util.Arrays;
import java.util.BitSet;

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
        Adjacency open = turns.graph(directed -> roads.isOpen(directed) && !roads.isLocal(directed));
        Adjacency all = turns.graph(roads::isOpen);
        int[] networks = Connectivity.strong(open);
        settled = isSecondRound ? core(networks, Connectivity.weak(all)) : new BitSet();
        BitSet beyond = new BitSet();
        all.forEach((tail, head, arc) -> beyond.set(arc, !settled.get(tail) && !settled.get(head)));
        core = core(networks, Connectivity.weak(all.filtered(beyond::get)));
        core.andNot(settled);
        BitSet entrances = new BitSet();
        turns.forEachExit((tail, head, directed) -> {
            if (roads.isLocal(directed)) entrances.set(tail);
        });
        nearLocal = Connectivity.flood(
                open.filtered(arc -> !core.get(open.head()[arc])).reversed(), entrances);
    }

    static Junctions restrict(DirectedRoads roads, Junctions turns) {
        if (roads.all().noneMatch(roads::isLocal)) return turns;
        Junctions once = Junctions.of(roads, new LocalTraffic(roads, turns, false));
        return Junctions.of(roads, new LocalTraffic(roads, once, true));
    }

    /** A network of one junction has no through traffic. */
    private BitSet core(int[] networks, int[] maps) {
        int[] sizes = turns.sizes(networks);
        int[] largest = new int[maps.length];
        Arrays.fill(largest, -1);
        for (int node = 0; node < maps.length; node++) {
            if (largest[maps[node]] < 0 || sizes[networks[node]] > sizes[largest[maps[node]]])
                largest[maps[node]] = networks[node];
        }
        BitSet nodes = new BitSet();
        for (int node = 0; node < maps.length; node++)
            nodes.set(node, networks[node] == largest[maps[node]] && sizes[networks[node]] > 1);
        return nodes;
    }

    @Override
    public int after(int state, int directed) {
        int node = turns.tail(directed) + state / PHASES;
        int head = turns.head(node, directed);
        int phase = state % PHASES;
        if (head < 0 || (phase == ARRIVING && core.get(node))) return BANNED;
        if (phase == PASSING && roads.isLocal(directed)) phase = ARRIVING;
        if (phase == LEAVING && core.get(head)) phase = PASSING;
        if (settled.get(head) || (phase == PASSING && !nearLocal.get(head))) phase = LEAVING;
        return (head - turns.junctions()[head]) * PHASES + phase;
    }
}
