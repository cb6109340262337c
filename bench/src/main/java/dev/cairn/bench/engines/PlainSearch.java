package dev.cairn.bench.engines;

import dev.cairn.runtime.internal.collect.MinHeap;
import java.util.Arrays;

/** A best-first search with no index. Stamps stand in for clearing, so a warm query allocates nothing. */
public abstract class PlainSearch implements Engine {
    /** With this target a search covers all that it can reach. */
    public static final int NO_TARGET = -1;

    private final MinHeap heap = new MinHeap();
    private final long[] weights;
    private final int[] parents;
    private final int[] stamps;
    private final long unit;

    /** The stamp of a place that this query has reached. One more marks it as settled. */
    private int reached;

    private int expansions;

    /** A length of 1 has the weight {@code unit}. */
    PlainSearch(int places, long unit) {
        weights = new long[places];
        parents = new int[places];
        stamps = new int[places];
        this.unit = unit;
    }

    /** Offers each neighbour of a settled place that it {@link #improves} to {@link #reach}. */
    abstract void expand(int place, long weight, int target);

    final boolean improves(int place, long weight) {
        return stamps[place] < reached || weight < weights[place];
    }

    final void reach(int place, int parent, long weight, long estimate) {
        stamps[place] = reached;
        weights[place] = weight;
        parents[place] = parent;
        heap.push(weight + estimate, place);
    }

    @Override
    public final double length(int from, int to) {
        return search(from, to) ? (double) weights[to] / unit : Double.POSITIVE_INFINITY;
    }

    @Override
    public final long path(int from, int to) {
        if (!search(from, to)) return 0;
        long sum = from;
        for (int place = to; place != from; place = parents[place]) sum += place;
        return sum;
    }

    /** Writes a row of a matrix, from one search of the whole map. */
    public final void lengths(int from, int[] targets, double[] into, int first) {
        search(from, NO_TARGET);
        for (int i = 0; i < targets.length; i++)
            into[first + i] =
                    stamps[targets[i]] < reached ? Double.POSITIVE_INFINITY : (double) weights[targets[i]] / unit;
    }

    public final int expansions(int from, int to) {
        search(from, to);
        return expansions;
    }

    /** Settles the places within a weight, and returns how many they are. */
    public final int settleWithin(int from, long limit) {
        search(from, NO_TARGET, limit);
        return expansions;
    }

    private boolean search(int from, int to) {
        return search(from, to, Long.MAX_VALUE);
    }

    private boolean search(int from, int to, long limit) {
        reset();
        reach(from, from, 0, 0);
        while (!heap.isEmpty() && heap.minKey() <= limit) {
            int place = heap.pop();
            if (place == to) return true;
            if (stamps[place] != reached) continue;
            stamps[place]++;
            expansions++;
            expand(place, weights[place], to);
        }
        return false;
    }

    private void reset() {
        if (reached >= Integer.MAX_VALUE - 2) {
            Arrays.fill(stamps, 0);
            reached = 0;
        }
        reached += 2;
        expansions = 0;
        heap.clear();
    }
}
