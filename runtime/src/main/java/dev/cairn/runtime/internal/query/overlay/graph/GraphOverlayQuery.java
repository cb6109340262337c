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
 * end that is nearer to the changes.
 *
 * <p>A {@link GraphDijkstra} runs beside it, and whichever ends first has the answer. At a slow pace it finds out an end that is cut off.
 * Where the changes have made the index's bounds far too low, it goes faster and wins, so no query takes much longer than a
 * plain one. It belongs to one router.
 */
public final class GraphOverlayQuery {
    private static final int SLICE = 256;

    /** How many places the plain search settles for each slice of A*, if the bounds are good and if they are poor. */
    private static final int SLOW_PACE = SLICE / 8;

    private static final int FAST_PACE = SLICE * 8;

    /** Bounds are poor if a path outweighs them by more than this share. */
    private static final double POOR = 0.25;

    /** Bounds over n scattered openings take about as long to make as a plain search does for this many times √n places. */
    private static final int EFFORT_OF_OPENINGS = 128;

    /** The {@link #effort} of asking the index, of a place that A* reaches, and of a whole {@link OpenedSearchSpace} for each so many edges. */
    private static final int INDEX_EFFORT = 200;

    private static final int A_STAR_EFFORT = 6;
    private static final int EDGES_PER_EFFORT = 4;

    private final IndexPaths index;
    private final Nodes nodes;
    private final long scale;
    private final int fractionBits;
    private final Connector connector = new SelfConnector();
    private final Seeds start = new Seeds();
    private final Seeds end = new Seeds();
    private final GraphAStar forward;
    private final GraphAStar backward;
    private final GraphDijkstra plain;
    private final OpenedSearchSpace opened;
    private final QueryWatch watch;
    private long effort;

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
                nodes, Potentials.along(side, file, nodes.count()), spaces.apply(side.opposite()), scale);
        forward = new GraphAStar(Travel.FORWARD, bounds.apply(Side.UP), places.count(), fractionBits);
        backward = new GraphAStar(Travel.BACKWARD, bounds.apply(Side.DOWN), places.count(), fractionBits);
        plain = new GraphDijkstra(places.count(), fractionBits);
        opened = new OpenedSearchSpace(file, nodes, scale);
    }

    /** Writes the path between two places, and returns its weight or {@link Metric#INFINITE}. */
    public long find(ChangedGraph graph, int from, int to, PathBuffer path) {
        connector.connect(from, start);
        connector.connect(to, end);
        return find(graph, start, end, path);
    }

    /**
     * The same between the best seeds of two ends. The weight is in the changed graph's units with the metric's
     * {@linkplain Metric#fractionBits fraction}, which on roads is the unit of the seeds.
     */
    public long find(ChangedGraph graph, Seeds source, Seeds target, PathBuffer path) {
        source.resolve(nodes);
        target.resolve(nodes);
        if (graph.openingCount() > 0) return findPastOpenings(graph, source, target, path);
        effort = INDEX_EFFORT;
        long weight = index.path(source, target, path);
        if (weight >= Metric.INFINITE) return Metric.INFINITE;
        int head = untouched(graph, path, Travel.FORWARD);
        if (head == path.size()) return weight / scale * graph.factor();
        int tail = untouched(graph, path, Travel.BACKWARD);
        // A search spreads until it is past the changes, so it starts from the end that is nearer to them.
        if (head <= tail) {
            forward.aimAt(graph, target, null);
            for (int i = 0; i < tail; i++) forward.extendKnownSuffix(path.get(path.size() - 1 - i));
        } else {
            backward.aimAt(graph, source, null);
            for (int i = 0; i < head; i++) backward.extendKnownSuffix(path.get(i));
        }
        plain.start(graph, source, target);
        return head <= tail ? race(graph, forward, source, path) : race(graph, backward, target, path);
    }

    public double length(ChangedGraph graph, long weight) {
        return weight >= Metric.INFINITE ? Double.POSITIVE_INFINITY : graph.length(weight >> fractionBits);
    }

    /** How many places a plain search would have settled in the time of the last query. */
    public long effort() {
        return effort;
    }

    /** The plain search goes first for as long as the bounds would take to make, so close ends never pay for those. */
    private long findPastOpenings(ChangedGraph graph, Seeds source, Seeds target, PathBuffer path) {
        plain.start(graph, source, target);
        boolean hasEnded = plain.advanceTo(graph, (long) (EFFORT_OF_OPENINGS * Math.sqrt(graph.openingCount())), watch);
        boolean areFew = !hasEnded && opened.prepare(graph, watch);
        boolean areBoundsPoor = !areFew && graph.leastShare() * (1 + POOR) < 1;
        if (hasEnded || (areBoundsPoor && plain.advanceTo(graph, Long.MAX_VALUE, watch))) {
            effort = plain.settled();
            return plain.finish(path, watch);
        }
        forward.aimAt(graph, target, areFew ? opened : null);
        effort = (long) INDEX_EFFORT + (areFew ? opened.size() / EDGES_PER_EFFORT : 0);
        return race(graph, forward, source, path);
    }

    private long race(ChangedGraph graph, GraphAStar guided, Seeds starts, PathBuffer path) {
        guided.start(starts);
        long goal = plain.settled();
        boolean hasPlainWon = false;
        while (!hasPlainWon && !guided.advance(graph, SLICE)) {
            watch.check();
            goal += guided.detour() > POOR ? FAST_PACE : SLOW_PACE;
            hasPlainWon = plain.advanceTo(graph, goal, watch);
        }
        effort += plain.settled() + (long) A_STAR_EFFORT * guided.reached();
        return hasPlainWon ? plain.finish(path, watch) : guided.finish(path, watch);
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
