package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Readers;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.SegmentTree;
import dev.cairn.runtime.internal.query.ChangedRoutes;
import dev.cairn.runtime.internal.query.Query;
import dev.cairn.runtime.internal.query.RoadQuery;
import dev.cairn.runtime.internal.query.Routes;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.agrona.collections.LongArrayList;

/**
 * Routing between longitudes and latitudes, on an index of OpenStreetMap data. It is thread-safe, and works through
 * the caller's {@link Router}, whose {@link IllegalStateException}s it passes on.
 *
 * <pre>{@code
 * RoadMap roads = index.roadMap().orElseThrow();
 * RoadPoint from = roads.nearest(1.52, 42.51, 1).get(0);
 * RoadPoint to = roads.nearest(1.73, 42.54, 1).get(0);
 * RoadRoute route = new RoadRoute();
 * if (roads.route(index.router(), from, to, route) == Status.OK) System.out.println(route.seconds());
 * }</pre>
 */
public final class RoadMap {
    private final IndexFile file;
    private final Readers readers;
    private final Roads roads;
    private final SegmentTree segments;

    /** Stands for the shapes of the roads, which new speeds leave as they are. */
    private final long shapes;

    RoadMap(IndexFile file, Readers readers) {
        this.file = file;
        this.readers = readers;
        roads = new Roads(file);
        segments = new SegmentTree(file, roads);
        shapes = (long) file.checksum(Section.ROAD_OFFSETS) << Integer.SIZE ^ file.checksum(Section.ROAD_POINTS);
    }

    /**
     * Snaps a place to the roads, passing over tiny islands of them. It allocates its result.
     *
     * @param lon degrees east
     * @param lat degrees north
     * @param count how many segments of road to find, at most
     * @return the nearest point of each, nearest first; none for a place that is not on Earth
     */
    public List<RoadPoint> nearest(double lon, double lat, int count) {
        if (!Globe.contains(lon, lat)) return List.of();
        long place = Globe.point(lon, lat);
        return readers.read(() -> DoubleStream.of(segments.nearest(place, count))
                .mapToObj(position -> new RoadPoint(
                        shapes,
                        new RoadPosition(roads.roadAt((int) position), position),
                        roads.point(position),
                        Globe.metres(place, roads.point(position))))
                .toList());
    }

    /**
     * Finds the quickest route, and once warm allocates nothing.
     *
     * @param router a router of this index
     * @param from the start, from this map's {@link #nearest}
     * @param to the end, likewise
     * @param into takes the route, and is left empty if there is none
     * @return {@code OK} or {@code UNREACHABLE}
     * @throws IllegalArgumentException if the router belongs to another index, or a point to other roads
     */
    public Status route(Router router, RoadPoint from, RoadPoint to, RoadRoute into) {
        Query query = own(router).begin();
        try {
            return into.finish(query.onRoads().route(roads, query, from.on(shapes), to.on(shapes), into.reset()));
        } finally {
            router.end();
        }
    }

    /**
     * {@return the quickest route as a new object, if there is any}
     *
     * @param router a router of this index
     * @param from the start, from this map's {@link #nearest}
     * @param to the end, likewise
     * @throws IllegalArgumentException if the router belongs to another index, or a point to other roads
     */
    public Optional<RoadRoute> route(Router router, RoadPoint from, RoadPoint to) {
        RoadRoute route = new RoadRoute();
        return route(router, from, to, route) == Status.OK ? Optional.of(route) : Optional.empty();
    }

    /**
     * {@return the seconds from source {@code i} to target {@code j} at {@code i * targets.size() + j}, or infinity}
     *
     * @param router a router of this index
     * @param sources the starts, from this map's {@link #nearest}
     * @param targets the ends, likewise
     * @throws IllegalArgumentException if the router belongs to another index, or a point to other roads
     */
    public double[] seconds(Router router, List<RoadPoint> sources, List<RoadPoint> targets) {
        Query query = own(router).begin();
        try {
            return seconds(query.onRoads(), roads, query, sources, targets);
        } finally {
            router.end();
        }
    }

    /**
     * Finds the quickest route with an overlay's speeds, and once warm allocates nothing.
     *
     * @param router a router of this index
     * @param from the start, from this map's {@link #nearest}, which knows of no overlay
     * @param to the end, likewise
     * @param overlay the changes
     * @param into takes the route, and is left empty if there is none
     * @return {@code OK} or {@code UNREACHABLE}
     * @throws IllegalArgumentException if the router or the overlay belongs to another index, or a point to other roads
     * @throws ConcurrentModificationException if the overlay changes meanwhile
     * @throws CancellationException if the thread is interrupted, whose status stays set
     */
    public Status route(Router router, RoadPoint from, RoadPoint to, Overlay overlay, RoadRoute into) {
        LongArrayList line = into.reset();
        Query query = own(router).begin(overlay);
        ChangedRoutes routes = query.changed();
        double millis;
        try {
            try {
                millis = query.onRoads().route(routes.roads(), routes, from.on(shapes), to.on(shapes), line);
            } finally {
                router.end(routes);
            }
        } catch (RuntimeException e) {
            line.clear();
            throw e;
        }
        return into.finish(millis);
    }

    /**
     * {@return the {@link #seconds(Router, List, List)} with an overlay's speeds} Here each pair is a query.
     *
     * @param router a router of this index
     * @param sources the starts, from this map's {@link #nearest}
     * @param targets the ends, likewise
     * @param overlay the changes
     * @throws IllegalArgumentException if the router or the overlay belongs to another index, or a point to other roads
     * @throws ConcurrentModificationException if the overlay changes meanwhile
     * @throws CancellationException if the thread is interrupted, whose status stays set
     */
    public double[] seconds(Router router, List<RoadPoint> sources, List<RoadPoint> targets, Overlay overlay) {
        Query query = own(router).begin(overlay);
        ChangedRoutes routes = query.changed();
        try {
            return seconds(query.onRoads(), routes.roads(), routes, sources, targets);
        } finally {
            router.end(routes);
        }
    }

    private double[] seconds(
            RoadQuery query, Roads timed, Routes graph, List<RoadPoint> sources, List<RoadPoint> targets) {
        double[] times = query.millis(timed, graph, positions(sources), positions(targets));
        Arrays.setAll(times, pair -> times[pair] / Roads.MILLIS_PER_SECOND);
        return times;
    }

    private Router own(Router router) {
        if (!router.reads(file)) throw new IllegalArgumentException("the router belongs to another index");
        return router;
    }

    private List<RoadPosition> positions(List<RoadPoint> points) {
        return points.stream().map(point -> point.on(shapes)).toList();
    }
}
