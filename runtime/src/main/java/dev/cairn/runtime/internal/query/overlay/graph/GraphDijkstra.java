package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.reach.GraphOneToAll;
import dev.cairn.runtime.internal.query.reach.PlaceFilter;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import org.agrona.collections.IntArrayList;

/**
 * A plain search between two ends of a changed graph, which uses no index and so cannot be misled by it. It runs in
 * slices, beside a {@link GraphAStar} or ahead of one. It belongs to one router.
 */
final class GraphDijkstra {
    private final GraphOneToAll search;
    private final int placeCount;
    private final IntArrayList found = new IntArrayList();
    private Travel travel = Travel.FORWARD;
    private Seeds goals = new Seeds();
    private final PlaceFilter nothing = new PlaceFilter();

    GraphDijkstra(int placeCount, int fractionBits) {
        this.placeCount = placeCount;
        search = new GraphOneToAll(fractionBits);
    }

    void start(ChangedGraph graph, Travel way, Seeds source, Seeds target) {
        travel = way;
        Seeds starts = way == Travel.FORWARD ? source : target;
        goals = way == Travel.FORWARD ? target : source;

        search.start(graph, way, nothing);
        for (int seed = 0; seed < starts.size(); seed++) search.add(graph, starts.place(seed), starts.weight(seed));
    }

    /** Goes on until it has settled so many places since its start, and returns whether it has ended. */
    boolean advanceTo(ChangedGraph graph, long places, QueryWatch watch) {
        while (settled() < places) {
            watch.check();
            if (!search.advance(graph)) return true;

            if (weight() < search.horizon()) return true;
        }
        return false;
    }

    long settled() {
        return search.effort();
    }

    /** That of the best path so far, or {@link Metric#INFINITE}. */
    long weight() {
        long best = Metric.INFINITE;
        for (int seed = 0; seed < goals.size(); seed++) best = Math.min(best, weightOver(seed));
        return best;
    }

    private long weightOver(int seed) {
        return search.weightOf(goals.place(seed)) + goals.weight(seed);
    }

    /** Writes the path that it has ended with, if there is one, and returns its weight. */
    long finish(PathBuffer path, QueryWatch watch) {
        // Vias that were set from a graph in flux need not lead back to a start.
        watch.requireUnchanged();
        long weight = weight();
        if (weight >= Metric.INFINITE) return weight;
        int seed = 0;
        while (weightOver(seed) != weight) seed++;
        int place = goals.place(seed);
        found.clear();
        found.pushInt(place);
        while (search.viaOf(place) != place) found.pushInt(place = search.viaOf(place));
        path.follow(found, travel == Travel.FORWARD, placeCount);
        return weight;
    }
}
