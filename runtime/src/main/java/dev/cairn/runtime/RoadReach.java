package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.ChangedRoutes;
import dev.cairn.runtime.internal.query.isochrone.Isochrone;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.road.RouteEnds;
import dev.cairn.runtime.internal.query.road.Snap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query for the roads within some time of some points: an isochrone. It belongs to the caller and is meant to be
 * reused: each setting stays until it is set again. It is not thread-safe.
 *
 * <pre>{@code
 * roads.reach(index.router(), new RoadReach().places(List.of(depot)).within(600), (lon, lat, seconds) -> {
 *     System.out.println(lon + "," + lat + " " + seconds);
 *     return true;
 * });
 * }</pre>
 *
 * @since 0.3
 */
@SuppressWarnings("exports") // A caller needs no JSpecify to compile, and would if it were required transitively.
public final class RoadReach {
    private List<RoadPoint> places = List.of();
    private double within = Double.POSITIVE_INFINITY;
    private Travel travel = Travel.FORWARD;
    private @Nullable Overlay overlay;

    /** Receives the junctions that are reached. It runs inside the query, so it cannot use the same router. */
    @FunctionalInterface
    public interface Visitor {
        /**
         * Takes one junction, or the end of a road. Each comes once, and none before a nearer one.
         *
         * @param lon its degrees east
         * @param lat its degrees north
         * @param seconds those of the quickest route between it and any of the places
         * @return whether to go on
         */
        boolean visit(double lon, double lat, double seconds);
    }

    /** Makes a query with no places and no limit. */
    public RoadReach() {}

    /**
     * Sets the places to measure from.
     *
     * @param points from the map's {@link RoadMap#nearest} or {@link RoadMap#snap}; they are copied
     * @return this query
     */
    public RoadReach places(List<RoadPoint> points) {
        places = List.copyOf(points);
        return this;
    }

    /**
     * Sets how far to go.
     *
     * @param seconds the most that are included; by default infinite
     * @return this query
     * @throws IllegalArgumentException if they are negative or not a number
     */
    public RoadReach within(double seconds) {
        if (!(seconds >= 0)) throw new IllegalArgumentException("the seconds must be from 0 up, not " + seconds);
        within = seconds;
        return this;
    }

    /**
     * Sets the direction of travel.
     *
     * @param wanted whether routes lead to the places; by default they lead away
     * @return this query
     */
    public RoadReach towards(boolean wanted) {
        travel = wanted ? Travel.BACKWARD : Travel.FORWARD;
        return this;
    }

    /**
     * Sets the changes to the speeds.
     *
     * @param changes null, the default, for none
     * @return this query
     */
    public RoadReach overlay(@Nullable Overlay changes) {
        overlay = changes;
        return this;
    }

    @Nullable
    Overlay overlay() {
        return overlay;
    }

    /** Begins the search, and returns the points where it does. */
    List<RoadPoint> start(Isochrone search, ChangedRoutes map, RouteEnds ends, long shapes) {
        List<Snap> settled = new ArrayList<>();
        for (RoadPoint place : places) {
            QueryWatch.checkInterrupt();
            settled.add(ends.settle(place.on(shapes), travel));
        }
        search.start(
                map,
                ends,
                settled.stream()
                        .map(snap -> travel == Travel.FORWARD ? snap.asStart() : snap.asEnd())
                        .toList(),
                travel,
                within * Roads.MILLIS_PER_SECOND);
        return RoadPoint.all(shapes, settled);
    }
}
