package dev.cairn.text.place;

import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Request;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.text.number.NumberSink;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A trip between nodes. */
public final class NodeTrip implements Trip {
    private final NodeNotation notation;
    private final @Nullable Overlay changes;
    private final double unit;
    private final Request request;
    private final Route route = new Route();
    private double length;
    private boolean fallsShort;

    NodeTrip(NodeNotation notation) {
        this.notation = notation;
        changes = notation.changes();
        unit = notation.unit();
        request = new Request()
                .overlay(changes)
                .snap(notation.snap())
                .nearest(notation.nearest())
                .smooth(notation.smooths());
    }

    @Override
    public Status find(Router router, Place from, Place to, boolean withPath) {
        boolean needsRoute = withPath || notation.addsMetres() || notation.smooths();
        if (!needsRoute) {
            length = changes == null
                    ? router.distance(from.node(), to.node())
                    : router.distance(from.node(), to.node(), changes);
            needsRoute = mayMove(from, to, length);
        }
        if (needsRoute) {
            router.route(
                    request.from(from.asked())
                            .fromHeading(from.heading())
                            .to(to.asked())
                            .toHeading(to.heading()),
                    route);
            length = route.length();
        }
        fallsShort = needsRoute && route.fallsShort();
        return from.towards(to, Double.isFinite(length));
    }

    /** The query must have been for a path. */
    @Override
    public List<Place> ends(Place from, Place to) {
        if (route.size() == 0) return List.of(from, to);
        Place last = fallsShort ? to : new Place(Status.OK, to.asked(), route.node(route.size() - 1));
        return List.of(new Place(Status.OK, from.asked(), route.node(0)), last);
    }

    /** With {@code nearest}, an end that snaps takes whichever of the equally near cells gives the shortest route. */
    @Override
    public boolean mayMove(Place from, Place to, double length) {
        boolean snaps = from.snapped() || to.snapped();
        return Double.isInfinite(length) ? notation.nearest() || snaps : notation.nearest() && snaps;
    }

    @Override
    public boolean fallsShort() {
        return fallsShort;
    }

    @Override
    public double[] lengths(Router router, List<Place> sources, List<Place> targets) {
        double[] lengths = new double[sources.size() * targets.size()];
        int[] starts = sources.stream().mapToInt(Place::node).toArray();
        int[] ends = targets.stream().mapToInt(Place::node).toArray();
        if (changes == null) router.distances(starts, ends, lengths);
        else router.distances(starts, ends, changes, lengths);
        Arrays.setAll(lengths, pair -> unit * lengths[pair]);
        return lengths;
    }

    public Route route() {
        return route;
    }

    @Override
    public double length() {
        return unit * length;
    }

    @Override
    public double smoothLength() {
        return unit * route.smoothLength();
    }

    @Override
    public boolean jumpsFrom(int point) {
        return route.jumpsFrom(point);
    }

    @Override
    public double figure() {
        return route.turns();
    }

    @Override
    public double metres() {
        double cells = 0;
        for (int i = 1; i < route.waypointCount(); i++) {
            int from = route.waypoint(i - 1);
            int to = route.waypoint(i);
            if (!route.jumpsFrom(from)) cells += Math.hypot(route.x(to) - route.x(from), route.y(to) - route.y(from));
        }
        return unit * cells;
    }

    @Override
    public int size() {
        return route.size();
    }

    @Override
    public int dimensions() {
        return notation.index().isGrid() ? 2 : 1;
    }

    @Override
    public void write(int point, int dimension, NumberSink sink) {
        notation.write(route.node(point), dimension, sink);
    }

    @Override
    public IntStream waypoints() {
        return IntStream.range(0, route.waypointCount()).map(route::waypoint);
    }
}
