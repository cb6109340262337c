package dev.cairn.runtime;

import dev.cairn.runtime.internal.graph.Places;
import dev.cairn.runtime.internal.grid.Metric;
import dev.cairn.runtime.internal.memory.Guard;
import dev.cairn.runtime.internal.query.Query;
import dev.cairn.runtime.internal.unpack.PathBuffer;

/**
 * Answers queries on one {@link RouteIndex}, with no lock and, once warm, no allocation.
 *
 * <p>A router serves one query at a time. It may pass from thread to thread, but a thread that finds
 * it busy gets an {@link IllegalStateException}, as does any query after the index is closed. Its
 * answers never depend on what it was asked before.
 */
public final class Router {
    private final Places places;
    private final Guard<Query> guard;

    Router(Places places, Guard<Query> guard) {
        this.places = places;
        this.guard = guard;
    }

    /** Returns the length of a shortest path, or positive infinity if there is none. */
    public double distance(int from, int to) {
        Query query = guard.enter();
        try {
            return check(from, to) == Status.OK
                    ? places.metric().length(query.weight(from, to))
                    : Double.POSITIVE_INFINITY;
        } finally {
            guard.leave();
        }
    }

    /** Finds a shortest path and writes it to {@code into}, which is left empty unless the status is {@code OK}. */
    public Status route(int from, int to, Route into) {
        Query query = guard.enter();
        try {
            PathBuffer path = into.reset(places);
            Status status = check(from, to);
            if (status != Status.OK) return status;
            long weight = query.path(from, to, path);
            if (weight >= Metric.INFINITE) {
                path.clear();
                return Status.UNREACHABLE;
            }
            into.setLength(places.metric().length(weight));
            return Status.OK;
        } finally {
            guard.leave();
        }
    }

    private Status check(int from, int to) {
        if (!places.contains(from) || !places.contains(to)) return Status.OUTSIDE;
        return places.isOpen(from) && places.isOpen(to) ? Status.OK : Status.BLOCKED;
    }
}
