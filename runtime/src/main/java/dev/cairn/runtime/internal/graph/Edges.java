package dev.cairn.runtime.internal.graph;

import dev.cairn.runtime.internal.format.IndexFile;
import dev.cairn.runtime.internal.format.Section;
import dev.cairn.runtime.internal.format.Side;
import dev.cairn.runtime.internal.memory.Column;

/** One {@link Side} of the hierarchy in CSR form: a node's edges run from its {@link #first} to the next node's. */
public final class Edges {
    private final Column offsets;
    private final Column headDepths;
    private final Column weights;

    public Edges(IndexFile file, Side side, int nodes) {
        offsets = file.column(side.of(Section.UP_OFFSETS), nodes + 1L);
        long count = offsets.get(nodes);
        headDepths = file.column(side.of(Section.UP_HEAD_DEPTHS), count);
        weights = file.column(side.of(Section.UP_WEIGHTS), count);
    }

    public int first(int node) {
        return offsets.getInt(node);
    }

    /** The head's depth in the {@link EliminationTree}, which names it among the tail's ancestors. */
    public int headDepth(int edge) {
        return headDepths.getInt(edge);
    }

    public long weight(int edge) {
        return weights.get(edge);
    }
}
