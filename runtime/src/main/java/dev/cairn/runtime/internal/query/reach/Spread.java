package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.Places;

/** Dijkstra's algorithm from some places, which hands out what it reaches one place at a time, nearest first. Reused. */
public abstract sealed class Spread permits GridSpread, GraphSpread {
    Travel travel = Travel.FORWARD;
    double limit;
    int place;
    double length;
    int via;

    public static Spread over(Places places) {
        return places.isGrid() ? new GridSpread(places.freespace().shape()) : new GraphSpread();
    }

    /** Begins a search that goes no further than a length. */
    public void start(Travel travel, double limit) {
        this.travel = travel;
        this.limit = limit;
    }

    /** Adds an open place to spread from, before the first {@link #advance}. */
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
