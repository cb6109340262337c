package dev.cairn.builder.internal.hierarchy.greedy;

/** An arc that stands for the way between two neighbours of a contracted node. */
record Shortcut(int from, int to, long weight, int hops, long classifier) {}
