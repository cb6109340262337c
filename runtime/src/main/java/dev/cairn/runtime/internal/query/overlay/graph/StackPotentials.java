package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.collect.PagedMap;
import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.grid.Metric;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;

/**
 * {@link Potentials} for any hierarchy, by depth-first search up from the node. It keeps a stack of its own, since a
 * tall hierarchy would overflow the thread's.
 */
final class StackPotentials extends Potentials {
    /** For each node that is being worked out: itself and its next edge. */
    private final IntArrayList waiting = new IntArrayList();

    private final LongArrayList leastSoFar = new LongArrayList();

    StackPotentials(Edges up) {
        super(up);
    }

    @Override
    long workOut(int node) {
        waiting.clear();
        leastSoFar.clear();
        defer(node, up.first(node), Metric.INFINITE);
        long weight;
        do {
            int edge = waiting.popInt();
            weight = resume(waiting.popInt(), edge, leastSoFar.popLong());
        } while (!waiting.isEmpty());
        return weight;
    }

    /** Goes on with a node's edges, until one leads to a node that must be worked out first. */
    private long resume(int node, int firstEdge, long soFar) {
        long least = soFar;
        for (int edge = firstEdge, end = up.first(node + 1); edge < end; edge++) {
            long record = up.record(edge);
            int head = up.head(edge, record);
            long above = known.get(head);
            if (above == PagedMap.UNKNOWN) {
                if (head <= node) throw FormatException.damaged("an upward edge leads down");
                defer(node, edge, least);
                defer(head, up.first(head), Metric.INFINITE);
                return PagedMap.UNKNOWN;
            }
            least = Weights.min(least, above + up.weight(edge, record));
        }
        return settle(node, least);
    }

    private void defer(int node, int edge, long least) {
        waiting.pushInt(node);
        waiting.pushInt(edge);
        leastSoFar.pushLong(least);
    }
}
