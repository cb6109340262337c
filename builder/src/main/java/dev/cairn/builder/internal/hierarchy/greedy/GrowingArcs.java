package dev.cairn.builder.internal.hierarchy.greedy;

import java.util.Arrays;

/**
 * The arcs of the graph that remains, in one direction, as a growing list for each node. An arc is a head, a weight,
 * the number of original arcs that it spans, and a classifier.
 */
final class GrowingArcs {
    private static final int LONGS = 3;

    private final long[][] lists;
    private final int[] degrees;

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
    }

    void remove(int tail, int to) {
        int arc = find(tail, to);
        if (arc < degrees[tail])
            System.arraycopy(lists[tail], LONGS * --degrees[tail], lists[tail], LONGS * arc, LONGS);
    }

    void release(int node) {
        lists[node] = new long[0];
        degrees[node] = 0;
    }
}
