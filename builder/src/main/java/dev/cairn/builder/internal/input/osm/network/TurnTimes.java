package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.TurnSeconds;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import java.util.BitSet;

/**
 * Charges for turns and traffic signals. What a turn costs depends on the road that one came by, so as an automaton
 * this remembers that road wherever some turn from it takes time. A node then stands for a way of arriving, as in an
 * edge-based graph, and each of its exits has a fixed time. That makes about two and a half times the nodes.
 */
final class TurnTimes implements Junctions.Automaton {
    private final DirectedRoads roads;
    private final Junctions rules;
    private final TurnSeconds seconds;

    /** A road of no length has none, and no turn into it or out of it is charged. */
    private final float[] bearings;

    /** The directed roads after which some turn that the rules allow takes time. */
    private final BitSet remembered = new BitSet();

    TurnTimes(DirectedRoads roads, Junctions rules, TurnSeconds seconds) {
        this.roads = roads;
        this.rules = rules;
        this.seconds = seconds;
        bearings = new float[roads.count()];
        for (int directed = 0; directed < bearings.length; directed++)
            bearings[directed] = roads.hasNoLength(directed) ? Float.NaN : (float) roads.bearing(directed);
        for (int exit = 0; exit < rules.exits().length; exit++) {
            int directed = rules.exits()[exit];
            if (!remembered.get(directed) && mayTakeTime(directed, rules.exitHeads()[exit])) remembered.set(directed);
        }
    }

    private boolean mayTakeTime(int arrival, int node) {
        for (int exit = rules.exitOffsets()[node]; exit < rules.exitOffsets()[node + 1]; exit++) {
            if (millis(arrival, rules.exits()[exit]) > 0) return true;
        }
        return false;
    }

    /** Where a way is merely split there is no turn, however it bends. */
    private int millis(int from, int to) {
        if (!roads.isOpen(from) || !roads.isOpen(to)) return 0;
        double time = roads.endsAtSignals(from) ? seconds.signals() : 0;
        if (to == (from ^ 1)) time += seconds.uTurn();
        else if (roads.degree(roads.tail(to)) > 2 && !Float.isNaN(bearings[from] + bearings[to]))
            time += seconds.ofAngle(Globe.turn(bearings[from ^ 1] + 180, bearings[to]));
        return (int) Math.round(time * Roads.MILLIS_PER_SECOND);
    }

    /** A state is a node of the rules, counted from the first of its junction, times the ways of arriving there, plus one of those. The first way is none. */
    @Override
    public int after(int state, int directed) {
        int head = rules.head(rules.tail(directed) + state / arrivals(roads.tail(directed)), directed);
        if (head < 0) return BANNED;
        int arrival = remembered.get(directed) ? 1 + roads.position(directed ^ 1) : 0;
        return Math.multiplyExact(head - rules.junctions()[head], arrivals(roads.head(directed))) + arrival;
    }

    private int arrivals(int junction) {
        return roads.degree(junction) + 1;
    }

    /** The junctions that keep the rules and charge for turns. */
    Junctions junctions() {
        Junctions graph = Junctions.of(roads, this);
        int[] millis = new int[graph.exits().length];
        BitSet timed = new BitSet(graph.nodes());
        for (int entrance = 0; entrance < millis.length; entrance++) {
            int arrival = graph.exits()[entrance];
            int node = graph.exitHeads()[entrance];
            if (!remembered.get(arrival) || timed.get(node)) continue;
            timed.set(node);
            for (int exit = graph.exitOffsets()[node]; exit < graph.exitOffsets()[node + 1]; exit++)
                millis[exit] = millis(arrival, graph.exits()[exit]);
        }
        return graph.withTimes(millis);
    }
}
