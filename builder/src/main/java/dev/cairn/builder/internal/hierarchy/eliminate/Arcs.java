package dev.cairn.builder.internal.hierarchy.eliminate;

import java.util.Arrays;

/** The arcs from one node to higher ones, each with its weight and classifier: 20 bytes an arc. */
final class Arcs {
    static final Arcs NONE = new Arcs(0);

    int[] heads;
    long[] weights;
    long[] classifiers;
    int size;

    Arcs(int capacity) {
        heads = new int[capacity];
        weights = new long[capacity];
        classifiers = new long[capacity];
    }

    void add(int head, long weight, long classifier) {
        if (size == heads.length) {
            int capacity = size + size / 2 + 4;
            heads = Arrays.copyOf(heads, capacity);
            weights = Arrays.copyOf(weights, capacity);
            classifiers = Arrays.copyOf(classifiers, capacity);
        }
        heads[size] = head;
        weights[size] = weight;
        classifiers[size++] = classifier;
    }

    /** A copy with no room to spare, in the order of the heads. */
    Arcs sorted() {
        long[] keys = new long[size];
        for (int arc = 0; arc < size; arc++) keys[arc] = (long) heads[arc] << Integer.SIZE | arc;
        Arrays.sort(keys);
        Arcs sorted = new Arcs(size);
        for (long key : keys) sorted.add(heads[(int) key], weights[(int) key], classifiers[(int) key]);
        return sorted;
    }
}
