package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * The search spaces of some targets, turned inside out: for each node a <em>bucket</em> of the targets that it leads
 * to, and at what weight. Buckets are sorted into one array, so that a source scans each in order. An entry takes 28
 * bytes, and 16 more with its metres.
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
    private final boolean keepsMetres;
    private double[] arrivedMetres = new double[0];
    private double[] metres = new double[0];

    Buckets(boolean keepsMetres) {
        this.keepsMetres = keepsMetres;
    }

    void clear() {
        nodes.clear();
        slots.clear();
        owners.clear();
        starts.clear();
    }

    int size() {
        return slots.size();
    }

    void add(int node, int target, long weight, double itsMetres) {
        if (size() == arrived.length) arrived = Arrays.copyOf(arrived, 2 * size());
        arrived[size()] = weight;
        if (keepsMetres) {
            if (size() == arrivedMetres.length) arrivedMetres = Arrays.copyOf(arrivedMetres, arrived.length);
            arrivedMetres[size()] = itsMetres;
        }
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
        if (metres.length < arrivedMetres.length) metres = new double[arrivedMetres.length];
        starts.pushInt(0);
        for (int slot = 1; slot < starts.size(); slot++)
            starts.setInt(slot, starts.getInt(slot) + starts.getInt(slot - 1));
        for (int i = size() - 1; i >= 0; i--) {
            int at = starts.getInt(slots.getInt(i)) - 1;
            starts.setInt(slots.getInt(i), at);
            weights[at] = arrived[i];
            if (keepsMetres) metres[at] = arrivedMetres[i];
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

    /** The same, with a row for the metres of those paths. */
    void scan(int node, long weight, double metresBefore, long[] row, double[] rowMetres) {
        int slot = nodes.find(node);
        if (slot == KeyNumbering.ABSENT) return;
        for (int i = starts.getInt(slot), end = starts.getInt(slot + 1); i < end; i++) {
            if (weight + weights[i] <= row[targets[i]])
                EdgeMetres.keep(weight + weights[i], metresBefore + metres[i], row, rowMetres, targets[i]);
        }
    }
}
