package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.Places;

/**
 * Dijkstra's algorithm from some places over the map itself, with no hierarchy. It hands out what it reaches one place
 * at a time, nearest first, so that the caller can stop at any point. It belongs to one router, and keeps its arrays
 * between queries.
 */
public abstract sealed class OneToAll permits GridOneToAll, GraphOneToAll {
    Travel travel = Travel.FORWARD;
    double limit;
    int place;
    double length;
    int via;

    public static OneToAll over(Places places) {
        return places.isGrid() ? new GridOneToAll(places.freespace().shape()) : new GraphOneToAll();
    }

    /** Begins a search that goes no further than a length. */
    public void start(Travel travel, double limit) {
        this.travel = travel;
        this.limit = limit;
    }

    /** Adds an open place to search from, before the first {@link #advance}. */
    public abstract void add(int source);

    /** Goes on to the next place, and returns whether there is one. */
    public abstract boolean advance(ChangedMap map);

    public final int place() {
        return place;
    }

    public final double length() {
        return length;
    }

    /** The neighbour from which the search came to the place, or at a source, that itself. */
    public final int via() {
        return via;
    }
}
