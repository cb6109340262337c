package dev.cairn.runtime.internal.query.search;

import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.grid.TurnPattern;
import java.util.Arrays;

/**
 * A search's answer before it is unpacked: a seed at each end, and the edges of the hierarchy between them in the order
 * of travel. Each edge is a <em>hop</em>. It belongs to one router, and keeps its array between queries.
 */
public final class UpDownPath {
    private static final int EDGE = 0;
    private static final int VARIANT = EDGE + 1;
    private static final int DOWN = VARIANT + 1;
    private static final int TAIL = DOWN + 1;
    private static final int HEAD = TAIL + 1;
    private static final int INTS = HEAD + 1;

    private int[] hops = new int[32 * INTS];
    private int size;
    private int sourceSeed;
    private int targetSeed;

    public void clear() {
        size = 0;
    }

    public void add(Side side, int edge, int variant, int tail, int head) {
        int at = size++ * INTS;
        if (at == hops.length) hops = Arrays.copyOf(hops, 2 * at);
        hops[at + EDGE] = edge;
        hops[at + VARIANT] = variant;
        hops[at + DOWN] = side == Side.DOWN ? 1 : 0;
        hops[at + TAIL] = tail;
        hops[at + HEAD] = head;
    }

    /** Ends a trace at its seed. A path is traced from its apex, first back to the source and then on to the target, so the first half is turned round here.
     */
    public void endAt(Side side, int seed) {
        if (side == Side.DOWN) {
            targetSeed = seed;
            return;
        }
        sourceSeed = seed;
        turnRound(0);
    }

    /** Reverses the order of the hops from one on. */
    public void turnRound(int first) {
        for (int low = first * INTS, high = (size - 1) * INTS; low < high; low += INTS, high -= INTS) {
            for (int i = 0; i < INTS; i++) {
                int swapped = hops[low + i];
                hops[low + i] = hops[high + i];
                hops[high + i] = swapped;
            }
        }
    }

    public int size() {
        return size;
    }

    public int sourceSeed() {
        return sourceSeed;
    }

    public int targetSeed() {
        return targetSeed;
    }

    public int edge(int hop) {
        return hops[hop * INTS + EDGE];
    }

    /** Which of the edge's paths to take: see {@link TurnPattern}. */
    public int variant(int hop) {
        return hops[hop * INTS + VARIANT];
    }

    /** Whether the edge belongs to {@link Side#DOWN}, and so is travelled from head to tail. */
    public boolean isDown(int hop) {
        return hops[hop * INTS + DOWN] != 0;
    }

    /** The node where a hop begins. */
    public int from(int hop) {
        return hops[hop * INTS + (isDown(hop) ? HEAD : TAIL)];
    }

    public int to(int hop) {
        return hops[hop * INTS + (isDown(hop) ? TAIL : HEAD)];
    }
}
