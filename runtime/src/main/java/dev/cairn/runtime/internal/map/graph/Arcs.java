package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Numbers;
import java.math.BigDecimal;

/**
 * A graph's arcs as the input gave them, in CSR form by place: one for each pair of ends, in the order of their heads,
 * and listed again under their heads. Plain queries use the hierarchy instead; overlays, reach and customizing read
 * these. A weight is in the file's decimals, and is not scaled as the hierarchy's are.
 */
public final class Arcs {
    /** What stands for the weight of an arc that is closed. */
    public static final long CLOSED = -1;

    public static final int ABSENT = -1;

    private final Numbers offsets;
    private final Numbers heads;
    private final Numbers weights;
    private final Numbers inOffsets;
    private final Numbers tails;

    public Arcs(IndexFile file, int places) {
        offsets = file.numbers(Section.OUT_OFFSETS, places + 1L);
        heads = file.numbers(Section.OUT_HEADS, offsets.get(places));
        weights = file.numbers(Section.OUT_WEIGHTS, heads.size());
        inOffsets = file.numbers(Section.IN_OFFSETS, places + 1L);
        tails = file.numbers(Section.IN_TAILS, heads.size());
    }

    /** The shortest decimal that gives a double, which is the one that its author wrote. */
    public static BigDecimal exact(double weight, long from, long to) {
        if (weight >= 0 && weight <= Integer.MAX_VALUE)
            return BigDecimal.valueOf(weight).stripTrailingZeros();
        throw new IllegalArgumentException("the arc from " + from + " to " + to + " has the weight " + weight
                + ", but weights run from 0 to " + Integer.MAX_VALUE);
    }

    public int first(int place) {
        return offsets.getInt(place);
    }

    public int head(int arc) {
        return heads.getInt(arc);
    }

    public long weight(int arc) {
        return weights.get(arc) + CLOSED;
    }

    public int count() {
        return (int) heads.size();
    }

    /** The arc between two places, or {@link #ABSENT}. */
    public int find(int tail, int head) {
        return (int) Math.max(ABSENT, heads.search(first(tail), first(tail + 1), head));
    }

    /** Where the {@link #tail}s of the arcs into a place begin. */
    public int firstIn(int place) {
        return inOffsets.getInt(place);
    }

    public int tail(int position) {
        return tails.getInt(position);
    }
}
