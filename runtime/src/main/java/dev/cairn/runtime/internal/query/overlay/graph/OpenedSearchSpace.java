package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.collect.PagedMap;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;

/**
 * The backward search space of a target in the hierarchy plus the <em>openings</em> of a changed graph, the arcs that
 * have opened or become lighter. {@link Potentials} over it are the distances on the graph with those changes and no others.
 *
 * <p>A path may now rise and fall once between any two openings. So going backward, it is Dijkstra's algorithm over the
 * downward edges, the openings, and the upward edges that lie above an opening's head. Those two it lists under their heads,
 * at 16 bytes each, and keeps until the overlay changes. It belongs to one router.
 */
final class OpenedSearchSpace implements SearchSpace {
    private static final int NONE = -1;

    /** No weight counts for more, so that no sum of a chain of openings wraps. */
    private static final long HEAVIEST = 1L << 58;

    /** With more edges than this, or than a quarter of the arcs on a large graph, a plain search is about as quick. */
    private static final int FEW_EDGES = 1 << 12;

    private static final int MOST_EDGES = 1 << 20;

    private final Nodes nodes;
    private final Edges up;
    private final Edges down;
    private final long scale;
    private final int fractionBits;

    /** The heads of the openings and all nodes above them, and by slot the last edge into each. */
    private final KeyNumbering above = new KeyNumbering();

    private final IntArrayList lastEdges = new IntArrayList();
    private final IntArrayList earlierEdges = new IntArrayList();
    private final IntArrayList tails = new IntArrayList();
    private final LongArrayList weights = new LongArrayList();
    private final PagedMap distances = new PagedMap();
    private final MinHeap heap = new MinHeap();
    private long version = NONE;
    private boolean isComplete;

    OpenedSearchSpace(IndexFile file, Nodes nodes, long scale) {
        this.nodes = nodes;
        this.scale = scale;
        up = new Edges(file, Side.UP, nodes.count());
        down = new Edges(file, Side.DOWN, nodes.count());
        fractionBits = Metric.fractionBits(file);
    }

    /** Takes a graph's openings, and returns whether they are few enough. */
    boolean prepare(ChangedGraph graph, QueryWatch watch) {
        if (version == watch.version()) return isComplete;
        version = NONE;
        isComplete = list(
                graph, Math.min(MOST_EDGES, Math.max(FEW_EDGES, graph.arcs().count() / 4)));
        version = watch.version();
        return isComplete;
    }

    private boolean list(ChangedGraph graph, int most) {
        above.clear();
        lastEdges.clear();
        earlierEdges.clear();
        tails.clear();
        weights.clear();
        for (int opening = 0; opening < graph.openingCount() && size() <= most; opening++) {
            int tail = graph.openingTail(opening);
            int head = graph.openingHead(opening);
            long units = (graph.weight(tail, head, graph.arcs().find(tail, head)) << fractionBits) / graph.factor();
            add(nodes.at(tail), nodes.at(head), Math.min(units, HEAVIEST / scale) * scale);
        }
        for (int slot = 0; slot < above.size() && size() <= most; slot++) {
            int node = above.key(slot);
            for (int edge = up.first(node), end = up.first(node + 1); edge < end; edge++) {
                long record = up.record(edge);
                add(node, up.head(edge, record), up.weight(edge, record));
            }
        }
        return size() <= most;
    }

    /** How many edges it has listed. */
    int size() {
        return tails.size();
    }

    private void add(int tail, int head, long weight) {
        int slot = above.add(head);
        if (slot == lastEdges.size()) lastEdges.pushInt(NONE);
        earlierEdges.pushInt(lastEdges.setInt(slot, size()));
        tails.pushInt(tail);
        weights.pushLong(weight);
    }

    @Override
    public void explore(Seeds seeds, Visitor visitor) {
        distances.clear();
        heap.clear();
        for (int seed = 0; seed < seeds.size(); seed++) offer(seeds.node(seed), seeds.weight(seed));
        while (!heap.isEmpty()) {
            long weight = heap.minKey();
            int node = heap.pop();
            if (weight > distances.get(node)) continue;
            visitor.visit(node, weight);
            expand(node, weight);
        }
    }

    private void expand(int node, long weight) {
        for (int edge = down.first(node), end = down.first(node + 1); edge < end; edge++) {
            long record = down.record(edge);
            offer(down.head(edge, record), weight + down.weight(edge, record));
        }
        int slot = above.find(node);
        if (slot == KeyNumbering.ABSENT) return;
        for (int edge = lastEdges.getInt(slot); edge != NONE; edge = earlierEdges.getInt(edge))
            offer(tails.getInt(edge), weight + weights.getLong(edge));
    }

    private void offer(int node, long weight) {
        int at = distances.position(node);
        long capped = Math.min(weight, HEAVIEST);
        if (capped >= distances.valueAt(at)) return;
        distances.setAt(at, capped);
        heap.push(capped, node);
    }
}
