package dev.cairn.runtime;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.TextPairs;
import dev.cairn.runtime.internal.file.memory.Readers;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.RoadClasses;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.SegmentTree;
import dev.cairn.runtime.internal.map.road.SegmentsInView;
import dev.cairn.runtime.internal.query.Routes;
import dev.cairn.runtime.internal.query.alternative.Alternatives;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.road.DurationTable;
import dev.cairn.runtime.internal.query.road.RoadPath;
import dev.cairn.runtime.internal.query.road.RoadQuery;
import dev.cairn.runtime.internal.query.road.RouteEnds;
import dev.cairn.runtime.internal.query.road.Snap;
import dev.cairn.runtime.internal.query.road.Snapping;
import dev.cairn.runtime.internal.query.road.TripStops;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Routing between longitudes and latitudes, on an index of OpenStreetMap data. It is thread-safe, and works through
 * the caller's {@link Router}, whose {@link IllegalStateException}s it passes on. Its times
 * are seconds and its distances metres, where the router's own methods give milliseconds.
 *
 * <pre>{@code
 * RoadMap roads = index.roadMap().orElseThrow();
 * RoadPoint from = roads.snap(RoadPlace.at(1.52, 42.51), 1).get(0);
 * RoadPoint to = roads.snap(RoadPlace.at(1.73, 42.54), 1).get(0);
 * RoadRoute route = new RoadRoute();
 * if (roads.route(index.router(), from, to, route) == Status.OK) System.out.println(route.seconds());
 * }</pre>
 *
 * @since 0.1
 */
public final class RoadMap {
    private final IndexFile file;
    private final Readers readers;
    private final Roads roads;
    private final Snapping snapping;
    private final RoadSigns signs;

    /** Stands for the shapes of the roads, which new speeds leave as they are. */
    private final long shapes;

    /**
     * Takes the lines of a drawing.
     *
     * @since 0.3
     */
    @FunctionalInterface
    public interface LineVisitor {
        /**
         * Takes a straight line.
         *
         * @param fromLon the degrees east of one end
         * @param fromLat its degrees north
         * @param toLon the degrees east of the other end
         * @param toLat its degrees north
         */
        void visit(double fromLon, double fromLat, double toLon, double toLat);
    }

    RoadMap(IndexFile file, Readers readers) {
        this.file = file;
        this.readers = readers;
        roads = new Roads(file);
        signs = new RoadSigns(file, roads);
        snapping = new Snapping(file, roads, road -> signs.is(Street.Kind.FERRY, road));
        shapes = (long) file.entry(Section.ROAD_OFFSETS).checksum() << Integer.SIZE
                ^ file.entry(Section.ROAD_POINTS).checksum();
    }

    /**
     * Snaps a place to the roads, passing over tiny islands of them. It allocates its result. Here <em>nearest</em>
     * means by straight line, and has nothing to do with {@link Request#nearest}.
     *
     * @param lon degrees east
     * @param lat degrees north
     * @param count how many segments of road to find, at most
     * @return the nearest point of each, nearest first; none for a place that is not on Earth
     */
    public List<RoadPoint> nearest(double lon, double lat, int count) {
        if (!Globe.contains(lon, lat)) return List.of();
        return readers.read(() -> RoadPoint.all(
                shapes, snapping.onMainland(roads, RoadPlace.at(lon, lat).wanted(this::keepsLeft), count)));
    }

    /**
     * Snaps a place to the open roads, even to one that is cut off from the rest. Where such a point has no route, a
     * query moves it to the nearest road that leads somewhere, which allocates, and the result says where that is.
     *
     * @param place the place, and how far it may move
     * @param count how many segments of road to find, at most
     * @return the nearest point of each, nearest first
     * @since 0.2
     */
    public List<RoadPoint> snap(RoadPlace place, int count) {
        return readers.read(
                () -> RoadPoint.all(shapes, snapping.anywhere(roads, place.wanted(this::keepsLeft), count)));
    }

    private boolean keepsLeft() {
        return "left".equals(TextPairs.decode(file, Section.NOTES).get("drives_on"));
    }

    /**
     * Finds the quickest route, and once warm allocates nothing.
     *
     * @param router a router of this index
     * @param from the start, from this map's {@link #nearest} or {@link #snap}
     * @param to the end, likewise
     * @param into takes the route, and is left empty if there is none
     * @return {@code OK} or {@code UNREACHABLE}
     * @throws IllegalArgumentException if the router belongs to another index, or a point to other roads
     * @since 0.2
     */
    public Status route(Router router, RoadPoint from, RoadPoint to, RoadRoute into) {
        return find(router, from, to, null, into);
    }

