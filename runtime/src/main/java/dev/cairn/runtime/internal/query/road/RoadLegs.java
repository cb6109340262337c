package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * The ways between positions on roads and nodes of the graph, each along part of one road. They are to roads what
 * {@code Seeds} are to a grid. It keeps its arrays when it is cleared.
 */
final class RoadLegs {
    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList directedRoads = new IntArrayList();
    private double[] millis = new double[8];

    void clear() {
        nodes.clear();
        directedRoads.clear();
    }

    /** Adds the ways from a position on to a node. At a junction itself, nothing has been travelled that could ban a turn. */
    void addLeaving(Roads roads, RoadPosition from) {
        for (int directed = 2 * from.road(); directed < 2 * from.road() + 2; directed++) {
            int end = roads.start(directed ^ 1);
            double time = roads.millis(from.position(), end);
            if (!from.allows(directed) || Double.isInfinite(time)) continue;
            add(
                    from.position() == end && from.isFree() ? roads.tail(directed ^ 1) : roads.head(directed),
                    directed,
                    time);
        }
    }

    /** Adds the ways to a position from each node that may turn into its road. */
    void addArriving(Roads roads, RoadPosition to) {
        for (int directed = 2 * to.road(); directed < 2 * to.road() + 2; directed++) {
            int start = roads.start(directed);
            double time = roads.millis(start, to.position());
            if (!to.allows(directed) || Double.isInfinite(time)) continue;
            int junction = roads.tail(directed);
            for (int node = junction; roads.isOf(node, junction); node++) {
                if ((to.position() == start && to.isFree()) || roads.head(node, directed) >= 0)
                    add(node, directed, time);
            }
        }
    }

    /** The time from one position to another with no junction between, or infinity. */
    static double alongOneRoad(Roads roads, RoadPosition from, RoadPosition to) {
        int directions = from.position() == to.position()
                ? RoadPosition.BOTH
                : from.position() < to.position() ? RoadPosition.FORWARD : RoadPosition.BACKWARD;
        return from.road() == to.road() && (from.directions() & to.directions() & directions) != 0
                ? roads.millis(from.position(), to.position())
                : Double.POSITIVE_INFINITY;
    }

    private void add(int node, int directed, double time) {
        if (size() == millis.length) millis = Arrays.copyOf(millis, 2 * size());
        millis[size()] = time;
        nodes.addInt(node);
        directedRoads.addInt(directed);
    }

    int size() {
        return nodes.size();
    }

    int node(int leg) {
        return nodes.getInt(leg);
    }

    int[] nodes() {
        return nodes.toIntArray();
    }

    int directedRoad(int leg) {
        return directedRoads.getInt(leg);
    }

    double millis(int leg) {
        return millis[leg];
    }
}
