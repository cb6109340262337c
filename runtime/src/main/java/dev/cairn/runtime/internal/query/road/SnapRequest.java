package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;

/**
 * A place that a user wants snapped to a road, with the limits on that.
 *
 * @param radius the metres that it may move
 * @param tolerance by how many degrees the direction of travel may differ from the bearing; 180 allows any
 * @param side that of the traveller on which the place must lie, if the road goes both ways
 */
public record SnapRequest(long point, double radius, double bearing, double tolerance, Side side) {
    public static final double ANY_DIRECTION = 180;

    /** A place that is nearer than so many degrees to a road's line, about a centimetre, is on both its sides. */
    private static final double ON_THE_LINE = 1 / Globe.UNITS_PER_DEGREE;

    /** Of a traveller. */
    public enum Side {
        ANY,
        LEFT,
        RIGHT
    }

    public SnapRequest on(Side other) {
        return new SnapRequest(point, radius, bearing, tolerance, other);
    }

    /** The {@linkplain RoadPosition#directions directions} in which a segment will do. */
    int directions(Roads roads, int firstPoint) {
        boolean isForward = roads.time(2 * firstPoint) != 0;
        boolean isBackward = roads.time(2 * firstPoint + 1) != 0;
        int bySide = side != Side.ANY && isForward && isBackward
                ? bySide(roads.point(firstPoint), roads.point(firstPoint + 1))
                : RoadPosition.BOTH;
        if (tolerance >= ANY_DIRECTION) return isForward || isBackward ? bySide : 0;
        long first = roads.point(firstPoint);
        long second = roads.point(firstPoint + 1);
        return bySide
                & ((isForward && faces(first, second) ? RoadPosition.FORWARD : 0)
                        | (isBackward && faces(second, first) ? RoadPosition.BACKWARD : 0));
    }

    private int bySide(long first, long second) {
        double east = Globe.lon(second) - Globe.lon(first);
        double north = Globe.lat(second) - Globe.lat(first);
        double toTheLeft = east * (Globe.lat(point) - Globe.lat(first)) - north * (Globe.lon(point) - Globe.lon(first));
        if (Math.abs(toTheLeft) <= ON_THE_LINE * Math.hypot(east, north)) return RoadPosition.BOTH;
        return (toTheLeft > 0) == (side == Side.LEFT) ? RoadPosition.FORWARD : RoadPosition.BACKWARD;
    }

    private boolean faces(long from, long to) {
        return from != to && Math.abs(Globe.turn(bearing, (double) Math.round(Globe.bearing(from, to)))) <= tolerance;
    }
}
