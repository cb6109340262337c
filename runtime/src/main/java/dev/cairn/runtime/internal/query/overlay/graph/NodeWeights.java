package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;

/** A weight for some nodes, in memory that follows their number. Reused. */
final class NodeWeights {
    /** More than any weight, even {@link Metric#INFINITE}. */
    static final long UNKNOWN = Long.MAX_VALUE;

    private final KeyNumbering nodes = new KeyNumbering();
    private long[] weights = new long[64];

    void clear() {
        nodes.clear();
    }

    long get(int node) {
        int slot = nodes.find(node);
        return slot == KeyNumbering.ABSENT ? UNKNOWN : weights[slot];
    }

    void lower(int node, long weight) {
        int known = nodes.size();
        int slot = nodes.add(node);
        if (slot == weights.length) weights = Arrays.copyOf(weights, 2 * slot);
        weights[slot] = slot == known ? weight : Math.min(weights[slot], weight);
    }
}
