package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;

/**
 * The index's weight between any node and the nearest of some seeds, worked out on demand and remembered (Strasser and
 * Zeitz, <i>A Fast and Tight Heuristic for A* in Road Networks</i>). A node's is the least over its upward edges, or
 * that of the search from the seeds. Reused.
 */
final class Potentials {
    private final Edges up;
    private final SearchSpace down;
    private final NodeWeights descents = new NodeWeights();
    private final NodeWeights known = new NodeWeights();
    private final SearchSpace.Visitor noting = descents::lower;

    /** For each node that is being worked out: itself and its next edge. */
    private final IntArrayList waiting = new IntArrayList();

    private final LongArrayList leastSoFar = new LongArrayList();

    Potentials(Edges up, SearchSpace down) {
        this.up = up;
        this.down = down;
    }

    void aimAt(Seeds seeds) {
        descents.clear();
        known.clear();
        waiting.clear();
        leastSoFar.clear();
        down.explore(seeds, noting);
    }

    /** Its stack is its own, so no hierarchy is too tall for the thread's. */
    long of(int node) {
        long weight = known.get(node);
        if (weight != NodeWeights.UNKNOWN) return weight;
        defer(node, up.first(node), Metric.INFINITE);
        while (!waiting.isEmpty()) {
            int edge = waiting.popInt();
            weight = resume(waiting.popInt(), edge, leastSoFar.popLong());
        }
        return weight;
    }

    /** Goes on with a node's edges, until one leads to a node that must be worked out first. */
    private long resume(int node, int firstEdge, long soFar) {
        long least = soFar;
        for (int edge = firstEdge, end = up.first(node + 1); edge < end; edge++) {
            long record = up.record(edge);
            int head = up.head(edge, record);
            long above = known.get(head);
            if (above == NodeWeights.UNKNOWN) {
                if (head <= node) throw FormatException.damaged("an upward edge leads down");
                defer(node, edge, least);
                defer(head, up.first(head), Metric.INFINITE);
                return NodeWeights.UNKNOWN;
            }
            least = Weights.min(least, above + up.weight(edge, record));
        }
        least = Math.min(least, descents.get(node));
        known.lower(node, least);
        return least;
    }

    private void defer(int node, int edge, long least) {
        waiting.pushInt(node);
        waiting.pushInt(edge);
        leastSoFar.pushLong(least);
    }
}
