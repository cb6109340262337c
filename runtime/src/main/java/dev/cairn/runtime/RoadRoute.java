package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.road.RoadPath;
import org.jspecify.annotations.Nullable;

/**
 * The quickest way between two {@link RoadPoint}s, with the shape of its roads. It changes only when it is passed to
 * {@link RoadMap#route(Router, RoadPoint, RoadPoint, RoadRoute)}, and stays readable after its index is closed.
 *
 * @since 0.1
 */
public final class RoadRoute {
    private final RoadPath path;
    private @Nullable RoadPoint start;
    private @Nullable RoadPoint end;

    /**
     * Makes an empty route, to be reused.
     *
     * @since 0.2
     */
    public RoadRoute() {
        this(new RoadPath());
    }

    private RoadRoute(RoadPath path) {
        this.path = path;
    }

    /** {@return the seconds that it takes, or positive infinity if it is empty} */
    public double seconds() {
        return size() == 0 ? Double.POSITIVE_INFINITY : seconds(size() - 1);
    }

    /**
     * {@return the seconds from the start to a point}
     *
     * @param i its position, counted from the start
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #size}
     * @since 0.2
     */
    public double seconds(int i) {
        return path.millis(i) / Roads.MILLIS_PER_SECOND;
    }

    /**
     * {@return the seconds that it loses at a point by turning or at traffic signals} They count towards the {@link #seconds(int)} of the next point.
     *
     * @param i its position, counted from the start
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #size}
     * @since 0.3
     */
    public double turnSeconds(int i) {
        return path.turnMillis(i) / Roads.MILLIS_PER_SECOND;
    }

    /**
     * {@return where it starts, which for a point from {@link RoadMap#snap} may be on another road}
     *
     * @throws IllegalStateException if it is empty
     * @since 0.2
     */
    public RoadPoint start() {
        return present(start);
    }

    /**
     * {@return where it ends, likewise}
     *
     * @throws IllegalStateException if it is empty
     * @since 0.2
     */
    public RoadPoint end() {
        return present(end);
    }

    private static RoadPoint present(@Nullable RoadPoint point) {
        if (point == null) throw new IllegalStateException("the route is empty");
        return point;
    }

    /** {@return its length in metres, or positive infinity if it is empty} */
    public double metres() {
        return size() == 0 ? Double.POSITIVE_INFINITY : path.metres();
    }

    /** {@return the number of points on its line, which is two at least unless it is empty} */
    public int size() {
        return path.size();
    }

    /**
     * {@return the longitude of a point, in degrees}
     *
     * @param i its position, counted from the start
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #size}
     */
    public double lon(int i) {
        return Globe.lon(path.point(i));
    }

    /**
     * {@return the latitude of a point, in degrees}
     *
     * @param i its position, counted from the start
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #size}
     */
    public double lat(int i) {
        return Globe.lat(path.point(i));
    }

    /** A route between the same two points. */
    RoadRoute otherWay(RoadPath other) {
        RoadRoute route = new RoadRoute(other);
        route.finish(start(), end());
        return route;
    }

    /** Empties the route, and returns its path. */
    RoadPath reset() {
        start = null;
        end = null;
        path.clear();
        return path;
    }

    RoadPath path() {
        return path;
    }

    /** Keeps the path that was written between two points. */
    Status finish(RoadPoint from, RoadPoint to) {
        start = from;
        end = to;
        return Status.OK;
    }
}
