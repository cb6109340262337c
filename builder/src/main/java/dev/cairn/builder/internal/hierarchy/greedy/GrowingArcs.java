package dev.cairn.builder.internal.hierarchy.greedy;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;

/**
 * The arcs of the graph that remains during contraction, in one direction, as a growing list for each node. An arc is a
 * head, a weight, the number of original arcs that it spans, and a classifier: 24 bytes. A long list also has a hash
 * index.
 */
final class GrowingArcs {
    /** A list of more arcs than this is indexed. */
    static final int LONG_LIST = 256;

    private static final int LONGS = 3;

    private final long[][] lists;
    private final int[] degrees;

    /** For each node with a long list: where its arcs are, by their heads. A scan would take a hub quadratic time. */
    private final Int2ObjectMap<Int2IntMap> positions = new Int2ObjectOpenHashMap<>();

    GrowingArcs(int nodes) {
        lists = new long[nodes][];
        degrees = new int[nodes];
        Arrays.fill(lists, new long[0]);
    }

    int degree(int node) {
        return degrees[node];
    }

    /** Valid until the node's arcs change. */
    long[] of(int node) {
        return lists[node];
    }

    static int head(long[] list, int arc) {
        return (int) list[LONGS * arc];
    }

    static int hops(long[] list, int arc) {
        return (int) (list[LONGS * arc] >>> Integer.SIZE);
    }

    static long weight(long[] list, int arc) {
        return list[LONGS * arc + 1];
    }

    static long classifier(long[] list, int arc) {
        return list[LONGS * arc + 2];
    }

    /** The node's arc to a head, or its degree if there is none. */
    int find(int node, int head) {
        if (degrees[node] > LONG_LIST) return positions.get(node).getOrDefault(head, degrees[node]);
        int arc = 0;
        while (arc < degrees[node] && head(lists[node], arc) != head) arc++;
        return arc;
    }

    /** Replaces one of the node's arcs, or adds one behind them. */
    void set(int node, int arc, int head, long weight, int hops, long classifier) {
        if (arc == degrees[node] && LONGS * ++degrees[node] > lists[node].length) {
            lists[node] = Arrays.copyOf(lists[node], LONGS * (3 * arc / 2 + 2));
        }
        lists[node][LONGS * arc] = (long) hops << Integer.SIZE | head;
        lists[node][LONGS * arc + 1] = weight;
        lists[node][LONGS * arc + 2] = classifier;
        if (degrees[node] <= LONG_LIST) return;
        positions.computeIfAbsent(node, unused -> new Int2IntOpenHashMap()).put(head, arc);
        for (int other = 0; positions.get(node).size() < degrees[node]; other++)
            positions.get(node).put(head(lists[node], other), other);
    }

    void remove(int tail, int to) {
        int arc = find(tail, to);
        if (arc == degrees[tail]) return;
        System.arraycopy(lists[tail], LONGS * --degrees[tail], lists[tail], LONGS * arc, LONGS);
        if (degrees[tail] == LONG_LIST) positions.remove(tail);
        if (degrees[tail] <= LONG_LIST) return;
        positions.get(tail).put(head(lists[tail], arc), arc);
        positions.get(tail).remove(to);
    }

    void release(int node) {
        lists[node] = new long[0];
        degrees[node] = 0;
        positions.remove(node);
    }
}
