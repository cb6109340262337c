package dev.cairn.builder.internal.hierarchy.greedy;

/**
 * Keeps witness searches inside convex parts, so that each part has a hierarchy of its own.
 *
 * @param bag for each node, the last position of its bag in the order
 * @param first for each node, where the smallest convex part round its bag begins
 * @param last where that part ends
 */
public record Confinement(int[] bag, int[] first, int[] last) {
    /** Of two ends, the search starts at the one in the higher bag, whose part holds both. */
    boolean startsAt(int source, int target) {
        return bag[source] != bag[target] ? bag[source] > bag[target] : source > target;
    }

    boolean allows(int source, int node) {
        return bag[node] >= first[source] && bag[node] <= last[source];
    }
}
