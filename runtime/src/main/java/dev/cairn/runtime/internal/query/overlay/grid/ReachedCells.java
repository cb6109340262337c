package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;

/**
 * What a {@link JumpPointAStar} has found: cells, each with its lightest weight and with every leg that gives it that weight. Slots are those of a {@link KeyNumbering}.
 */
final class ReachedCells implements ShortestPaths {
    static final int START = 0;
    static final int GOAL = 1;
    private static final int LEG_INTS = 3;
    private static final int HEADINGS = Headings.ANY + 1;

    private final KeyNumbering cells = new KeyNumbering();
    private long[] weights = new long[64];
    private int[] lastLegs = new int[64];

    /** For each leg: the leg before it at the same cell, the slot where it begins, and its two directions. */
    private int[] legs = new int[LEG_INTS * 64];

    private int legEnd;

    /** Begins with just the two ends, which differ. */
    void reset(int from, int to) {
        cells.clear();
        legEnd = 0;
        setWeight(add(from), 0);
        add(to);
    }

    @Override
    public int start() {
        return START;
    }

    @Override
    public int goal() {
        return GOAL;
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

    @Override
    public int cell(int slot) {
        return cells.key(slot);
    }

    @Override
    public long weight(int slot) {
        return weights[slot];
    }

    /** Forgets the legs that gave the weight before. */
    void setWeight(int slot, long weight) {
        weights[slot] = weight;
        lastLegs[slot] = NO_LEG;
    }

    void addLeg(int from, int to, int first, int last) {
        if (legEnd == legs.length) legs = Arrays.copyOf(legs, 2 * legEnd);
        legs[legEnd] = lastLegs[to];
        legs[legEnd + 1] = from;
        legs[legEnd + 2] = first * HEADINGS + last;
        lastLegs[to] = legEnd;
        legEnd += LEG_INTS;
    }

    @Override
    public int lastLeg(int slot) {
        return lastLegs[slot];
    }

    @Override
    public int legBefore(int leg) {
        return legs[leg];
    }

    @Override
    public int origin(int leg) {
        return legs[leg + 1];
    }

    @Override
    public int firstDirection(int leg) {
        return legs[leg + 2] / HEADINGS;
    }

    @Override
    public int lastDirection(int leg) {
        return legs[leg + 2] % HEADINGS;
    }
}
