package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;

/**
 * What a {@link JumpPointAStar} has found: cells, each with its lightest weight and with every <em>leg</em> that gives
 * it that weight. A leg is a path of one or two segments from an earlier cell, so together they are the DAG of all
 * shortest paths. Cells go by their slots in a {@link KeyNumbering}, and the start has slot 0.
 */
final class ReachedCells {
    static final int NONE = -1;
    private static final int LEG_INTS = 3;

    private final KeyNumbering cells = new KeyNumbering();
    private long[] weights = new long[64];
    private int[] lastLegs = new int[64];

    /** For each leg: the leg before it at the same cell, the slot where it begins, and its two directions. */
    private int[] legs = new int[LEG_INTS * 64];

    private int legEnd;

    void clear() {
        cells.clear();
        legEnd = 0;
    }

    int size() {
        return cells.size();
    }

    /** The slot of a cell. A new one is infinitely heavy. */
    int add(int cell) {
        int known = cells.size();
        int slot = cells.add(cell);
        if (slot < known) return slot;
        if (slot == weights.length) {
            weights = Arrays.copyOf(weights, 2 * slot);
            lastLegs = Arrays.copyOf(lastLegs, 2 * slot);
        }
        setWeight(slot, Metric.INFINITE);
        return slot;
    }

    int cell(int slot) {
        return cells.key(slot);
    }

    long weight(int slot) {
        return weights[slot];
    }

    /** Forgets the legs that gave the weight before. */
    void setWeight(int slot, long weight) {
        weights[slot] = weight;
        lastLegs[slot] = NONE;
    }

    void addLeg(int from, int to, int first, int last) {
        if (legEnd == legs.length) legs = Arrays.copyOf(legs, 2 * legEnd);
        legs[legEnd] = lastLegs[to];
        legs[legEnd + 1] = from;
        legs[legEnd + 2] = first * Direction.COUNT + last;
        lastLegs[to] = legEnd;
        legEnd += LEG_INTS;
    }

    int lastLeg(int slot) {
        return lastLegs[slot];
    }

    int legBefore(int leg) {
        return legs[leg];
    }

    int origin(int leg) {
        return legs[leg + 1];
    }

    int firstDirection(int leg) {
        return legs[leg + 2] / Direction.COUNT;
    }

    int lastDirection(int leg) {
        return legs[leg + 2] % Direction.COUNT;
    }
}