    /**
     * {@return the quickest route as a new object, if there is any}
     *
     * @param router a router of this index
     * @param from the start, from this map's {@link #nearest} or {@link #snap}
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
     * @param sources the starts, from this map's {@link #nearest} or {@link #snap}
     * @param targets the ends, likewise
     * @throws IllegalArgumentException if the router belongs to another index, or a point to other roads
     */
    public double[] seconds(Router router, List<RoadPoint> sources, List<RoadPoint> targets) {
        return withEnds(router, null, ends -> table(ends, sources, targets, false, () -> {}))
                .seconds();
    }

    /**
     * Finds the quickest route with an overlay's speeds, and once warm allocates nothing.
     *
     * @param router a router of this index
     * @param from the start, from this map's {@link #nearest} or {@link #snap}; only the latter moves past what the overlay closes
     * @param to the end, likewise
     * @param overlay the changes
     * @param into takes the route, and is left empty if there is none
     * @return {@code OK} or {@code UNREACHABLE}
     * @throws IllegalArgumentException if the router or the overlay belongs to another index, or a point to other roads
     * @throws ConcurrentModificationException if the overlay changes meanwhile
     * @throws CancellationException if the thread is interrupted, whose status stays set
     * @since 0.2
     */
    public Status route(Router router, RoadPoint from, RoadPoint to, Overlay overlay, RoadRoute into) {
        return find(router, from, to, requireNonNull(overlay), into);
    }

    private Status find(Router router, RoadPoint from, RoadPoint to, @Nullable Overlay overlay, RoadRoute into) {
        Session session = router.sessionOn(file);
        try (Session query = session.open(overlay)) {
            Roads timed = overlay == null ? roads : query.onTheMap().roads();
            return route(router.onRoads(), timed, query.routes(), from, to, into);
        } catch (RuntimeException | Error e) {
            into.reset();
            throw session.failure(e);
        }
    }

    private Status route(RoadQuery query, Roads timed, Routes graph, RoadPoint from, RoadPoint to, RoadRoute into) {
        Snap start = from.on(shapes);
        Snap end = to.on(shapes);
        RoadPath path = into.reset();
        boolean mayBeNearer = timed != roads && (start.passedClosure() || end.passedClosure());
        if (!mayBeNearer && Double.isFinite(query.route(timed, graph, start.asStart(), end.asEnd(), path)))
            return into.finish(from, to);
        if (start.wanted() == null && end.wanted() == null) return Status.UNREACHABLE;
        RouteEnds.Settled moved =
                new RouteEnds(snapping, timed, graph, query).settle(start, end).orElse(null);
        if (moved == null) return Status.UNREACHABLE;
        query.route(timed, graph, moved.start().asStart(), moved.end().asEnd(), path);
        return into.finish(new RoadPoint(shapes, moved.start()), new RoadPoint(shapes, moved.end()));
    }

    /**
     * {@return the seconds between many points, with where they had to move}
     *
     * @param router a router of this index
     * @param sources the starts, from this map's {@link #nearest} or {@link #snap}
     * @param targets the ends, likewise
     * @param withMetres whether to find the metres too
     * @throws IllegalArgumentException if the router belongs to another index, or a point to other roads
     * @throws CancellationException if the thread is interrupted, whose status stays set
     * @since 0.2
     */
    public RoadTable table(Router router, List<RoadPoint> sources, List<RoadPoint> targets, boolean withMetres) {
        return withEnds(router, null, ends -> table(ends, sources, targets, withMetres, QueryWatch::checkInterrupt));
    }

    /**
     * {@return the {@link #table(Router, List, List, boolean)} with an overlay's speeds} The seconds share their work between pairs, but the metres cost a query for each.
     *
     * @param router a router of this index
     * @param sources the starts, from this map's {@link #nearest} or {@link #snap}
     * @param targets the ends, likewise
     * @param overlay the changes
     * @param withMetres whether to find the metres too
     * @throws IllegalArgumentException if the router or the overlay belongs to another index, or a point to other roads
     * @throws ConcurrentModificationException if the overlay changes meanwhile
     * @throws CancellationException if the thread is interrupted, whose status stays set
     * @since 0.2
     */
    public RoadTable table(
            Router router, List<RoadPoint> sources, List<RoadPoint> targets, Overlay overlay, boolean withMetres) {
        return withEnds(
                router,
                requireNonNull(overlay),
                ends -> table(ends, sources, targets, withMetres, QueryWatch::checkInterrupt));
    }

    private RoadTable table(
            RouteEnds ends, List<RoadPoint> sources, List<RoadPoint> targets, boolean withMetres, Runnable checkpoint) {
        return new RoadTable(shapes, DurationTable.of(ends, snaps(sources), snaps(targets), withMetres, checkpoint));
    }

