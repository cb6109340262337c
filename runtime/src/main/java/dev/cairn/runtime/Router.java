package dev.cairn.runtime;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.query.ChangedRoutes;
import dev.cairn.runtime.internal.query.Routes;
import dev.cairn.runtime.internal.query.isochrone.Isochrone;
import dev.cairn.runtime.internal.query.reach.MovedEnds;
import dev.cairn.runtime.internal.query.reach.NearestFirst;
import dev.cairn.runtime.internal.query.road.RoadQuery;
import dev.cairn.runtime.internal.query.smooth.Sight;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Answers queries on one {@link RouteIndex}, with no lock and, once warm, no allocation.
 *
 * <p>A router serves one query at a time. It may pass from thread to thread, but a thread that finds it busy gets an
 * {@link IllegalStateException}, as does any query after the index is closed. Its answers never depend on what it was
 * asked before.
 *
 * <p>It keeps the working memory of its largest query so far, but gives that up when the JVM runs short, and stays
 * usable after an {@link OutOfMemoryError}.
 *
 * <p>All lengths are in the unit of {@link #distance(int, int)}, which on roads is a millisecond.
 *
 * @since 0.1
 */
public final class Router {

    /** Never changed. */
    private static final Request NO_OPTIONS = new Request();

    private final IndexFile file;
    private final Set<Capability> capabilities;
    private final Places places;
    private final Session session;

    private final int[] oneSource = new int[1];
    private @Nullable RoadQuery onRoads;
    private @Nullable Isochrone isochrone;

    Router(IndexFile file, Set<Capability> capabilities, Places places, Session session) {
        this.capabilities = capabilities;
        this.file = file;
        this.places = places;
        this.session = session;
    }

    /**
     * {@return the length of a shortest path, or positive infinity if there is none} On a grid, a straight step between
     * cells of cost 1 is 1 long. On a graph the unit is that of its weights, and on
     * roads it is a millisecond, where a {@link RoadMap} gives seconds.
     *
     * @param from the node of the start
     * @param to the node of the end
     */
    public double distance(int from, int to) {
        return length(from, to, null, NO_OPTIONS);
    }

    private double length(int from, int to, @Nullable Overlay overlay, Request options) {
        try (Session query = session.open(overlay)) {
            Status status = check(from, to, query.routes());
            double length = status == Status.OK ? query.routes().length(from, to) : Double.POSITIVE_INFINITY;
            if (!options.mayMoveEnds() || Double.isFinite(length) || status == Status.OUTSIDE) return length;
            ChangedRoutes routes = query.onTheMap();
            MovedEnds ends = routes.movedEnds();
            return ends.move(routes.cells(), from, to, options.snap(), options.mayFallShort())
                    ? routes.length(ends.from(), ends.to())
                    : length;
        } catch (RuntimeException | Error e) {
            throw session.failure(e);
        }
    }

    /**
     * Finds a shortest path.
     *
     * @param from the node of the start
     * @param to the node of the end
     * @param into takes the path, and is left empty unless the status is {@code OK}
     * @return how the query ended
     */
    public Status route(int from, int to, Route into) {
        return route(from, to, null, NO_OPTIONS, into);
    }

    /**
     * Finds a shortest path, with any of the options of a request.
     *
     * @param request the ends and the options
     * @param into takes the path, and is left empty unless the status is {@code OK}
     * @return how the query ended
     * @throws UnsupportedOperationException if it has a heading without {@link Capability#HEADINGS}, or lets an end move
     *     on a graph
     * @throws IllegalArgumentException if its overlay belongs to another index
     * @throws ConcurrentModificationException if that changes meanwhile
     * @throws CancellationException if the thread is interrupted while it has an overlay or lets an end move
     * @since 0.2
     */
    public Status route(Request request, Route into) {
        requireSupported(request);
        return route(request.from(), request.to(), request.overlay(), request, into);
    }

    /**
     * {@return the length of the path that {@link #route(Request, Route)} finds, or positive infinity if there is none}
     *
     * @param request the ends and the options
     * @throws UnsupportedOperationException if it has a heading without {@link Capability#HEADINGS}, or lets an end move
     *     on a graph
     * @throws IllegalArgumentException if its overlay belongs to another index
     * @throws ConcurrentModificationException if that changes meanwhile
     * @throws CancellationException if the thread is interrupted while it has an overlay or lets an end move
     * @since 0.3
     */
    public double distance(Request request) {
        requireSupported(request);
        return length(request.from(), request.to(), request.overlay(), request);
    }

    private void requireSupported(Request request) {
        if (!request.headings().areFree() && !capabilities.contains(Capability.HEADINGS))
            throw new UnsupportedOperationException("this index lacks the capability HEADINGS; build a grid as turns");
        if (request.mayMoveEnds() && !places.isGrid())
            throw new UnsupportedOperationException("the index holds a graph, which has no cells to move an end to");
        if (request.isSmooth()) requireLines();
    }

    private void requireLines() {
        if (!capabilities.contains(Capability.COST_LOOKUP))
            throw new UnsupportedOperationException("straight lines need a grid with the capability COST_LOOKUP");
    }

    /**
     * {@return whether a straight line joins the centres of two cells} It may touch no blocked cell, nor cross from cell to cell
     * against a closed step. Through a corner it keeps the rule for diagonal steps. Costs do not matter.
     *
     * @param from where the line begins
     * @param to where it ends
     * @throws UnsupportedOperationException without {@link Capability#COST_LOOKUP}
     * @since 0.3
     */
    public boolean sees(int from, int to) {
        return sight(from, to, null);
    }

    /**
     * {@return whether it {@link #sees(int, int) sees} on the map as an overlay has changed it}
     *
     * @param from where the line begins
     * @param to where it ends
     * @param overlay the changes
     * @throws UnsupportedOperationException without {@link Capability#COST_LOOKUP}
     * @throws IllegalArgumentException if the overlay belongs to another index
     * @throws ConcurrentModificationException if it changes meanwhile
     * @since 0.3
     */
    public boolean sees(int from, int to, Overlay overlay) {
        return sight(from, to, requireNonNull(overlay));
    }

    private boolean sight(int from, int to, @Nullable Overlay overlay) {
        requireLines();
        try (Session query = session.open(overlay)) {
            ChangedRoutes map = query.onTheMap();
            return places.contains(from) && places.contains(to) && Double.isFinite(Sight.cost(map.cells(), from, to));
        } catch (RuntimeException | Error e) {
            throw session.failure(e);
        }
    }

    private Status route(int from, int to, @Nullable Overlay overlay, Request options, Route into) {
        PathBuffer path = into.reset(places, options.headings());
        try (Session query = session.open(overlay)) {
            Status status = options.mayMoveEnds()
                    ? routeWithMovingEnds(query.onTheMap(), from, to, options, path, into)
                    : routeAsAsked(query.routes(), from, to, options, path, into);
            if (status == Status.OK && options.isSmooth()) into.smooth(query.onTheMap());
            return status;
        } catch (RuntimeException | Error e) {
            into.reset(places, Headings.FREE);
            throw session.failure(e);
        }
    }

    private Status routeAsAsked(Routes routes, int from, int to, Request options, PathBuffer path, Route into) {
        Status status = check(from, to, routes);
        return status == Status.OK ? into.finish(routes.route(from, to, options.headings(), path), false) : status;
    }

    private Status routeWithMovingEnds(
            ChangedRoutes routes, int from, int to, Request options, PathBuffer path, Route into) {
        Status status = routeAsAsked(routes, from, to, options, path, into);
        if (status == Status.OK || status == Status.OUTSIDE) return status;
        MovedEnds ends = routes.movedEnds();
        if (ends.move(routes.cells(), from, to, options.snap(), options.mayFallShort()))
            return into.finish(routes.route(ends.from(), ends.to(), options.headings(), path), ends.fallsShort());
        return check(ends.from(), ends.to(), routes) == Status.OK ? Status.UNREACHABLE : Status.BLOCKED;
    }

    /**
     * Shows every node within a length of the nearest of some places. Its memory follows the area that it reaches.
     *
     * @param reach the places and the options
     * @param visitor takes the nodes, nearest first
     * @return {@code OUTSIDE} or {@code BLOCKED} if a place is, and then nothing is shown; else {@code OK}
     * @throws UnsupportedOperationException without {@link Capability#REACH}
     * @throws IllegalArgumentException if its overlay belongs to another index
     * @throws ConcurrentModificationException if that changes meanwhile
     * @throws CancellationException if the thread is interrupted, whose status stays set
     * @since 0.2
     */
    public Status reach(Reach reach, Reach.Visitor visitor) {
        if (!capabilities.contains(Capability.REACH))
            throw new UnsupportedOperationException(
                    capabilities.contains(Capability.ROADS)
                            ? "this index holds roads; ask its roadMap() what is in reach"
                            : "this index cannot tell what is in reach, and must be built again");

        try (Session query = session.open(reach.overlay())) {
            ChangedRoutes routes = query.onTheMap();
            Status status = reach.start(places, routes);
            NearestFirst found = routes.reach();
            for (boolean goesOn = status == Status.OK; goesOn && routes.advanceReach(); query.setVisiting(false)) {
                query.setVisiting(true);
                goesOn = visitor.visit(found.place(), found.length(), found.via());
            }
            return status;
        } catch (RuntimeException | Error e) {
            throw session.failure(e);
        }
    }

    /**
     * As {@link #distances(int[], int[], double[])}, from one source.
     *
     * @param source the node of the start
     * @param targets the nodes of the ends
     * @param into takes a length for each target
     * @throws IllegalArgumentException if it is too short for that
     */
    public void distances(int source, int[] targets, double[] into) {
        lengths(null, source, targets, null, into);
    }

    /**
     * Writes the {@link #distance(int, int) distance} from source {@code i} to target {@code j} at {@code i * targets.length + j}. It
     * searches once for each place, rather than for each pair.
     *
     * @param sources the nodes of the starts
     * @param targets the nodes of the ends
     * @param into takes a length for each pair
     * @throws IllegalArgumentException if it is too short for that
     */
    public void distances(int[] sources, int[] targets, double[] into) {
        lengths(requireNonNull(sources), 0, targets, null, into);
    }

    /**
     * {@return the {@link #distance(int, int)} on the map as an overlay has changed it}
     *
     * @param from the node of the start
     * @param to the node of the end
     * @param overlay the changes
     * @throws IllegalArgumentException if the overlay belongs to another index
     * @throws ConcurrentModificationException if it changes meanwhile
     * @throws CancellationException if the thread is interrupted, whose status stays set
     * @since 0.2
     */
    public double distance(int from, int to, Overlay overlay) {
        return length(from, to, requireNonNull(overlay), NO_OPTIONS);
    }

    /**
     * Finds a shortest path on the map as an overlay has changed it, with all the guarantees of the index.
     *
     * @param from the node of the start
     * @param to the node of the end
     * @param overlay the changes
     * @param into takes the path, and is left empty unless the status is {@code OK}
     * @return how the query ended
     * @throws IllegalArgumentException if the overlay belongs to another index
     * @throws ConcurrentModificationException if it changes meanwhile
     * @throws CancellationException if the thread is interrupted, whose status stays set
     * @since 0.2
     */
    public Status route(int from, int to, Overlay overlay, Route into) {
        return route(from, to, requireNonNull(overlay), NO_OPTIONS, into);
    }

    /**
     * As {@link #distances(int[], int[], double[])}, on the map as an overlay has changed it. It takes whichever turns out to be
     * cheapest: a query for each pair, a search for each place of the shorter list, or on a graph one pass over all of it.
     *
     * @param sources the nodes of the starts
     * @param targets the nodes of the ends
     * @param overlay the changes
     * @param into takes a length for each pair
     * @throws IllegalArgumentException if the overlay belongs to another index, or {@code into} is too short
     * @throws ConcurrentModificationException if it changes meanwhile
     * @throws CancellationException if the thread is interrupted, whose status stays set
     * @since 0.2
     */
    public void distances(int[] sources, int[] targets, Overlay overlay, double[] into) {
        lengths(requireNonNull(sources), 0, targets, requireNonNull(overlay), into);
    }

    /** With no sources it takes the one, which may be noted only once the router is known to be this thread's. */
    private void lengths(
            int @Nullable [] sources, int source, int[] targets, @Nullable Overlay overlay, double[] into) {
        long pairs = (sources == null ? 1L : sources.length) * targets.length;
        if (into.length < pairs)
            throw new IllegalArgumentException("there are " + pairs + " pairs, but room for " + into.length);
        try (Session query = session.open(overlay)) {
            oneSource[0] = source;
            query.routes().lengths(sources == null ? oneSource : sources, targets, into);
        } catch (RuntimeException | Error e) {
            throw session.failure(e);
        }
    }

    /** {@return how many nodes of the hierarchy the last {@link #distance(int, int) distance} or {@link #route(int, int, Route) route} expanded} It is for research, and is 0 where hub labels answer. */
    public int expandedCount() {
        return session.expandedCount();
    }

    /**
     * {@return one of the nodes that {@link #expandedCount} counts, in the order of the search} It is for research.
     *
     * @param i its position in that order
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #expandedCount}
     */
    public int expanded(int i) {
        return session.expandedPlace(Objects.checkIndex(i, expandedCount()));
    }

    /** The session for a query on a file, which must be this router's. */
    Session sessionOn(IndexFile queried) {
        if (queried != file) throw new IllegalArgumentException("the router belongs to another index");
        return session;
    }

    /** Made on first use. It is the caller's while the query is. */
    RoadQuery onRoads() {
        if (onRoads == null) onRoads = new RoadQuery(file);
        return onRoads;
    }

    Isochrone isochrone() {
        if (isochrone == null) isochrone = new Isochrone(file);
        return isochrone;
    }

    private Status check(int from, int to, Routes routes) {
        if (!places.contains(from) || !places.contains(to)) return Status.OUTSIDE;
        return routes.isOpen(from) && routes.isOpen(to) ? Status.OK : Status.BLOCKED;
    }
}
