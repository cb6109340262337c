package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.map.grid.Metric;

/**
 * Joins the two ends of a query to the hierarchy. On a grid most cells have no node, so the search starts from the
 * nodes that an end can reach directly, its {@link Seeds}. An index's connector has no state, so all routers share it.
 */
public interface Connector {
    int NO_WAY = -1;

    /** Replaces the seeds with those of a place. */
    void connect(int place, Seeds seeds);

    /** The same, but it may leave out those whose legs weigh more than a limit. */
    default void connectWithin(int place, long limit, Seeds seeds) {
        connect(place, seeds);
    }

    /** A weight that the path between two close places seldom passes, or {@link Metric#INFINITE}. */
    default long likelyLimit(int from, int to) {
        return Metric.INFINITE;
    }

    /**
     * An open freespace path between two places, or {@link #NO_WAY}. It finds at least those answers that the seeds
     * would miss. The low bit is the path's bend, and the rest is how many steps of its first run wait until the end.
     */
    int direct(int from, int to);

    /** The same among the paths that set out as one bend does. Only a base graph that keeps turns needs it. */
    default int direct(int from, int to, int bend) {
        return NO_WAY;
    }

    /** One that finds the same direct paths, and sooner where the same ends come again. Unlike this one, it belongs to one router. */
    default Connector forRepeatedEnds() {
        return this;
    }
}
