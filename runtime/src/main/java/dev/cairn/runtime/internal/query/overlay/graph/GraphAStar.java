package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * A* over the arcs of a changed graph, in one direction, with a {@link GraphHeuristic}. It runs from the seeds of
 * one end to those of the other, or to the <em>known suffix</em>: as much of the index's route to them as no change touches.
 * From there that route is still a shortest one. It belongs to one router, and keeps its arrays between queries.
 */
final class GraphAStar {
    private static final int NONE = -1;
    private static final int SLICE = 256;

    /** After each slice, a flood from the target goes this far, so that one that is cut off is soon found out. */
    private static final int FLOOD_SLICE = SLICE / 8;

    private final Travel travel;
    private final GraphHeuristic bounds;
    private final int placeCount;
    private final int fractionBits;
    private final KeyNumbering knownSuffix = new KeyNumbering();
    private final PagedMap slots = new PagedMap();
    private final IntArrayList places = new IntArrayList();
    private final KeyNumbering flooded = new KeyNumbering();
    private final MinHeap heap = new MinHeap();
    private final IntArrayList found = new IntArrayList();
    private long[] weights = new long[64];
    private long[] rests = new long[64];
    private int[] parents = new int[64];
    private int drained;
    private Seeds targets = new Seeds();

    /** A place whose bound is above this is none of the targets. */
    private long heaviestLeg;

    GraphAStar(Travel travel, GraphHeuristic bounds, int placeCount, int fractionBits) {
        this.travel = travel;
        this.bounds = bounds;
        this.placeCount = placeCount;
        this.fractionBits = fractionBits;
    }

    void aimAt(ChangedGraph graph, Seeds end, QueryWatch watch) {
        targets = end;
        bounds.aimAt(graph, end, watch);
        knownSuffix.clear();
        flooded.clear();
        drained = 0;
        heaviestLeg = 0;
        for (int seed = 0; seed < end.size(); seed++) {
            flooded.add(end.place(seed));
            heaviestLeg = Math.max(heaviestLeg, end.weight(seed));
        }
    }

    /** Adds the place before those that it has. No arc may have become lighter. */
    void extendKnownSuffix(int place) {
        knownSuffix.add(place);
    }

    /** Returns the weight of a shortest path or {@link Metric#INFINITE}, and walks it from its first place. */
    long run(ChangedGraph graph, Seeds starts, PathBuffer path, QueryWatch watch) {
        places.clear();
        slots.clear();
        heap.clear();
        for (int seed = 0; seed < starts.size(); seed++) offer(starts.place(seed), starts.weight(seed), NONE);
        long best = Metric.INFINITE;
        int last = NONE;
        for (int pops = 1; heap.minKey() < best; pops++) {
            if (pops % SLICE == 0 && !mayArrive(graph, starts, watch)) break;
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
        // Parents that were set from a graph in flux need not lead back to a start.
        watch.requireUnchanged();
        if (last != NONE) walk(last, path);
        return best;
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

    /** Floods on from the target, and returns false once that has run dry without meeting a start. */
    private boolean mayArrive(ChangedGraph graph, Seeds starts, QueryWatch watch) {
        watch.check();
        Travel back = travel.opposite();
        for (int left = FLOOD_SLICE; left > 0 && !hasFlooded(starts); left--) {
            if (drained == flooded.size()) return false;
            int place = flooded.key(drained++);
            for (int at = back.first(graph.arcs(), place); at < back.first(graph.arcs(), place + 1); at++) {
                int next = back.next(graph.arcs(), at);
                if (back.weight(graph, place, next, at) >= 0) flooded.add(next);
            }
        }
        return true;
    }

    private boolean hasFlooded(Seeds starts) {
        for (int seed = 0; seed < starts.size(); seed++) {
            if (flooded.find(starts.place(seed)) != KeyNumbering.ABSENT) return true;
        }
        return false;
    }

    private void walk(int last, PathBuffer path) {
        found.clear();
        for (int i = 0, joint = knownSuffix.find(places.getInt(last)); i < joint; i++)
            found.pushInt(knownSuffix.key(i));
        for (int slot = last; slot != NONE; slot = parents[slot]) found.pushInt(places.getInt(slot));
        path.start(found.getInt(travel == Travel.BACKWARD ? 0 : found.size() - 1), placeCount);
        for (int step = 1; step < found.size(); step++) {
            int at = travel == Travel.BACKWARD ? step : found.size() - step;
            path.cross(found.getInt(at) ^ found.getInt(at - 1));
        }
    }
}
