package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/** The ways between positions on roads and nodes of the graph: on roads what {@link Seeds} are on a grid. Reused. */
public final class RoadLegs {

    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private double[] millis = new double[8];

    public void clear() {
        nodes.clear();
        ends.clear();
    }

    /** Adds the ways from a position on to a node. At a junction itself, nothing has been travelled that could ban a turn. */
    public void addLeaving(Roads roads, RoadPosition from) {
        for (int lane = 2 * from.road(); lane < 2 * from.road() + 2; lane++) {
            int end = roads.start(lane ^ 1);
            double time = roads.millis(from.position(), end);
            if (Double.isFinite(time))
                add(from.position() == end ? roads.junction(roads.head(lane)) : roads.head(lane), end, time);
        }
    }

    /** Adds the ways to a position from each node that may turn into its road. */
    public void addArriving(Roads roads, RoadPosition to) {
        for (int lane = 2 * to.road(); lane < 2 * to.road() + 2; lane++) {
            int start = roads.start(lane);
            double time = roads.millis(start, to.position());
            int junction = roads.junction(roads.head(lane ^ 1));
            for (int node = junction;
                    Double.isFinite(time) && roads.hasNode(node) && roads.junction(node) == junction;
                    node++) {
                if (to.position() == start || roads.hasExit(node, lane)) add(node, start, time);
            }
        }
    }

    private void add(int node, int end, double time) {
        if (size() == millis.length) millis = Arrays.copyOf(millis, 2 * size());
        millis[size()] = time;
        nodes.addInt(node);
        ends.addInt(end);
    }

    public int size() {
        return nodes.size();
    }

    public int node(int leg) {
        return nodes.getInt(leg);
    }

    public int[] nodes() {
        return nodes.toIntArray();
    }

    /** The position where a leg meets its junction. */
    public int end(int leg) {
        return ends.getInt(leg);
    }

    public double millis(int leg) {
        return millis[leg];
    }
}
