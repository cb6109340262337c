package dev.cairn.builder.internal.hierarchy.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;

/** Arcs in any order, on their way to an {@link Adjacency}. */
public final class ArcList {
    private final IntArrayList tails = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();
    private final LongArrayList weights = new LongArrayList();

    public void add(int tail, int head, long weight) {
        tails.add(tail);
        heads.add(head);
        weights.add(weight);
    }

    public int size() {
        return tails.size();
    }

    /** Gives both ends of every arc a new number, and returns this list. */
    public ArcList renumbered(int[] numbers) {
        tails.replaceAll((IntUnaryOperator) node -> numbers[node]);
        heads.replaceAll((IntUnaryOperator) node -> numbers[node]);
        return this;
    }

    /** Drops loops, and folds parallel arcs into one with {@code merge}. */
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
                int next = heads.getInt((int) keys[from]);
                long value = weights.getLong((int) keys[from]);
                if (count > first[node] && head[count - 1] == next) {
                    weight[count - 1] = merge.applyAsLong(weight[count - 1], value);
                } else if (next != node) {
                    head[count] = next;
                    weight[count++] = value;
                }
            }
        }
        first[nodes] = count;
        return new Adjacency(first, Arrays.copyOf(head, count), Arrays.copyOf(weight, count));
    }

    /** Each arc's head above its number. Leaves in {@code ends} where each tail's arcs end. */
    private long[] groupedByTail(int[] ends) {
        for (int arc = 0; arc < size(); arc++) ends[tails.getInt(arc) + 1]++;
        for (int node = 1; node < ends.length; node++) ends[node] += ends[node - 1];
        long[] keys = new long[size()];
        for (int arc = 0; arc < size(); arc++)
            keys[ends[tails.getInt(arc)]++] = (long) heads.getInt(arc) << Integer.SIZE | arc;
        return keys;
    }
}