    /**
     * Prepares a route through several stops. The routes between neighbours in the result join up, and are together the
     * quickest.
     *
     * @param router a router of this index
     * @param stops from this map's {@link #nearest} or {@link #snap}, in the order of travel
     * @param mayTurnRound if not, a stop between junctions is left in the direction in which it was reached, where a route can
     * @return a point for each stop, or none if no route leads through them all
     * @throws IllegalArgumentException if the router belongs to another index, or a point to other roads
     * @throws CancellationException if the thread is interrupted, whose status stays set
     * @since 0.2
     */
    public List<RoadPoint> settleStops(Router router, List<RoadPoint> stops, boolean mayTurnRound) {
        if (stops.isEmpty()) return List.of();
        return withEnds(
                router,
                null,
                ends -> RoadPoint.all(
                        shapes, new TripStops(ends, mayTurnRound).settle(snaps(stops), QueryWatch::checkInterrupt)));
    }

    /**
     * Finds other good routes between the ends of the quickest. Each takes a quarter longer at most, shares no more than
     * three quarters of the quickest one's time with it or with another, and has no needless detour. It may miss some.
     *
     * @param router a router of this index
     * @param quickest a route on this map that was found with no overlay
     * @param count how many to find, at most
     * @return new routes, the quicker first; none if the given one is empty
     * @throws IllegalArgumentException if the router belongs to another index, or the route to other roads
     * @throws CancellationException if the thread is interrupted, whose status stays set
     * @since 0.3
     */
    public List<RoadRoute> alternatives(Router router, RoadRoute quickest, int count) {
        if (quickest.size() == 0) return List.of();
        return inSession(
                router,
                null,
                (session, ends) -> new Alternatives(
                                ends,
                                quickest.start().on(shapes).asStart(),
                                quickest.end().on(shapes).asEnd())
                        .find(session.index(), count).stream()
                                .map(quickest::otherWay)
                                .toList());
    }

    /**
     * Shows every junction within a time of the nearest of some points. Its memory follows the area that it reaches.
     *
     * @param router a router of this index
     * @param reach the points and the options
     * @param visitor takes the junctions, nearest first
     * @return the points that it measured from. One from {@link #snap} moves off a road that is cut off from the rest
     * @throws UnsupportedOperationException without {@link Capability#OVERLAYS}
     * @throws IllegalArgumentException if the router or the overlay belongs to another index, or a point to other roads
     * @throws ConcurrentModificationException if the overlay changes meanwhile
     * @throws CancellationException if the thread is interrupted, whose status stays set
     * @since 0.3
     */
    public List<RoadPoint> reach(Router router, RoadReach reach, RoadReach.Visitor visitor) {
        return search(
                router,
                reach,
                (session, timed) -> router.isochrone().showJunctions(session.onTheMap(), timed, (point, millis) -> {
                    session.setVisiting(true);
                    boolean goesOn =
                            visitor.visit(Globe.lon(point), Globe.lat(point), millis / Roads.MILLIS_PER_SECOND);
                    session.setVisiting(false);
                    return goesOn;
                }));
    }

    /**
     * Shows the segments of road that {@link #reach} covers, for drawing it or its outline. They end where the time does,
     * even between junctions. Those near that limit or a point may come more than once.
     *
     * @param router a router of this index
     * @param reach the points and the options
     * @param visitor takes the lines, of which one has no length for each point. It cannot use the same router
     * @return the points that it measured from
     * @throws UnsupportedOperationException without {@link Capability#OVERLAYS}
     * @throws IllegalArgumentException if the router or the overlay belongs to another index, or a point to other roads
     * @throws ConcurrentModificationException if the overlay changes meanwhile
     * @throws CancellationException if the thread is interrupted, whose status stays set
     * @since 0.3
     */
    public List<RoadPoint> forEachLineInReach(Router router, RoadReach reach, LineVisitor visitor) {
        return search(
                router,
                reach,
                (session, timed) -> router.isochrone().showLines(session.onTheMap(), timed, (from, to) -> {
                    session.setVisiting(true);
                    visitor.visit(Globe.lon(from), Globe.lat(from), Globe.lon(to), Globe.lat(to));
                    session.setVisiting(false);
                }));
    }

    private List<RoadPoint> search(Router router, RoadReach reach, BiConsumer<Session, Roads> show) {
        if (!file.has(Section.OUT_HEADS))
            throw new UnsupportedOperationException("this index cannot tell what is in reach, and must be built again");
        return inSession(router, reach.overlay(), (session, ends) -> {
            List<RoadPoint> places = reach.start(router.isochrone(), session.onTheMap(), ends, shapes);
            show.accept(session, ends.roads());
            return places;
        });
    }

