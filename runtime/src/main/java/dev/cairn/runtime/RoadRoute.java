package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import org.agrona.collections.LongArrayList;

/**
 * The quickest way between two {@link RoadPoint}s, with the shape of its roads. It changes only when it is passed to
 * {@link RoadMap#route(Router, RoadPoint, RoadPoint, RoadRoute)}, and stays readable after its index is closed.
 */
public final class RoadRoute {
    private final LongArrayList points = new LongArrayList();
    private double seconds = Double.POSITIVE_INFINITY;

    /** Makes an empty route, to be reused. */
    public RoadRoute() {}

    /** {@return the seconds that it takes, or positive infinity if it is empty} */
    public double seconds() {
        return seconds;
    }

    /** {@return its length in metres, or positive infinity if it is empty} */
    public double metres() {
        double metres = points.isEmpty() ? Double.POSITIVE_INFINITY : 0;
        for (int i = 1; i < size(); i++) metres += Globe.metresForQuery(points.getLong(i - 1), points.getLong(i));
        return metres;
    }

    /** {@return the number of points on its line, which is two at least unless it is empty} */
    public int size() {
        return points.size();
    }

    /**
     * {@return the longitude of a point, in degrees}
     *
     * @param i its position, counted from the start
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #size}
     */
    public double lon(int i) {
        return Globe.lon(points.getLong(i));
    }

    /**
     * {@return the latitude of a point, in degrees}
     *
     * @param i its position, counted from the start
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #size}
     */
    public double lat(int i) {
        return Globe.lat(points.getLong(i));
    }

    /** Empties the route, and returns the list for its points. */
    LongArrayList reset() {
        seconds = Double.POSITIVE_INFINITY;
        points.clear();
        return points;
    }

    /** Keeps the points that were added, unless the time says that there is no route. */
    Status finish(double millis) {
        seconds = millis / Roads.MILLIS_PER_SECOND;
        return Double.isFinite(millis) ? Status.OK : Status.UNREACHABLE;
    }
}
