package dev.cairn.text.place;

import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.runtime.WorldFrame;
import dev.cairn.text.number.NumberSink;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A trip between nodes. */
public final class NodeTrip implements Trip {
    private final RouteIndex index;
    private final @Nullable WorldFrame world;
    private final @Nullable Overlay changes;
    private final double unit;
    private final boolean needsPath;
    private final Route route = new Route();
    private double length;

    NodeTrip(RouteIndex index, @Nullable WorldFrame world, boolean needsPath, @Nullable Overlay changes) {
        this.changes = changes;
        this.needsPath = needsPath;
        this.index = index;
        this.world = world;
        unit = world == null ? 1 : world.resolution();
    }

    @Override
    public Status find(Router router, Place from, Place to, boolean withPath) {
        length = unit
                * (withPath || needsPath
                        ? findRoute(router, from.node(), to.node())
                        : findLength(router, from.node(), to.node()));
        return from.towards(to, Double.isFinite(length));
    }

    private double findRoute(Router router, int from, int to) {
        if (changes == null) router.route(from, to, route);
        else router.route(from, to, changes, route);
        return route.length();
    }

    private double findLength(Router router, int from, int to) {
        return changes == null ? router.distance(from, to) : router.distance(from, to, changes);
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
        return length;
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
            cells += Math.hypot(route.x(to) - route.x(from), route.y(to) - route.y(from));
        }
        return unit * cells;
    }

    @Override
    public int size() {
        return route.size();
    }

    @Override
    public int dimensions() {
        return index.isGrid() ? 2 : 1;
    }

    @Override
    public void write(int point, int dimension, NumberSink sink) {
        int node = route.node(point);
        if (world != null) sink.decimal(dimension == 0 ? world.x(node) : world.y(node));
        else if (index.isGrid()) sink.whole(dimension == 0 ? index.x(node) : index.y(node));
        else sink.whole(index.id(node));
    }

    @Override
    public IntStream waypoints() {
        return IntStream.range(0, route.waypointCount()).map(route::waypoint);
    }
}
