package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.graph.PlaceIds;
import dev.cairn.runtime.internal.map.grid.Headings;
import org.jspecify.annotations.Nullable;

/**
 * A query with its options, for {@link Router#route(Request, Route)}. It belongs to the caller and is meant to be reused:
 * each setting stays until it is set again. It is not thread-safe.
 *
 * <pre>{@code
 * Request request = new Request().toHeading(Heading.N).overlay(crates);
 * index.router().route(request.from(robot).to(dock), route);
 * }</pre>
 *
 * @since 0.2
 */
@SuppressWarnings("exports") // A caller needs no JSpecify to compile, and would if it were required transitively.
public final class Request {
    private int from = PlaceIds.UNKNOWN;
    private int to = PlaceIds.UNKNOWN;
    private Headings headings = Headings.FREE;
    private @Nullable Overlay overlay;
    private int snap;
    private boolean nearest;
    private boolean smooth;

    /** Makes a request with no options, whose ends are outside the map. */
    public Request() {}

    /**
     * Sets the start.
     *
     * @param node its node
     * @return this request
     */
    public Request from(int node) {
        from = node;
        return this;
    }

    /**
     * Sets the target.
     *
     * @param node its node
     * @return this request
     */
    public Request to(int node) {
        to = node;
        return this;
    }

    /**
     * Sets where the traveller faces at the start. The path is still a shortest one, and its turns include the one from
     * this heading. It needs {@link Capability#HEADINGS}.
     *
     * @param heading null, the default, for any
     * @return this request
     */
    public Request fromHeading(@Nullable Heading heading) {
        headings = Headings.of(direction(heading), headings.to());
        return this;
    }

    /**
     * As {@link #fromHeading}, for where it must face at the end.
     *
     * @param heading null, the default, for any
     * @return this request
     */
    public Request toHeading(@Nullable Heading heading) {
        headings = Headings.of(headings.from(), direction(heading));
        return this;
    }

    /**
     * Sets the changes to the map.
     *
     * @param changes null, the default, for none
     * @return this request
     */
    public Request overlay(@Nullable Overlay changes) {
        overlay = changes;
        return this;
    }

    /**
     * Lets an end on a blocked cell move to the nearest open one. Of equally near cells it takes one that has a route.
     *
     * @param within how far: in cells, in a straight line between centres; by default 0
     * @return this request
     * @throws IllegalArgumentException if that is negative
     */
    public Request snap(int within) {
        RouteIndex.requireDistance(within);
        snap = within;
        return this;
    }

    /**
     * Lets the route end at the reachable cell that is nearest, in a straight line, to a target that is blocked or cannot
     * be reached. Of equally near cells it takes the one with the shorter route, and so do ends
     * that {@linkplain #snap snap}. {@link Route#fallsShort} tells of it.
     *
     * @param wanted by default false
     * @return this request
     */
    public Request nearest(boolean wanted) {
        nearest = wanted;
        return this;
    }

    /**
     * Joins the waypoints of a route on a grid by straight lines at any angle. Each is one that the router {@linkplain Router#sees(int, int) sees},
     * and costs no more than the part of the route that it replaces. The route's cells, length and turns stay those on the
     * grid, and {@link Route#smoothLength} is the cost of the lines. It needs {@link Capability#COST_LOOKUP}.
     *
     * @param wanted by default false
     * @return this request
     * @since 0.3
     */
    public Request smooth(boolean wanted) {
        smooth = wanted;
        return this;
    }

    private static int direction(@Nullable Heading heading) {
        if (heading == null) return Headings.ANY;
        return switch (heading) {
            case E -> 0;
            case SE -> 1;
            case S -> 2;
            case SW -> 3;
            case W -> 4;
            case NW -> 5;
            case N -> 6;
            case NE -> 7;
        };
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    Headings headings() {
        return headings;
    }

    @Nullable
    Overlay overlay() {
        return overlay;
    }

    int snap() {
        return snap;
    }

    boolean isSmooth() {
        return smooth;
    }

    boolean mayFallShort() {
        return nearest;
    }

    boolean mayMoveEnds() {
        return nearest || snap > 0;
    }
}
