package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;

/**
 * What a {@link JumpSearch} has found: cells, each with its lightest weight and every <em>link</em> that gives it. A
 * link is a path of one or two segments from an earlier cell. Cells go by their slots, and the start has slot 0. Reused.
 */
final class ReachedCells {
    static final int NONE = -1;
    private static final int LINK_INTS = 3;

    private final KeyNumbering cells = new KeyNumbering();
    private long[] weights = new long[64];
    private int[] lastLinks = new int[64];

    /** For each link: the link before it at the same cell, the slot where it begins, and its two directions. */
    private int[] links = new int[LINK_INTS * 64];

    private int linkEnd;

    void clear() {
        cells.clear();
        linkEnd = 0;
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
            lastLinks = Arrays.copyOf(lastLinks, 2 * slot);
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

    /** Forgets the links that gave the weight before. */
    void setWeight(int slot, long weight) {
        weights[slot] = weight;
        lastLinks[slot] = NONE;
    }

    void link(int from, int to, int first, int last) {
        if (linkEnd == links.length) links = Arrays.copyOf(links, 2 * linkEnd);
        links[linkEnd] = lastLinks[to];
        links[linkEnd + 1] = from;
        links[linkEnd + 2] = first * Direction.COUNT + last;
        lastLinks[to] = linkEnd;
        linkEnd += LINK_INTS;
    }

    int lastLink(int slot) {
        return lastLinks[slot];
    }

    int linkBefore(int link) {
        return links[link];
    }

    int origin(int link) {
        return links[link + 1];
    }

    int firstDirection(int link) {
        return links[link + 2] / Direction.COUNT;
    }

    int lastDirection(int link) {
        return links[link + 2] % Direction.COUNT;
    }
}
