package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;

/**
 * A convex decomposition (Blum, Li and Storandt). A <em>bag</em> is a separator or a leaf. With the bags below it, it
 * makes a <em>part</em>, whose nodes are an interval. A part is convex if it holds a shortest path between any two of
 * its nodes, so a query within it need not look higher.
 */
public final class ConvexParts {
    private final Column nodeBags;
    private final Column firsts;
    private final Column lasts;
    private final Column parents;
    private final Column convex;

    public ConvexParts(IndexFile file) {
        nodeBags = file.column(Section.NODE_BAGS);
        firsts = file.column(Section.BAG_FIRSTS);
        lasts = file.column(Section.BAG_LASTS, firsts.size());
        parents = file.column(Section.BAG_PARENTS, firsts.size());
        convex = file.column(Section.BAG_CONVEX, firsts.size());
    }

    /** The last node of the smallest convex part that holds two nodes. No shortest path between them needs a higher. */
    public int ceiling(int node, int other) {
        int bag = nodeBags.getInt(Math.max(node, other));
        while ((firsts.getInt(bag) > Math.min(node, other) || convex.get(bag) == 0) && parents.getInt(bag) > 0)
            bag += parents.getInt(bag);
        return lasts.getInt(bag);
    }

    /** How many bags lie above a node's own. */
    public int level(int node) {
        int level = 0;
        for (int bag = nodeBags.getInt(node); parents.getInt(bag) > 0; bag += parents.getInt(bag)) level++;
        return level;
    }
}
