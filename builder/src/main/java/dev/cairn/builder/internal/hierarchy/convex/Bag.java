package dev.cairn.builder.internal.hierarchy.convex;

import org.jspecify.annotations.Nullable;

/**
 * A separator or a leaf of the decomposition. Its part takes the positions from {@code first} to {@code last} of the
 * order, and its own nodes come last among them.
 *
 * @param heuristic null for a leaf
 */
record Bag(
        int first,
        int last,
        int[] nodes,
        boolean isConvex,
        int level,
        @Nullable SeparatorHeuristic heuristic) {
    int partSize() {
        return last - first + 1;
    }
}
