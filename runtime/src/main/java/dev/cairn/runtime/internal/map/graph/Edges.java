package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.grid.Metric;
import org.jspecify.annotations.Nullable;

/**
 * One {@link Side} of the hierarchy in CSR form: a node's edges run from its {@link #first} to the next node's, in
 * the order of their heads.
 *
 * <p>An edge's <em>record</em> has its weight in the high bits and a key in the low bits. The key is the head's depth if the file has an {@link
 * EliminationTree}, and else the head itself.
 */
public final class Edges {
    private final Column offsets;
    private final Column records;
    private final @Nullable Column weightTops;
    private final @Nullable Column heads;
    private final int keyBits;
    private final int keyMask;
    private final int fractionBits;

    public Edges(IndexFile file, Side side, int nodes) {
        offsets = file.column(side.of(Section.UP_OFFSETS), nodes + 1L);
        records = file.column(side.of(Section.UP_EDGES), offsets.get(nodes));
        weightTops = file.find(side.of(Section.UP_WEIGHT_TOPS));
        heads = file.find(side.of(Section.UP_HEADS));
        keyBits = keyBits(file.has(Section.TREE_DEPTHS) ? file.get(Parameter.TREE_HEIGHT, 0, nodes) : nodes);
        keyMask = (1 << keyBits) - 1;
        fractionBits = Metric.fractionBits(file);
    }

    public static int keyBits(int keys) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(keys | 1);
    }

    /** Whether {@link #head} and {@link #find} work on a file. */
    public static boolean nameHeads(IndexFile file) {
        return file.has(Section.UP_HEADS) || !file.has(Section.TREE_DEPTHS);
    }

    public int first(int node) {
        return offsets.getInt(node);
    }

    public long record(int edge) {
        return records.get(edge);
    }

    /** The head's depth, which names it among the tail's ancestors. Only where there is a tree. */
    public int headDepth(long record) {
        return (int) record & keyMask;
    }

    public int head(int edge, long record) {
        return heads == null ? (int) record & keyMask : heads.getInt(edge);
    }

    /** In the units of the {@link Metric}. */
    public long weight(int edge, long record) {
        return storedWeight(edge, record) << fractionBits;
    }

    public long storedWeight(int edge, long record) {
        long low = record >>> keyBits;
        return weightTops == null ? low : weightTops.get(edge) << (Long.SIZE - keyBits) | low;
    }

    /** The edge between two nodes that have one. */
    public int find(int tail, int head) {
        int low = first(tail);
        for (int high = first(tail + 1) - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if ((heads == null ? (int) record(middle) & keyMask : heads.getInt(middle)) < head) low = middle + 1;
            else high = middle;
        }
        return low;
    }

    /** A node's first edge whose head is no deeper than this, or the end of its edges. Only where there is a tree. */
    public int firstAtOrAbove(int tail, int depth) {
        int low = first(tail);
        for (int count = first(tail + 1) - low; count > 0; count >>>= 1) {
            int ifTooDeep = (depth - headDepth(record(low + (count >>> 1)))) >> (Integer.SIZE - 1);
            low += ((count + 1) >>> 1) & ifTooDeep;
        }
        return low;
    }
}
