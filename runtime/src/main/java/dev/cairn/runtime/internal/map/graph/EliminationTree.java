package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;

/**
 * A forest in which every edge of the hierarchy leads from a node to one of its ancestors. So the upward search space
 * of a node lies on its path to the root, and can be walked with no priority queue. Nodes are numbered in post-order,
 * so a subtree is an interval that ends at its root.
 */
public final class EliminationTree {
    /** Above every node: the parent of a root. */
    public static final int ABOVE_ROOT = Integer.MAX_VALUE;

    private final Column parents;
    private final Column depths;
    private final int height;

    public EliminationTree(IndexFile file, int nodes) {
        parents = file.column(Section.TREE_PARENTS, nodes);
        depths = file.column(Section.TREE_DEPTHS, nodes);
        height = file.get(Parameter.TREE_HEIGHT, 0, nodes);
    }

    /** Stored as the distance to the parent, so that even a damaged file has no cycle. */
    public int parent(int node) {
        int ahead = parents.getInt(node);
        return ahead > 0 ? node + ahead : ABOVE_ROOT;
    }

    /** A root has depth 0. */
    public int depth(int node) {
        return depths.getInt(node);
    }

    /** One more than the greatest depth. */
    public int height() {
        return height;
    }

    /**
     * The ancestor so many levels above a node if each on the way directly follows its child, as in a separator or among
     * the hubs on top, and else -1. In post-order the depth falls by one at most from node to node, so one read tells.
     */
    public int ancestorInChain(int node, int depth, int levels) {
        return levels < depths.size() - node && depth(node + levels) == depth - levels ? node + levels : -1;
    }
}
