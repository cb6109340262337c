package dev.cairn.runtime.internal.query.search;

import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * Finds a shortest path in the hierarchy between the {@link Seeds} of two ends. Such a path goes up from a seed to its
 * highest node, the <em>apex</em>, and then down to a seed of the other end. If the file counts turns, it is one with
 * the fewest. A search belongs to one router, and keeps its arrays between queries.
 */
public interface HierarchySearch {
    /** The weight of a shortest path, legs included, or {@link Metric#INFINITE}. */
    long weight(Seeds source, Seeds target);

    /** As {@link #weight}, and if there is a path, replaces {@code hops} with it. */
    long path(Seeds source, Seeds target, UpDownPath hops);

    /** Whether it pays to compare the ends' components first. */
    default boolean isSlowToFail(Seeds source, Seeds target) {
        return true;
    }
}
