package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.runtime.internal.query.search.label.Labels;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * One side's labels as {@link Labels} describes them, off the heap, while the others are still being worked out. An
 * <em>entry</em> is the index of the first of three longs.
 *
 * <pre>
 *  +-----+------+--------+------+------+
 *  | hub | path | weight | code | rest |
 *  +-----+------+--------+------+------+
 *    32     32      64      40     24
 * </pre>
 */
final class LabelTable implements AutoCloseable {
    private static final int LONGS = 3;
    private static final int REST_BITS = 24;

    private final LongStore entries = new LongStore();
    private final long[] firsts;
    private final int[] sizes;

    LabelTable(int nodes) {
        firsts = new long[nodes];
        sizes = new int[nodes];
    }

    static BadSetting tooLarge() {
        return new BadSetting(
                Setting.LABELS.blamed(), "this map's paths are too long or too many for labels; build without them");
    }

    /** Makes room for a node's label. Threads may do so for different nodes at once. */
    void allocate(int node, int size) {
        if (size >>> REST_BITS != 0) throw tooLarge();
        firsts[node] = entries.reserve(LONGS * size);
        sizes[node] = size;
    }

    int nodes() {
        return sizes.length;
    }

    int size(int node) {
        return sizes[node];
    }

    long entry(int node, int position) {
        return firsts[node] + (long) LONGS * position;
    }

    /** One value for each entry of a node's label. */
    long[] map(int node, LongUnaryOperator valueOfEntry) {
        long[] values = new long[size(node)];
        Arrays.setAll(values, position -> valueOfEntry.applyAsLong(entry(node, position)));
        return values;
    }

    void set(long entry, int hub, long weight, long code, int path, int rest) {
        entries.set(entry, (long) hub << Integer.SIZE | path);
        entries.set(entry + 1, weight);
        entries.set(entry + 2, code << REST_BITS | rest);
    }

    int hub(long entry) {
        return (int) (entries.get(entry) >>> Integer.SIZE);
    }

    /** The {@linkplain PathTurns path} of the entry's first edge. */
    int path(long entry) {
        return (int) entries.get(entry);
    }

    long weight(long entry) {
        return entries.get(entry + 1);
    }

    /** The {@linkplain PathTurns code} of the whole way to the hub. */
    long code(long entry) {
        return entries.get(entry + 2) >>> REST_BITS;
    }

    /** The position of the entry that goes on from the first edge's head. */
    int rest(long entry) {
        return (int) entries.get(entry + 2) & (1 << REST_BITS) - 1;
    }

    @Override
    public void close() {
        entries.close();
    }
}