    /**
     * {@return the street that a point is on}
     *
     * @param point a point of this map
     * @throws IllegalArgumentException if it belongs to other roads
     * @since 0.2
     */
    public Street street(RoadPoint point) {
        return readers.read(() -> signs.street(point.on(shapes).asStart().road()));
    }

    /**
     * {@return the OpenStreetMap ids at the two ends of the segment that a point is on, or zeros if the file has none}
     *
     * @param point a point of this map
     * @throws IllegalArgumentException if it belongs to other roads
     * @since 0.2
     */
    public long[] nodeIds(RoadPoint point) {
        return readers.read(() -> signs.ids(point.on(shapes).asStart()));
    }

    /**
     * {@return the OpenStreetMap id of each point of a route, or zeros if the file has none} An end that lies inside a
     * segment has the id of that segment's outer end.
     *
     * @param route a route on this map
     * @throws IllegalArgumentException if it is on other roads
     * @since 0.2
     */
    public long[] nodeIds(RoadRoute route) {
        return readers.read(() -> signs.ids(own(route)));
    }

    /**
     * {@return a route from junction to junction, with the streets that it takes and passes}
     *
     * @param route a route on this map
     * @throws IllegalArgumentException if it is on other roads
     * @since 0.2
     */
    public List<RoadPart> parts(RoadRoute route) {
        return readers.read(() -> signs.parts(own(route)));
    }

    /**
     * {@return for each of a route's {@link #parts}, the signs of its branches in their order}
     *
     * @param route a route on this map
     * @throws IllegalArgumentException if it is on other roads
     * @since 0.3
     */
    public List<List<RoadSign>> signs(RoadRoute route) {
        return readers.read(() -> signs.signs(own(route)));
    }

    /**
     * Shows the segments of road in a rectangle, for drawing it. Unlike a {@link Sketch} it copies nothing, so it serves a
     * map of any size. Segments that together span less than the grain may come as one line, from the south-west corner of their bounds to
     * the north-east. So the time follows the size of the drawing, and an infinite grain gives the bounds of all roads in a line or two.
     *
     * @param west the least longitude, in degrees
     * @param south the least latitude
     * @param east the greatest longitude
     * @param north the greatest latitude
     * @param grain the degrees that a drawing cannot tell apart, such as those of a pixel; 0 shows every segment
     * @param classes those to show. In a file from before release 0.3, all roads count as {@link RoadClass#STREET} here
     * @param visitor takes each line whose bounds touch the rectangle
     * @throws IllegalArgumentException if the bounds are the wrong way round, the grain is negative, or a number is NaN
     * @since 0.3
     */
    public void forEachLine(
            double west,
            double south,
            double east,
            double north,
            double grain,
            Set<RoadClass> classes,
            LineVisitor visitor) {
        if (!(west <= east && south <= north && grain >= 0))
            throw new IllegalArgumentException(
                    "a drawing needs west up to east, south up to north, and a grain of 0 or more");
        long low = Globe.nearestPoint(west, south);
        long high = Globe.nearestPoint(east, north);
        int wanted = RoadSigns.bitsOf(classes);
        for (SegmentTree tree : snapping.trees()) {
            SegmentsInView view = readers.read(() -> new SegmentsInView(
                    roads, tree, low, high, grain * Globe.UNITS_PER_DEGREE, new RoadClasses(file, roads), wanted));
            while (readers.read(view::advance))
                visitor.visit(
                        Globe.lon(view.from()), Globe.lat(view.from()), Globe.lon(view.to()), Globe.lat(view.to()));
        }
    }

    private <T> T withEnds(Router router, @Nullable Overlay overlay, Function<RouteEnds, T> work) {
        return inSession(router, overlay, (session, ends) -> work.apply(ends));
    }

    private <T> T inSession(Router router, @Nullable Overlay overlay, BiFunction<Session, RouteEnds, T> work) {
        Session session = router.sessionOn(file);
        try (Session query = session.open(overlay)) {
            Roads timed = overlay == null ? roads : query.onTheMap().roads();
            return work.apply(query, new RouteEnds(snapping, timed, query.routes(), router.onRoads()));
        } catch (RuntimeException | Error e) {
            throw session.failure(e);
        }
    }

    private RoadPath own(RoadRoute route) {
        if (route.size() > 0) route.start().on(shapes);
        return route.path();
    }

    private List<Snap> snaps(List<RoadPoint> points) {
        return points.stream().map(point -> point.on(shapes)).toList();
    }
}
