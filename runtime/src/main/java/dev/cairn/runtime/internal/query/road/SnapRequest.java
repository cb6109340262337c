package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;

/**
 * A place that a user wants snapped to a road, with the limits on that.
 *
 * @param radius the metres that it may move
 * @param tolerance by how many degrees the direction of travel may differ from the bearing; 180 allows any
 */
public record SnapRequest(long point, double radius, double bearing, double tolerance) {
    public static final double ANY_DIRECTION = 180;

    /** The {@linkplain RoadPosition#directions directions} in which a segment will do. */
    int directions(Roads roads, int firstPoint) {
        boolean isForward = roads.time(2 * firstPoint) != 0;
        boolean isBackward = roads.time(2 * firstPoint + 1) != 0;
        if (tolerance >= ANY_DIRECTION) return isForward || isBackward ? RoadPosition.BOTH : 0;
        long first = roads.point(firstPoint);
        long second = roads.point(firstPoint + 1);
        return (isForward && faces(first, second) ? RoadPosition.FORWARD : 0)
                | (isBackward && faces(second, first) ? RoadPosition.BACKWARD : 0);
    }

    private boolean faces(long from, long to) {
        return from != to && Math.abs(Globe.turn(bearing, (double) Math.round(Globe.bearing(from, to)))) <= tolerance;
    }
}
