package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.overlay.IndexPaths;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.function.Function;

/**
 * A query on a graph or on roads under an overlay. While no arc has become lighter, it asks the index first, and that
 * route is the answer unless a change touches it. Otherwise a {@link GraphAStar} searches the changed graph, from the
 * end that is nearer to the changes. It belongs to one router.
 */
public final class GraphOverlayQuery {
    private final IndexPaths index;
    private final Places places;
    private final GraphAStar forward;
    private final GraphAStar backward;
    private final QueryWatch watch;

    public GraphOverlayQuery(
            IndexFile file,
            Places places,
            Nodes nodes,
            Function<Side, SearchSpace> spaces,
            IndexPaths index,
            QueryWatch watch) {
        this.index = index;
        this.places = places;
        this.watch = watch;
        Function<Side, GraphHeuristic> bounds = side -> new GraphHeuristic(
                nodes,
                Potentials.along(side, file, nodes.count(), spaces.apply(side.opposite())),
                places.metric().straight());
        forward = new GraphAStar(Travel.FORWARD, bounds.apply(Side.UP));
        backward = new GraphAStar(Travel.BACKWARD, bounds.apply(Side.DOWN));
    }

    /** Writes the path between two places, and returns its length or infinity. */
    public double find(ChangedGraph graph, int from, int to, PathBuffer path) {
        if (graph.openingCount() > 0) {
            forward.aimAt(graph, to, watch);
            return search(forward, graph, from, from, path);
        }
        long weight = index.path(from, to, Headings.FREE, path);
        if (weight >= Metric.INFINITE) return Double.POSITIVE_INFINITY;
        int head = untouched(graph, path, Travel.FORWARD);
        if (head == path.size()) return places.metric().length(weight);
        int tail = untouched(graph, path, Travel.BACKWARD);
        // A search spreads until it is past the changes, so it starts from the end that is nearer to them.
        if (head <= tail) {
            forward.aimAt(graph, to, watch);
            for (int i = 1; i < tail; i++) forward.extendKnownSuffix(path.get(path.size() - 1 - i));
            return search(forward, graph, from, from, path);
        }
        backward.aimAt(graph, from, watch);
        for (int i = 1; i < head; i++) backward.extendKnownSuffix(path.get(i));
        return search(backward, graph, to, from, path);
    }

    /** How many places of a path come before its first changed arc, counted from one of its ends. */
    private static int untouched(ChangedGraph graph, PathBuffer path, Travel travel) {
        int count = 1;
        for (; count < path.size(); count++) {
            int head = travel == Travel.FORWARD ? count : path.size() - count;
            if (graph.isChanged(path.get(head - 1), path.get(head))) break;
        }
        return count;
    }

    private double search(GraphAStar search, ChangedGraph graph, int start, int from, PathBuffer path) {
        path.start(from, places.count());
        return graph.length(search.run(graph, start, path, watch));
    }
}
