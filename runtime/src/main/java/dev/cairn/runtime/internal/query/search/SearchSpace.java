package dev.cairn.runtime.internal.query.search;

import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * The nodes that one end reaches by going up the hierarchy, with their weights. A shortest path is the best meeting of
 * two such spaces, so a matrix needs only one for each place.
 */
public interface SearchSpace {
    /** Shows nodes with the weight of some path to each. A node may come more than once. */
    void explore(Seeds seeds, Visitor visitor);

    /** The metres of the path that a visitor is being shown, or {@link EdgeMetres#UNKNOWN}. */
    default double metres() {
        return EdgeMetres.UNKNOWN;
    }

    default boolean tellsMetres() {
        return false;
    }

    interface Visitor {
        void visit(int node, long weight);
    }
}
