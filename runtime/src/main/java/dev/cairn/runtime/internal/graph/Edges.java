package dev.cairn.runtime.internal.graph;

import dev.cairn.runtime.internal.format.IndexFile;
import dev.cairn.runtime.internal.format.Parameter;
import dev.cairn.runtime.internal.format.Section;
import dev.cairn.runtime.internal.format.Side;
import dev.cairn.runtime.internal.memory.Column;
import org.jspecify.annotations.Nullable;

/** One {@link Side} of the hierarchy in CSR form: a node's edges run from its {@link #first} to the next node's. */
public final class Edges {
    private final Column offsets;
    private final Column records;
    private final @Nullable Column weightTops;
    private final int depthBits;
    private final int depthMask;

    public Edges(IndexFile file, Side side, int nodes) {
        offsets = file.column(side.of(Section.UP_OFFSETS), nodes + 1L);
        records = file.column(side.of(Section.UP_EDGES), offsets.get(nodes));
        weightTops = file.find(side.of(Section.UP_WEIGHT_TOPS));
        depthBits = depthBits(file.get(Parameter.TREE_HEIGHT, 0, nodes));
        depthMask = (1 << depthBits) - 1;
    }

    public static int depthBits(int treeHeight) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(treeHeight | 1);
    }

    public int first(int node) {
        return offsets.getInt(node);
    }

    /** All that a sweep needs of an edge, in one read: its weight above its head's depth. */
    public long record(int edge) {
        return records.get(edge);
    }

    /** The head's depth in the {@link EliminationTree}, which names it among the tail's ancestors. */
    public int headDepth(long record) {
        return (int) record & depthMask;
    }

    public long weight(int edge, long record) {
        long low = record >>> depthBits;
        return weightTops == null ? low : weightTops.get(edge) << (Long.SIZE - depthBits) | low;
    }
}
