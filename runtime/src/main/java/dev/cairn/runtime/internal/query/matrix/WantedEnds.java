package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.reach.OneToAll;
import dev.cairn.runtime.internal.query.reach.PlaceBatch;
import dev.cairn.runtime.internal.query.reach.PlaceFilter;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;

/**
 * The ends on one side of a {@link Matrix}, by the places of their seeds, while a search from the other side looks for
 * them. An end is <em>found</em> once the search is past its least weight. It takes about 70 bytes an end.
 */
final class WantedEnds {
    private static final int NONE = -1;

    private final PlaceFilter filter = new PlaceFilter();
    private final KeyNumbering places = new KeyNumbering();

    /** By slot, the last seed at that place. */
    private final IntArrayList lastSeeds = new IntArrayList();

    /** By seed: the one before it at its place, its end, and the weight of its leg. */
    private final IntArrayList earlierSeeds = new IntArrayList();

    private final IntArrayList owners = new IntArrayList();
    private final LongArrayList legs = new LongArrayList();

    private final MinHeap reached = new MinHeap();

    /** By end, 1 if it has seeds, 1 if it is missing, and its least weight so far. */
    private final IntArrayList hasSeeds = new IntArrayList();

    private final IntArrayList isMissing = new IntArrayList();
    private final LongArrayList weights = new LongArrayList();
    private int missing;

    void clear() {
        filter.clear();
        places.clear();
        lastSeeds.clear();
        earlierSeeds.clear();
        owners.clear();
        legs.clear();
        hasSeeds.clear();
        isMissing.clear();
        weights.clear();
    }

    void add(Seeds end) {
        for (int seed = 0; seed < end.size(); seed++) {
            int place = end.place(seed);
            filter.add(place);
            int slot = places.add(place);
            if (slot == lastSeeds.size()) lastSeeds.pushInt(NONE);
            earlierSeeds.pushInt(lastSeeds.setInt(slot, owners.size()));
            owners.pushInt(size());
            legs.pushLong(end.weight(seed));
        }
        hasSeeds.pushInt(Integer.signum(end.size()));
        isMissing.pushInt(0);
        weights.pushLong(0);
    }

    /** The places of their seeds. */
    PlaceFilter filter() {
        return filter;
    }

    int size() {
        return hasSeeds.size();
    }

    /** Begins a new search, which has found only the ends with no seeds. */
    void restart() {
        missing = 0;
        reached.clear();
        for (int end = 0; end < size(); end++) {
            isMissing.setInt(end, hasSeeds.getInt(end));
            weights.setLong(end, Metric.INFINITE);
            missing += hasSeeds.getInt(end);
        }
    }

    /** Takes the places that a search has just settled. */
    void note(OneToAll search) {
        PlaceBatch batch = search.batch();
        for (int i = 0; i < batch.size(); i++) note(batch.place(i), batch.weight(i));
        while (reached.minKey() < search.horizon()) {
            int end = reached.pop();
            if (!isFound(end)) set(end, weight(end));
        }
    }

    private void note(int place, long weight) {
        int slot = places.find(place);
        if (slot == KeyNumbering.ABSENT) return;
        for (int seed = lastSeeds.getInt(slot); seed != NONE; seed = earlierSeeds.getInt(seed)) {
            int end = owners.getInt(seed);
            long whole = weight + legs.getLong(seed);
            if (whole >= weight(end)) continue;
            weights.setLong(end, whole);
            reached.push(whole, end);
        }
    }

    /** Takes the final weight of a missing end. */
    void set(int end, long weight) {
        isMissing.setInt(end, 0);
        weights.setLong(end, weight);
        missing--;
    }

    boolean isFound(int end) {
        return isMissing.getInt(end) == 0;
    }

    int missing() {
        return missing;
    }

    /** The least so far, or {@link Metric#INFINITE}. */
    long weight(int end) {
        return weights.getLong(end);
    }
}
