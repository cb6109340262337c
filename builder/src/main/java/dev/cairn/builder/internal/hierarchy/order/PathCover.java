package dev.cairn.builder.internal.hierarchy.order;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.work.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;

/**
 * Picks the top of an order: each node is the one that lies on most of the shortest paths that the nodes above it miss.
 * The paths are a sample, as in the SamPG order of Delling, Goldberg, Pajor and Werneck.
 *
 * <p>In open ground many corners see each other, so separators are wide, though few of their nodes matter to far
 * routes. With these nodes on top, a query there reads a third as many entries of labels.
 */
public final class PathCover {
    private static final int TREES = 128;

    /** A node beside a tree's root lies on many of its paths by chance, so its best group of trees does not count. */
    private static final int GROUPS = 8;

    private static final double HUBS_PER_ROOT_OF_NODES = 3.5;

    private final PathTree[] trees = new PathTree[TREES];
    private final int[] counts;

    private PathCover(Adjacency graph, Workers workers) {
        int[] roots = new Random(0).ints(TREES, 0, graph.nodes()).toArray();
        workers.forEach(TREES, tree -> trees[tree] = new PathTree(graph, roots[tree]));
        counts = new int[graph.nodes() * GROUPS];
        for (int tree = 0; tree < TREES; tree++) trees[tree].count(tallyOf(tree));
    }

    /** The highest comes last. More would shorten no label, and contracting them takes cubic time. */
    public static int[] of(Adjacency graph, Workers workers) {
        if (graph.nodes() == 0) return new int[0];
        double most = HUBS_PER_ROOT_OF_NODES * Math.sqrt(graph.nodes());
        PathCover cover = new PathCover(graph, workers);
        IntArrayList hubs = new IntArrayList();
        for (int hub; hubs.size() < most && (hub = cover.best()) >= 0; hubs.add(hub)) {
            for (int tree = 0; tree < TREES; tree++) cover.trees[tree].cover(hub, cover.tallyOf(tree));
        }
        return IntArrays.reverse(hubs.toIntArray());
    }

    private PathTree.Tally tallyOf(int tree) {
        return (node, paths) -> counts[node * GROUPS + tree % GROUPS] += paths;
    }

    /** Negative once no node would cover anything. */
    private int best() {
        int best = -1;
        for (int node = 0, most = 0; node < counts.length / GROUPS; node++) {
            int sum = 0;
            int greatest = 0;
            for (int group = 0; group < GROUPS; group++) {
                sum += counts[node * GROUPS + group];
                greatest = Math.max(greatest, counts[node * GROUPS + group]);
            }
            if (sum - greatest <= most) continue;
            most = sum - greatest;
            best = node;
        }
        return best;
    }
}
