package dev.cairn.runtime.internal.query.search;

import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;

/** A point-to-point search with its reusable state. It belongs to one router. */
public interface HierarchySearch {
    /** The weight of a shortest path, legs included, or {@link Metric#INFINITE}. */
    long weight(Seeds source, Seeds target);

    /** As {@link #weight}, and if there is a path, replaces {@code hops} with it. */
    long path(Seeds source, Seeds target, Hops hops);

    /** Whether it pays to compare the ends' components first. */
    default boolean isSlowToFail() {
        return true;
    }
}
