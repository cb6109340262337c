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
    private final int[] oneSource = new int[1];

    Router(Places places, Guard<Query> guard) {
        this.places = places;
        this.guard = guard;
    }

    /** Returns the length of a shortest path, or positive infinity if there is none. */
    public double distance(int from, int to) {
        Query query = guard.enter();
        try {
            query.forgetExpanded();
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
            query.forgetExpanded();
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

    /** As {@link #distances(int[], int[], double[])}, from one source. */
    public void distances(int source, int[] targets, double[] into) {
        Query query = guard.enter();
        try {
            oneSource[0] = source;
            distances(query, oneSource, targets, into);
        } finally {
            guard.leave();
        }
    }

    /**
     * Writes the {@link #distance} from source {@code i} to target {@code j} at {@code i * targets.length + j}. It
     * searches once for each place, rather than for each pair.
     */
    public void distances(int[] sources, int[] targets, double[] into) {
        Query query = guard.enter();
        try {
            distances(query, sources, targets, into);
        } finally {
            guard.leave();
        }
    }

    private static void distances(Query query, int[] sources, int[] targets, double[] into) {
        long pairs = (long) sources.length * targets.length;
        if (into.length < pairs)
            throw new IllegalArgumentException("there are " + pairs + " pairs, but room for " + into.length);
        query.forgetExpanded();
        query.manyToMany().lengths(sources, targets, into);
    }

    /** Returns how many nodes of the hierarchy the last {@link #distance} or {@link #route} expanded. */
    public int expandedCount() {
        Query query = guard.enter();
        try {
            return query.expandedCount();
        } finally {
            guard.leave();
        }
    }

    /** Returns one of the nodes that {@link #expandedCount} counts, in the order of the search. */
    public int expanded(int i) {
        Query query = guard.enter();
        try {
            return query.expandedPlace(i);
        } finally {
            guard.leave();
        }
    }

    private Status check(int from, int to) {
        if (!places.contains(from) || !places.contains(to)) return Status.OUTSIDE;
        return places.isOpen(from) && places.isOpen(to) ? Status.OK : Status.BLOCKED;
    }
}
