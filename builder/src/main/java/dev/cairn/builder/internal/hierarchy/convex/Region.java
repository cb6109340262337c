package dev.cairn.builder.internal.hierarchy.convex;

import dev.cairn.builder.internal.hierarchy.graph.Coordinates;
import dev.cairn.builder.internal.hierarchy.order.Part;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A connected part of a grid, seen along one axis: {@code along} is x and {@code across} is y, or the other way round. */
record Region(Part part, int[] along, int[] across) {
    static List<Region> bothWays(Part part, Coordinates cells) {
        int[] x = IntStream.of(part.nodes()).map(node -> cells.x()[node]).toArray();
        int[] y = IntStream.of(part.nodes()).map(node -> cells.y()[node]).toArray();
        return List.of(new Region(part, x, y), new Region(part, y, x));
    }

    IntStream nodes() {
        return IntStream.range(0, part.size());
    }

    /** The nodes on the line across the region at a position. */
    int[] line(int position) {
        return nodes().filter(node -> along[node] == position).toArray();
    }

    /** The position that has this share of the nodes before it. */
    int quantile(double share) {
        int[] sorted = along.clone();
        Arrays.sort(sorted);
        return sorted[(int) (share * (sorted.length - 1))];
    }

    /** The positions between two, both included: those with the shortest lines first, and then the most central. */
    IntStream shortestLines(int from, int to) {
        int[] lengths = new int[to - from + 1];
        for (int position : along) {
            if (position >= from && position <= to) lengths[position - from]++;
        }
        return IntStream.rangeClosed(from, to)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(position -> lengths[position - from])
                        .thenComparingInt(position -> Math.abs(2 * position - from - to)))
                .mapToInt(position -> position);
    }

    /** The neighbour that is so many cells further across on the same line, or -1. */
    int neighbour(int node, int step) {
        for (int arc = part.first()[node]; arc < part.first()[node + 1]; arc++) {
            int head = part.head()[arc];
            if (along[head] == along[node] && across[head] == across[node] + step) return head;
        }
        return -1;
    }

    /**
     * A shortest path over usable nodes between the two ends of a line, or nothing. It takes straight steps only,
     * since a diagonal one would let other diagonals cross it.
     */
    IntArrayList pathAcross(int position, IntPredicate isUsable) {
        int[] ends = IntStream.of(line(position))
                .filter(isUsable)
                .boxed()
                .sorted(Comparator.comparingInt(node -> across[node]))
                .mapToInt(node -> node)
                .toArray();
        IntArrayList path = new IntArrayList();
        if (ends.length == 0) return path;
        int[] next = treeTowards(ends[ends.length - 1], isUsable);
        for (int node = ends[0]; next[node] >= 0 && (path.isEmpty() || path.topInt() != node); node = next[node])
            path.add(node);
        return path;
    }

    private int[] treeTowards(int root, IntPredicate isUsable) {
        int[] next = new int[part.size()];
        Arrays.fill(next, -1);
        next[root] = root;
        IntArrayList queue = IntArrayList.of(root);
        for (int i = 0; i < queue.size(); i++) {
            int node = queue.getInt(i);
            for (int arc = part.first()[node]; arc < part.first()[node + 1]; arc++) {
                int head = part.head()[arc];
                boolean isStraight = along[head] == along[node] || across[head] == across[node];
                if (next[head] >= 0 || !isStraight || !isUsable.test(head)) continue;
                next[head] = node;
                queue.add(head);
            }
        }
        return next;
    }
}
