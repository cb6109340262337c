package dev.cairn.builder.internal.output.label;

import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.search.label.Labels;
import java.util.Arrays;

/**
 * One side's labels as {@link Labels} describes them, while the others are still being worked out. An entry is two longs.
 * Its <em>record</em> is read by every inner loop, and is on the heap. Its <em>way</em> waits off the heap.
 *
 * <pre>
 *   record           way
 *  +--------+-----+ +------+------+------+
 *  | weight | hub | | code | path | rest |
 *  +--------+-----+ +------+------+------+
 *                      28     18     18
 * </pre>
 *
 * <p>The {@linkplain PathTurns code} is that of the whole way to the hub. The path is that of its first edge, counted
 * among the node's own. The rest is the position of the entry that goes on from that edge's head.
 */
final class LabelTable implements AutoCloseable {
    private static final int POSITION_BITS = 18;
    private static final int CODE_SHIFT = 2 * POSITION_BITS;

    /** A query adds a few weights to a base that falls to about -{@link Metric#INFINITE}, and the sum must not wrap. */
    static final int WEIGHT_BITS = 56;

    private static final long[] NO_LABEL = {};

    private final long[][] records;
    private final LongStore ways = new LongStore();
    private final long[] firstWays;
    private final int hubBits;

    LabelTable(int nodes) {
        records = new long[nodes][];
        Arrays.fill(records, NO_LABEL);
        firstWays = new long[nodes];
        hubBits = Edges.keyBits(nodes);
    }

    /** Whether the fields of an entry are wide enough. */
    boolean holds(long weight, long code, int path, int rest) {
        return weight >>> Math.min(WEIGHT_BITS, Long.SIZE - hubBits) == 0
                && code >>> Long.SIZE - CODE_SHIFT == 0
                && (path | rest) >>> POSITION_BITS == 0;
    }

    /** Makes room for a node's label. Threads may do so for different nodes at once. */
    void allocate(int node, int size) {
        records[node] = new long[size];
        firstWays[node] = ways.reserve(size);
    }

    void set(int node, int position, int hub, long weight, long code, int path, int rest) {
        records[node][position] = weight << hubBits | hub;
        ways.set(firstWays[node] + position, code << CODE_SHIFT | (long) path << POSITION_BITS | rest);
    }

    /** It is empty for a node that has no label, and must not be changed. */
    long[] records(int node) {
        return records[node];
    }

    long way(int node, int position) {
        return ways.get(firstWays[node] + position);
    }

    /** A copy. */
    long[] ways(int node) {
        long[] copy = new long[records[node].length];
        for (int position = 0; position < copy.length; position++) copy[position] = way(node, position);
        return copy;
    }

    int hub(long record) {
        return (int) record & (1 << hubBits) - 1;
    }

    long weight(long record) {
        return record >>> hubBits;
    }

    static long code(long way) {
        return way >>> CODE_SHIFT;
    }

    static int path(long way) {
        return rest(way >>> POSITION_BITS);
    }

    static int rest(long way) {
        return (int) way & (1 << POSITION_BITS) - 1;
    }

    @Override
    public void close() {
        ways.close();
    }
}
