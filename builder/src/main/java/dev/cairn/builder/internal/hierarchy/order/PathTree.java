package dev.cairn.builder.internal.hierarchy.order;

/**
 * The shortest paths from one node that pass no hub.
 *
 * @param nodes the root first, and each other after its parent
 * @param parents by position among the nodes, the position of the parent
 */
record PathTree(int[] nodes, int[] parents) {
    /** The parent of the root. */
    static final int NONE = -1;
}
