package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.collect.PagedMap;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;

/**
 * The index's distance between any node and the nearest of some seeds, worked out on demand and remembered. These are
 * the CH-Potentials of Strasser and Zeitz (<i>A Fast and Tight Heuristic for A* in Road Networks</i>). One upward
 * search from the seeds gives the downward halves of all paths. A node's potential is then the least of that, and of
 * each upward edge plus the potential of its head.
 */
abstract sealed class Potentials permits StackPotentials, TreePotentials {
    final Edges up;
    final PagedMap known = new PagedMap();

    private final PagedMap descents = new PagedMap();
    private final SearchSpace.Visitor noting = descents::lower;

    Potentials(Edges up) {
        this.up = up;
    }

    /** They rise along one side's edges. */
    static Potentials along(Side side, IndexFile file, int nodes) {
        Edges up = new Edges(file, side, nodes);
        return file.has(Section.TREE_DEPTHS)
                ? new TreePotentials(up, new EliminationTree(file, nodes))
                : new StackPotentials(up);
    }

    /** The seeds search the other side's edges. */
    void aimAt(Seeds seeds, SearchSpace down) {
        descents.clear();
        known.clear();
        down.explore(seeds, noting);
    }

    final long of(int node) {
        long weight = known.get(node);
        return weight == PagedMap.UNKNOWN ? workOut(node) : weight;
    }

    /** Settles the nodes above one that is not known, and then that. */
    abstract long workOut(int node);

    /** Returns a node's potential, given the least over its edges. */
    final long settle(int node, long overEdges) {
        long least = Math.min(overEdges, descents.get(node));
        known.lower(node, least);
        return least;
    }
}
