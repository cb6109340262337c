package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.collect.PagedMap;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A* over the arcs of a changed graph, in one direction, with a {@link GraphHeuristic}. It runs from the seeds of
 * one end to those of the other, or to the <em>known suffix</em>: as much of the index's route to them as no change touches.
 * From there that route is still a shortest one. It runs in slices, so that its caller can run another search beside it. It belongs to one router, and keeps its arrays between queries.
 */
final class GraphAStar {
    private static final int NONE = -1;

    private final Travel travel;
    private final GraphHeuristic bounds;
    private final int placeCount;
    private final int fractionBits;
    private final KeyNumbering knownSuffix = new KeyNumbering();
    private final PagedMap slots = new PagedMap();
    private final IntArrayList places = new IntArrayList();

    private final MinHeap heap = new MinHeap();
    private final IntArrayList found = new IntArrayList();
    private long[] weights = new long[64];
    private long[] rests = new long[64];
    private int[] parents = new int[64];
    private long best;
    private int last;
    private long firstKey;
    private Seeds targets = new Seeds();

    /** A place whose bound is above this is none of the targets. */
    private long heaviestLeg;

    GraphAStar(Travel travel, GraphHeuristic bounds, int placeCount, int fractionBits) {
        this.travel = travel;
        this.bounds = bounds;
        this.placeCount = placeCount;
        this.fractionBits = fractionBits;
    }

    void aimAt(ChangedGraph graph, Seeds end, @Nullable OpenedSearchSpace opened) {
        targets = end;
        bounds.aimAt(graph, end, opened);
        knownSuffix.clear();
        heaviestLeg = 0;
        for (int seed = 0; seed < end.size(); seed++) heaviestLeg = Math.max(heaviestLeg, end.weight(seed));
    }

    /** Adds the place before those that it has. No arc may have become lighter. */
    void extendKnownSuffix(int place) {
        knownSuffix.add(place);
    }

    void start(Seeds starts) {
        places.clear();
        slots.clear();
        heap.clear();
        for (int seed = 0; seed < starts.size(); seed++) offer(starts.place(seed), starts.weight(seed), NONE);
        best = Metric.INFINITE;
        last = NONE;
        firstKey = heap.minKey();
    }

    /** Expands so many places at most, and returns whether it has ended. */
    boolean advance(ChangedGraph graph, int expansions) {
        for (int left = expansions; left > 0 && heap.minKey() < best; left--) {
            long key = heap.minKey();
            int slot = heap.pop();
            if (key > weights[slot] + rests[slot]) continue;
            long whole = weights[slot] + knownRest(slot);
            if (whole < best) {
                best = whole;
                last = slot;
            }
            if (key < best) expand(graph, slot);
        }
        return heap.minKey() >= best;
    }

    /** By how much the path is now known to outweigh the heuristic's first bound, as a share of that. */
    double detour() {
        return (heap.minKey() - firstKey) / (firstKey + 1.0);
    }

    int reached() {
        return places.size();
    }

    /** The weight of the way on from a place of the known suffix or a target, and else {@link Metric#INFINITE}. */
    private long knownRest(int slot) {
        if (knownSuffix.find(places.getInt(slot)) != KeyNumbering.ABSENT) return rests[slot];
        int seed = rests[slot] > heaviestLeg ? NONE : targets.lightestAt(places.getInt(slot));
        return seed == NONE ? Metric.INFINITE : targets.weight(seed);
    }

    private void expand(ChangedGraph graph, int slot) {
        int place = places.getInt(slot);
        int before = parents[slot] == NONE ? NONE : places.getInt(parents[slot]);
        for (int at = travel.first(graph.arcs(), place), end = travel.first(graph.arcs(), place + 1); at < end; at++) {
            int next = travel.next(graph.arcs(), at);
            // On two-way roads, one arc in three leads back.
            if (next == before) continue;
            long weight = travel.weight(graph, place, next, at);
            if (weight >= 0) offer(next, weights[slot] + (weight << fractionBits), slot);
        }
    }

    private void offer(int place, long weight, int parent) {
        long known = slots.get(place);
        if (known != PagedMap.UNKNOWN && weight >= weights[(int) known]) return;
        int slot = known == PagedMap.UNKNOWN ? discover(place) : (int) known;
        weights[slot] = weight;
        parents[slot] = parent;
        heap.push(weight + rests[slot], slot);
    }

    private int discover(int place) {
        int slot = places.size();
        places.pushInt(place);
        slots.lower(place, slot);
        if (slot == weights.length) {
            weights = Arrays.copyOf(weights, 2 * slot);
            rests = Arrays.copyOf(rests, 2 * slot);
            parents = Arrays.copyOf(parents, 2 * slot);
        }
        rests[slot] = bounds.from(place);
        return slot;
    }

    /** Writes the path that it has ended with, if there is one, and returns its weight or {@link Metric#INFINITE}. */
    long finish(PathBuffer path, QueryWatch watch) {
        // Parents that were set from a graph in flux need not lead back to a start.
        watch.requireUnchanged();
        if (last == NONE) return best;
        found.clear();
        for (int i = 0, joint = knownSuffix.find(places.getInt(last)); i < joint; i++)
            found.pushInt(knownSuffix.key(i));
        for (int slot = last; slot != NONE; slot = parents[slot]) found.pushInt(places.getInt(slot));
        path.follow(found, travel == Travel.FORWARD, placeCount);
        return best;
    }
}
