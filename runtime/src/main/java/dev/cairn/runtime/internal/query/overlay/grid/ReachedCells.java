package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * What a {@link JumpSearch} has found: cells, each with its lightest weight and every <em>link</em> that gives it. A
 * link is a path of one or two segments from an earlier cell. Cells go by their slots, and the start has slot 0. Reused.
 */
final class ReachedCells {
    static final int NONE = -1;

    private final KeyNumbering cells = new KeyNumbering();
    private long[] weights = new long[64];
    private int[] lastLinks = new int[64];

    /** Three for each link: the link before it at the same cell, the slot where it begins, and its two directions. */
    private final IntArrayList links = new IntArrayList();

    void clear() {
        cells.clear();
        links.clear();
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
        links.pushInt(lastLinks[to]);
        lastLinks[to] = links.size() - 1;
        links.pushInt(from);
        links.pushInt(first * Direction.COUNT + last);
    }

    int lastLink(int slot) {
        return lastLinks[slot];
    }

    int linkBefore(int link) {
        return links.getInt(link);
    }

    int origin(int link) {
        return links.getInt(link + 1);
    }

    int firstDirection(int link) {
        return links.getInt(link + 2) / Direction.COUNT;
    }

    int lastDirection(int link) {
        return links.getInt(link + 2) % Direction.COUNT;
    }
}
