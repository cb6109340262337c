package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.connect.SelfConnector;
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
    private final Nodes nodes;
    private final long scale;
    private final int fractionBits;
    private final Connector connector = new SelfConnector();
    private final Seeds start = new Seeds();
    private final Seeds end = new Seeds();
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
        this.nodes = nodes;
        fractionBits = Metric.fractionBits(file);
        scale = places.metric().straight() >> fractionBits;
        this.watch = watch;
        Function<Side, GraphHeuristic> bounds = side -> new GraphHeuristic(
                nodes, Potentials.along(side, file, nodes.count(), spaces.apply(side.opposite())), scale, fractionBits);
        forward = new GraphAStar(Travel.FORWARD, bounds.apply(Side.UP), places.count(), fractionBits);
        backward = new GraphAStar(Travel.BACKWARD, bounds.apply(Side.DOWN), places.count(), fractionBits);
    }

    /** Writes the path between two places, and returns its length or infinity. */
    public double find(ChangedGraph graph, int from, int to, PathBuffer path) {
        connector.connect(from, start);
        connector.connect(to, end);
        long weight = find(graph, start, end, path);
        return weight >= Metric.INFINITE ? Double.POSITIVE_INFINITY : graph.length(weight >> fractionBits);
    }

    /**
     * The same between the best seeds of two ends. The weight is in the changed graph's units with the metric's
     * {@linkplain Metric#fractionBits fraction}, which on roads is the unit of the seeds.
     */
    public long find(ChangedGraph graph, Seeds source, Seeds target, PathBuffer path) {
        source.resolve(nodes);
        target.resolve(nodes);
        if (graph.openingCount() > 0) {
            forward.aimAt(graph, target, watch);
            return forward.run(graph, source, path, watch);
        }
        long weight = index.path(source, target, path);
        if (weight >= Metric.INFINITE) return Metric.INFINITE;
        int head = untouched(graph, path, Travel.FORWARD);
        if (head == path.size()) return weight / scale * graph.factor();
        int tail = untouched(graph, path, Travel.BACKWARD);
        // A search spreads until it is past the changes, so it starts from the end that is nearer to them.
        if (head <= tail) {
            forward.aimAt(graph, target, watch);
            for (int i = 0; i < tail; i++) forward.extendKnownSuffix(path.get(path.size() - 1 - i));
            return forward.run(graph, source, path, watch);
        }
        backward.aimAt(graph, source, watch);
        for (int i = 0; i < head; i++) backward.extendKnownSuffix(path.get(i));
        return backward.run(graph, target, path, watch);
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
}
