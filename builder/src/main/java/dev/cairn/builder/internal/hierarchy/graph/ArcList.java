package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.builder.internal.offheap.LongStore;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;

/**
 * Arcs in any order, on their way to an {@link Adjacency}. They wait off the heap, at 16 bytes each, until a counting
 * sort groups them by tail.
 */
public final class ArcList {
    /** Two for each arc: its tail above its head, and its weight. */
    private final LongStore arcs = new LongStore();

    public void add(int tail, int head, long weight) {
        arcs.add(ends(tail, head));
        arcs.add(weight);
    }

    private static long ends(int tail, int head) {
        return (long) tail << Integer.SIZE | head;
    }

    public int size() {
        return Math.toIntExact(arcs.size() / 2);
    }

    private int tail(int arc) {
        return (int) (arcs.get(2L * arc) >>> Integer.SIZE);
    }

    private int head(int arc) {
        return (int) arcs.get(2L * arc);
    }

    /** Gives both ends of every arc a new number, and returns this list. */
    public ArcList renumbered(int[] numbers) {
        for (int arc = 0; arc < size(); arc++) arcs.set(2L * arc, ends(numbers[tail(arc)], numbers[head(arc)]));
        return this;
    }

    /** Folds parallel arcs into one with {@code merge}. That uses the list up. */
    public Adjacency toAdjacency(int nodes, LongBinaryOperator merge) {
        int[] first = new int[nodes + 1];
        long[] keys = groupedByTail(first);
        int[] head = new int[size()];
        long[] weight = new long[size()];
        int count = 0;
        for (int node = 0, from = 0; node < nodes; node++) {
            int to = first[node];
            Arrays.sort(keys, from, to);
            first[node] = count;
            for (; from < to; from++) {
                int next = (int) (keys[from] >>> Integer.SIZE);
                long value = arcs.get(2L * (int) keys[from] + 1);
                if (count > first[node] && head[count - 1] == next) {
                    weight[count - 1] = merge.applyAsLong(weight[count - 1], value);
                } else {
                    head[count] = next;
                    weight[count++] = value;
                }
            }
        }
        first[nodes] = count;
        arcs.close();
        return new Adjacency(first, Arrays.copyOf(head, count), Arrays.copyOf(weight, count));
    }

    /** Each arc's head above its number. Leaves in {@code ends} where each tail's arcs end. */
    private long[] groupedByTail(int[] ends) {
        for (int arc = 0; arc < size(); arc++) ends[tail(arc) + 1]++;
        for (int node = 1; node < ends.length; node++) ends[node] += ends[node - 1];
        long[] keys = new long[size()];
        for (int arc = 0; arc < size(); arc++) keys[ends[tail(arc)]++] = (long) head(arc) << Integer.SIZE | arc;
        return keys;
    }
}
