package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.reach.GraphOneToAll;
import dev.cairn.runtime.internal.query.reach.PlaceBatch;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import org.agrona.collections.IntArrayList;

/**
 * Bidirectional Dijkstra on a changed graph, which uses no index and so cannot be misled by it. It runs in slices, beside a
 * {@link GraphAStar} or ahead of one. It belongs to one router.
 */
final class GraphDijkstra {
    private final GraphOneToAll forward;
    private final GraphOneToAll backward;
    private final int placeCount;
    private final IntArrayList found = new IntArrayList();

    /** Each search has settled all that weighs less. */
    private long forwardHorizon;

    private long backwardHorizon;
    private long best;
    private int meeting;

    GraphDijkstra(int placeCount, int fractionBits) {
        this.placeCount = placeCount;
        forward = new GraphOneToAll(fractionBits);
        backward = new GraphOneToAll(fractionBits);
    }

    void start(ChangedGraph graph, Seeds source, Seeds target) {
        start(graph, forward, Travel.FORWARD, source);
        start(graph, backward, Travel.BACKWARD, target);
        forwardHorizon = 0;
        backwardHorizon = 0;
        best = Metric.INFINITE;
    }

    private static void start(ChangedGraph graph, GraphOneToAll search, Travel travel, Seeds seeds) {
        search.start(graph, travel, null);
        for (int seed = 0; seed < seeds.size(); seed++) search.add(graph, seeds.place(seed), seeds.weight(seed));
    }

    /** Goes on until it has settled so many places since its start, and returns whether it has ended. */
    boolean advanceTo(ChangedGraph graph, long places, QueryWatch watch) {
        while (settled() < places) {
            watch.check();
            if (forward.effort() <= backward.effort()) forwardHorizon = advance(graph, forward, backward);
            else backwardHorizon = advance(graph, backward, forward);
            if (best <= forwardHorizon + backwardHorizon) return true;
        }
        return false;
    }

    /** Returns the search's new horizon. The other's weights include those that are not final, so testing the places that are settled finds every meeting. */
    private long advance(ChangedGraph graph, GraphOneToAll search, GraphOneToAll other) {
        if (!search.advance(graph)) return Metric.INFINITE;
        PlaceBatch batch = search.batch();
        for (int i = 0; i < batch.size(); i++) {
            long weight = batch.weight(i) + other.weightOf(batch.place(i));
            if (weight >= best) continue;
            best = weight;
            meeting = batch.place(i);
        }
        return search.horizon();
    }

    long settled() {
        return forward.effort() + backward.effort();
    }

    /** Writes the path that it has ended with, if there is one, and returns its weight or {@link Metric#INFINITE}. */
    long finish(PathBuffer path, QueryWatch watch) {
        // Vias that were set from a graph in flux need not lead back to a start.
        watch.requireUnchanged();
        if (best >= Metric.INFINITE) return best;
        int joint = firstMeeting();
        found.clear();
        list(forward, joint);
        for (int i = 0, j = found.size() - 1; i < j; i++, j--) swap(i, j);
        found.popInt();
        list(backward, joint);
        path.follow(found, false, placeCount);
        return best;
    }

    private void swap(int i, int j) {
        int place = found.getInt(i);
        found.setInt(i, found.getInt(j));
        found.setInt(j, place);
    }

    /** The place nearest the start where the searches meet on the path. Joined at a later one, its halves could share a place if arcs weigh nothing. */
    private int firstMeeting() {
        int first = meeting;
        for (int place = meeting; forward.viaOf(place) != place; ) {
            place = forward.viaOf(place);
            if (forward.weightOf(place) + backward.weightOf(place) == best) first = place;
        }
        return first;
    }

    /** Adds the places from one back to where a search began. */
    private void list(GraphOneToAll search, int from) {
        found.pushInt(from);
        for (int place = from; search.viaOf(place) != place; ) found.pushInt(place = search.viaOf(place));
    }
}
