package dev.cairn.runtime.internal.map.road;

import java.util.ArrayList;
import java.util.List;

/**
 * A way between a position on a road and a node of the graph.
 *
 * @param end the position where it meets the junction
 */
public record Access(int node, int end, double millis) {
    /** The ways from a position on to a node. At a junction itself, nothing has been travelled that could ban a turn. */
    public static List<Access> from(Roads roads, int road, double position) {
        List<Access> ways = new ArrayList<>();
        for (int lane = 2 * road; lane < 2 * road + 2; lane++) {
            int end = roads.start(lane ^ 1);
            double millis = roads.millis(position, end);
            if (Double.isFinite(millis))
                ways.add(
                        new Access(position == end ? roads.junction(roads.head(lane)) : roads.head(lane), end, millis));
        }
        return ways;
    }

    /** The ways to a position from each node that may turn into its road. */
    public static List<Access> to(Roads roads, int road, double position) {
        List<Access> ways = new ArrayList<>();
        for (int lane : new int[] {2 * road, 2 * road + 1}) {
            int start = roads.start(lane);
            double millis = roads.millis(start, position);
            int junction = roads.junction(roads.head(lane ^ 1));
            for (int node = junction; Double.isFinite(millis) && roads.junction(node) == junction; node++) {
                if (position == start || roads.exits(node).anyMatch(exit -> exit == lane))
                    ways.add(new Access(node, start, millis));
            }
        }
        return ways;
    }
}
