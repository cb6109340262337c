package dev.cairn.builder.internal.hierarchy.convex;

/** What found a separator, in the order of the paper's pipeline. */
enum SeparatorHeuristic {
    MINIMUM_CUT,
    SHORTEST_PATH,
    TWO_PATHS,
    LINE,
    HOLE_CUTTING,
    /** None made every piece convex, so the smallest balanced cut stands. */
    NONE
}
