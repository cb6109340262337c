package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.collect.BucketQueue;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.Travel;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm from some places over the map itself, with no hierarchy. It settles a bucket of its
 * {@link BucketQueue} at a time, and hands those places out as a {@link PlaceBatch}. Each comes once, and batches come nearest
 * first. It belongs to one router, and keeps its arrays between queries but never the map.
 */
public abstract sealed class OneToAll permits GridOneToAll, GraphOneToAll {

    final BucketQueue queue = new BucketQueue();
    final PlaceBatch batch = new PlaceBatch();

    @Nullable
    PlaceFilter wanted;

    Travel travel = Travel.FORWARD;
    long effort;

    /**
     * Begins a search. With a filter it hands out only the places that pass, and is faster for promising less: one may come
     * several times, and its least weight is final once the {@link #horizon} is past that.
     */
    public final void start(ChangedMap map, Travel way, @Nullable PlaceFilter only) {
        travel = way;
        wanted = only;
        effort = 0;
        batch.clear();
        clear(map, false);
    }

    /** Begins another search with the map, the direction and the filter of the last. */
    public final void restart(ChangedMap map) {
        clear(map, true);
        effort = 0;
    }

    abstract void clear(ChangedMap map, boolean isSameMap);

    /** Adds an open place to search from, before the first {@link #advance}. Only on roads can its weight be other than 0. */
    public abstract void add(ChangedMap map, int source, long weight);

    /** Replaces the batch with the next, which may be empty, and returns whether there is one. */
    public final boolean advance(ChangedMap map) {
        batch.clear();
        if (!queue.advance()) return false;
        settleBucket(map);
        return true;
    }

    abstract void settleBucket(ChangedMap map);

    final boolean isWanted(int place) {
        return wanted == null || wanted.mayHave(place);
    }

    public final PlaceBatch batch() {
        return batch;
    }

    /** No place that is yet to be settled weighs less. */
    public final long horizon() {
        return queue.ceiling();
    }

    /** About how many places it has settled. */
    public final long effort() {
        return effort;
    }
}
