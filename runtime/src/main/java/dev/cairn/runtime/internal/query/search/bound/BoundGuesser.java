package dev.cairn.runtime.internal.query.search.bound;

import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * Guesses an upper bound on a query's length, so that the search can prune all that must be heavier. If the search
 * finds a path below that <em>limit</em>, it is a shortest one. If not, the search runs again with a higher limit, and
 * in the end with none. So a wrong guess costs time, and never the answer. It belongs to one router.
 */
public interface BoundGuesser {
    BoundGuesser NONE = new BoundGuesser() {};

    /** One try of a search. */
    interface Attempt {
        /** The weight of the lightest path that it saw, which is the shortest if that is below the limit. */
        long within(long limit, Seeds source, Seeds target);
    }

    /** Tries a search with ever wider limits, and returns the weight of a shortest path or {@link Metric#INFINITE}. */
    default long search(Attempt attempt, Seeds source, Seeds target) {
        long limit = start(source, target);
        long seen;
        while ((seen = attempt.within(limit, source, target)) >= limit && limit < Metric.INFINITE)
            limit = widen(seen, source, target);
        return seen;
    }

    /** Begins a query, and returns the first limit. It may remove seeds that no path below the limit takes. */
    default long start(Seeds source, Seeds target) {
        return Metric.INFINITE;
    }

    /** Returns the next limit, given the lightest path that was seen, and puts back the seeds that it admits. */
    default long widen(long seen, Seeds source, Seeds target) {
        return Metric.INFINITE;
    }

    /** A lower bound on the way from a node that one side has reached to the other end. */
    default long remaining(Side side, int node) {
        return 0;
    }
}
