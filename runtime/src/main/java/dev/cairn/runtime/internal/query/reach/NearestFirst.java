package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.ChangedGrid;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.Travel;

/** Hands out what a {@link OneToAll} reaches one place at a time, nearest first, so that the caller can stop at any point. */
public final class NearestFirst {
    private final OneToAll search;
    private final PlaceBatch batch;
    private double limit;
    private int next;
    private long weight;
    private double length;

    public NearestFirst(OneToAll search) {
        this.search = search;
        batch = search.batch();
    }

    /** Begins a search that goes no further than a length. */
    public void start(ChangedMap map, Travel travel, double within) {
        search.start(map, travel, null);
        limit = within;
        next = 0;
        weight = 0;
        length = 0;
    }

    /** Adds an open place to search from, before the first {@link #advance}. */
    public void add(ChangedMap map, int source, long start) {
        search.add(map, source, start);
    }

    /** Goes on to the next place, and returns whether there is one. */
    public boolean advance(ChangedMap map) {
        while (next == batch.size()) {
            next = 0;
            if (!search.advance(map)) return false;
            batch.sort();
        }
        if (batch.weight(next) != weight) {
            weight = batch.weight(next);
            length = map instanceof ChangedGrid grid
                    ? grid.cells().built().freespace().metric().length(weight)
                    : ChangedGraph.of(map).length(weight);
        }
        next++;
        return length <= limit;
    }

    public int place() {
        return batch.place(next - 1);
    }

    public double length() {
        return length;
    }

    public long weight() {
        return weight;
    }

    /** Its {@linkplain PlaceBatch via}. */
    public int via() {
        return batch.via(next - 1);
    }
}
