package dev.cairn.runtime;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.memory.Guard;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.query.ChangedRoutes;
import dev.cairn.runtime.internal.query.Query;
import dev.cairn.runtime.internal.query.Routes;
import dev.cairn.runtime.internal.query.reach.MovedEnds;
import dev.cairn.runtime.internal.query.road.RoadQuery;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.ConcurrentModificationException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Answers queries on one {@link RouteIndex}, with no lock and, once warm, no allocation.
 *
 * <p>A router serves one query at a time. It may pass from thread to thread, but a thread that finds it busy gets an
 * {@link IllegalStateException}, as does any query after the index is closed. Its answers never depend on what it was
 * asked before.
 */
public final class Router {
    /** Never changed. */
    private static final Request NO_OPTIONS = new Request();

    private final IndexFile file;
    private final Set<Capability> capabilities;
    private final Places places;
    private final Guard<Query> guard;
    private final int[] oneSource = new int[1];
    private @Nullable RoadQuery onRoads;

    Router(IndexFile file, Set<Capability> capabilities, Places places, Guard<Query> guard) {
        this.capabilities = capabilities;
        this.file = file;
        this.places = places;
        this.guard = guard;
    }

    /**
     * {@return the length of a shortest path, or positive infinity if there is none} On a grid, a straight step between
     * cells of cost 1 is 1 long. On a graph the unit is that of its weights, and on roads it is a millisecond.
     *
     * @param from the node of the start
     * @param to the node of the end
     */
    public double distance(int from, int to) {
        Query query = begin();
        try {
            return check(from, to, query) == Status.OK ? query.length(from, to) : Double.POSITIVE_INFINITY;
        } finally {
            end();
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
        return routeAsBuilt(from, to, Headings.FREE, into);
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
     */
    public Status route(Request request, Route into) {
        if (!request.headings().areFree() && !capabilities.contains(Capability.HEADINGS))
            throw new UnsupportedOperationException("this index lacks the capability HEADINGS; build a grid as turns");
        if (request.mayMoveEnds() && !places.isGrid())
            throw new UnsupportedOperationException("the index holds a graph, which has no cells to move an end to");
        return request.overlay() == null && !request.mayMoveEnds()
                ? routeAsBuilt(request.from(), request.to(), request.headings(), into)
                : routeChanged(request.from(), request.to(), request.overlay(), request, into);
    }

    private Status routeAsBuilt(int from, int to, Headings headings, Route into) {
        Query query = begin();
        try {
            PathBuffer path = into.reset(places, headings);
            Status status = check(from, to, query);
            return status == Status.OK ? into.finish(query.route(from, to, headings, path), false) : status;
        } finally {
            end();
        }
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
     */
    public Status reach(Reach reach, Reach.Visitor visitor) {
        if (!capabilities.contains(Capability.REACH))
            throw new UnsupportedOperationException(
                    "this index cannot tell what is in reach: it holds roads, or must be built again");
        ChangedRoutes routes = begin(reach.overlay()).changed();
        try {
            return reach.run(places, routes, visitor);
        } finally {
            end(routes);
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
        Query query = begin();
        try {
            oneSource[0] = source;
            requireRoom(oneSource, targets, into);
            query.lengths(oneSource, targets, into);
        } finally {
            end();
        }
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
        Query query = begin();
        try {
            requireRoom(sources, targets, into);
            query.lengths(sources, targets, into);
        } finally {
            end();
        }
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
     */
    public double distance(int from, int to, Overlay overlay) {
        ChangedRoutes routes = begin(requireNonNull(overlay)).changed();
        try {
            return check(from, to, routes) == Status.OK ? routes.length(from, to) : Double.POSITIVE_INFINITY;
        } finally {
            end(routes);
        }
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
     */
    public Status route(int from, int to, Overlay overlay, Route into) {
        return routeChanged(from, to, requireNonNull(overlay), NO_OPTIONS, into);
    }

    private Status routeChanged(int from, int to, @Nullable Overlay overlay, Request options, Route into) {
        PathBuffer path = into.reset(places, options.headings());
        ChangedRoutes routes = begin(overlay).changed();
        try {
            try {
                Status status = check(from, to, routes);
                if (status == Status.OK) status = into.finish(routes.route(from, to, options.headings(), path), false);
                if (status == Status.OK || status == Status.OUTSIDE || !options.mayMoveEnds()) return status;
                MovedEnds ends = routes.movedEnds();
                if (ends.move(routes.cells(), from, to, options.snap(), options.mayFallShort()))
                    return into.finish(
                            routes.route(ends.from(), ends.to(), options.headings(), path), ends.fallsShort());
                return check(ends.from(), ends.to(), routes) == Status.OK ? Status.UNREACHABLE : Status.BLOCKED;
            } finally {
                end(routes);
            }
        } catch (RuntimeException e) {
            into.reset(places, Headings.FREE);
            throw e;
        }
    }

    /**
     * As {@link #distances(int[], int[], double[])}, on the map as an overlay has changed it. Here each pair is a query.
     *
     * @param sources the nodes of the starts
     * @param targets the nodes of the ends
     * @param overlay the changes
     * @param into takes a length for each pair
     * @throws IllegalArgumentException if the overlay belongs to another index, or {@code into} is too short
     * @throws ConcurrentModificationException if it changes meanwhile
     * @throws CancellationException if the thread is interrupted, whose status stays set
     */
    public void distances(int[] sources, int[] targets, Overlay overlay, double[] into) {
        requireRoom(sources, targets, into);
        ChangedRoutes routes = begin(requireNonNull(overlay)).changed();
        try {
            routes.lengths(sources, targets, into);
        } finally {
            end(routes);
        }
    }

    /** {@return how many nodes of the hierarchy the last {@link #distance(int, int) distance} or {@link #route(int, int, Route) route} expanded} Labels need none. */
    public int expandedCount() {
        Query query = guard.enter();
        try {
            return query.expandedCount();
        } finally {
            end();
        }
    }

    /**
     * {@return one of the nodes that {@link #expandedCount} counts, in the order of the search}
     *
     * @param i its position in that order
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #expandedCount}
     */
    public int expanded(int i) {
        Query query = guard.enter();
        try {
            return query.expandedPlace(i);
        } finally {
            end();
        }
    }

    boolean reads(IndexFile other) {
        return file == other;
    }

    /** Made on first use. It is the caller's while the query is. */
    RoadQuery onRoads() {
        if (onRoads == null) onRoads = new RoadQuery();
        return onRoads;
    }

    /** The query is the caller's until it calls {@link #end()}. */
    Query begin() {
        Query query = guard.enter();
        query.forgetExpanded();
        return query;
    }

    void end() {
        try {
            file.checkUnchanged();
        } finally {
            guard.leave();
        }
    }

    /** The query is the caller's until it calls {@link #end(ChangedRoutes)} with its {@link Query#changed}. */
    Query begin(@Nullable Overlay overlay) {
        Query query = begin();
        try {
            if (overlay == null) query.changed().beginAsBuilt(true);
            else overlay.begin(file, query.changed());
            return query;
        } catch (RuntimeException | Error e) {
            end();
            throw e;
        }
    }

    /** An exception from here replaces the query's own, which a change under it may have caused. */
    void end(ChangedRoutes routes) {
        try {
            routes.end();
        } finally {
            end();
        }
    }

    private static void requireRoom(int[] sources, int[] targets, double[] into) {
        long pairs = (long) sources.length * targets.length;
        if (into.length < pairs)
            throw new IllegalArgumentException("there are " + pairs + " pairs, but room for " + into.length);
    }

    private Status check(int from, int to, Routes routes) {
        if (!places.contains(from) || !places.contains(to)) return Status.OUTSIDE;
        return routes.isOpen(from) && routes.isOpen(to) ? Status.OK : Status.BLOCKED;
    }
}
