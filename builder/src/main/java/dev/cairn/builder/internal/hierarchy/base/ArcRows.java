package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.query.connect.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The arcs of a base graph on a grid while they are being found. Threads fill a row for each node with its freespace paths
 * to others. Those are then mirrored, since a path that one end finds the other may not, and merged where both did.
 */
final class ArcRows {
    /** Below the head of an arc: a bit for each {@link Freespace} bend that is open. */
    private static final int BEND_BITS = 2;

    private static final int BENDS = (1 << BEND_BITS) - 1;
    static final int MOST_NODES = 1 << Integer.SIZE - 1 - BEND_BITS;

    /** Says whether the path between two nodes may be travelled from the first. */
    interface Rule {
        boolean allows(int tail, int head);
    }

    private final int[][] found;
    private final List<int[]> jumps = new ArrayList<>();

    ArcRows(int nodes) {
        found = new int[nodes][];
    }

    /** Takes a node's paths, as seeds that are not resolved. Threads may do so for different nodes at once. */
    void set(int node, Seeds paths, CellSet nodes) {
        found[node] = new int[paths.size()];
        for (int i = 0; i < paths.size(); i++)
            found[node][i] = nodes.rank(paths.place(i)) << BEND_BITS | 1 << paths.bend(i);
    }

    /** Adds an arc that goes one way and has no bends: a jump through a portal. */
    void addJump(int tail, int head) {
        jumps.add(new int[] {tail, head});
    }

    /** Every path in both directions, as far as a rule allows. An arc's weight is its set of bends. That uses the rows up. */
    Adjacency bothWays(Rule rule, Workers workers) {
        int[] sizes = new int[found.length];
        int[][] rows = mirrored(rule, sizes);
        workers.forEach(rows.length, node -> sizes[node] = merge(rows[node], sizes[node]));
        int[] first = new int[rows.length + 1];
        for (int node = 0; node < rows.length; node++) first[node + 1] = Math.addExact(first[node], sizes[node]);
        int[] heads = new int[first[rows.length]];
        long[] bends = new long[heads.length];
        workers.forEach(rows.length, node -> {
            for (int i = 0; i < sizes[node]; i++) {
                heads[first[node] + i] = rows[node][i] >>> BEND_BITS;
                bends[first[node] + i] = rows[node][i] & BENDS;
            }
        });
        return new Adjacency(first, heads, bends);
    }

    /** Leaves in {@code sizes} how much of each row is filled. */
    private int[][] mirrored(Rule rule, int[] sizes) {
        for (int[] row : found) {
            for (int arc : row) sizes[arc >>> BEND_BITS]++;
        }
        for (int[] jump : jumps) sizes[jump[0]]++;
        int[][] rows = new int[found.length][];
        Arrays.setAll(rows, node -> new int[sizes[node] + found[node].length]);
        Arrays.fill(sizes, 0);
        for (int[] jump : jumps) rows[jump[0]][sizes[jump[0]]++] = jump[1] << BEND_BITS;
        for (int tail = 0; tail < found.length; tail++) {
            for (int arc : found[tail]) {
                int head = arc >>> BEND_BITS;
                if (rule.allows(tail, head)) rows[tail][sizes[tail]++] = arc;
                // Walked backwards, each bend is the other.
                if (rule.allows(head, tail)) rows[head][sizes[head]++] = tail << BEND_BITS | ~arc & BENDS;
            }
        }
        Arrays.fill(found, new int[0]);
        return rows;
    }

    /** Sorts a row, folds the arcs of one head into one, and returns how many are left. */
    private static int merge(int[] row, int size) {
        Arrays.sort(row, 0, size);
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (count > 0 && row[count - 1] >>> BEND_BITS == row[i] >>> BEND_BITS) row[count - 1] |= row[i];
            else row[count++] = row[i];
        }
        return count;
    }
}
