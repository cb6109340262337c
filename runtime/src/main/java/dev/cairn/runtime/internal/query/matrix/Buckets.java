package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.collect.Weights;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * The search spaces of some targets, turned inside out: for each node a <em>bucket</em> of the targets that it leads
 * to, and at what weight. Buckets are sorted into one array, so that a source scans each in order. An entry takes 28
 * bytes.
 */
final class Buckets {
    private final KeyNumbering nodes = new KeyNumbering();
    private final IntArrayList slots = new IntArrayList();
    private final IntArrayList owners = new IntArrayList();

    /** By slot: first the size of its bucket, and once sorted, where it begins. */
    private final IntArrayList starts = new IntArrayList();

    private long[] arrived = new long[64];
    private long[] weights = new long[64];
    private int[] targets = new int[64];

    void clear() {
        nodes.clear();
        slots.clear();
        owners.clear();
        starts.clear();
    }

    int size() {
        return slots.size();
    }

    void add(int node, int target, long weight) {
        if (size() == arrived.length) arrived = Arrays.copyOf(arrived, 2 * size());
        arrived[size()] = weight;
        int slot = nodes.add(node);
        if (slot == starts.size()) starts.pushInt(0);
        starts.setInt(slot, starts.getInt(slot) + 1);
        slots.pushInt(slot);
        owners.pushInt(target);
    }

    /** Makes each bucket one run. Call it between the last {@link #add} and the first {@link #scan}. */
    void sort() {
        if (weights.length < size()) {
            weights = new long[arrived.length];
            targets = new int[arrived.length];
        }
        starts.pushInt(0);
        for (int slot = 1; slot < starts.size(); slot++)
            starts.setInt(slot, starts.getInt(slot) + starts.getInt(slot - 1));
        for (int i = size() - 1; i >= 0; i--) {
            int at = starts.getInt(slots.getInt(i)) - 1;
            starts.setInt(slots.getInt(i), at);
            weights[at] = arrived[i];
            targets[at] = owners.getInt(i);
        }
    }

    /** Improves a row of weights, by target, with the paths over a node that a source has reached. */
    void scan(int node, long weight, long[] row) {
        int slot = nodes.find(node);
        if (slot == KeyNumbering.ABSENT) return;
        for (int i = starts.getInt(slot), end = starts.getInt(slot + 1); i < end; i++) {
            row[targets[i]] = Weights.min(row[targets[i]], weight + weights[i]);
        }
    }
}
