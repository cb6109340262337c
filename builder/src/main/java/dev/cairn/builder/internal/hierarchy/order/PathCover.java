package dev.cairn.builder.internal.hierarchy.order;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.work.PerThread;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.collect.MinHeap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.Random;

/**
 * Picks the top of an order: each node is the one that lies on most of the shortest paths that those above it miss. They
 * become the <em>hubs</em> that most labels name. The paths are a sample, as in the SamPG order of Delling, Goldberg, Pajor and Werneck. As the long ones
 * get covered the sample's trees shrink, so each round draws more of them, and picks hubs for a smaller scale.
 *
 * <p>In open ground many corners see each other, so separators are wide, though few of their nodes matter to far
 * routes. With hubs on top a label has about a hundred entries, where it has a thousand and more without.
 */
public final class PathCover {
    /** A round's trees have this many nodes for each of the graph's. Twice as many shorten labels by under 2%. */
    private static final int SAMPLES_PER_NODE = 16;

    /** A small graph can afford more. */
    private static final int MOST_SAMPLES_PER_NODE = 64;

    private static final int CHEAP_SAMPLE = 1 << 17;

    /** A round ends when it has left one path in so many. */
    private static final int SHRINKAGE = 5;

    /** Dissection orders smaller trees about as well, and far sooner. */
    private static final int SMALLEST_TREE = 300;

    private static final int TREES_IN_SMALL_GRAPH = 40;

    private final Adjacency graph;
    private final Workers workers;
    private final BitSet isHub = new BitSet();
    private final IntArrayList hubs = new IntArrayList();
    private final Random random = new Random(0);
    private final PerThread<TreeSampler> samplers;

    private PathCover(Adjacency graph, Workers workers) {
        this.graph = graph;
        this.workers = workers;
        samplers = workers.perThread(() -> new TreeSampler(graph, isHub));
    }

    /** The highest comes last. The graph must be a grid's. */
    public static int[] of(Adjacency graph, Workers workers) {
        PathCover cover = new PathCover(graph, workers);
        int nodes = graph.nodes();
        double sample = Math.min(
                (double) MOST_SAMPLES_PER_NODE * nodes, Math.max((double) SAMPLES_PER_NODE * nodes, CHEAP_SAMPLE));
        double smallest = Math.max(1, Math.min(SMALLEST_TREE, nodes / TREES_IN_SMALL_GRAPH));
        workers.progress().begin("picking hubs", nodes);
        for (double treeSize = nodes; treeSize > smallest; ) {
            treeSize = cover.round((int) Math.min(nodes, sample / treeSize));
            workers.progress().reach(Math.log(nodes / Math.max(smallest, treeSize)) / Math.log(nodes / smallest));
        }
        return IntArrays.reverse(cover.hubs.toIntArray());
    }

    /** Picks hubs for so many new trees. Returns the mean size to which they shrank, or 0 if no hub was worth it. */
    private double round(int count) {
        int[] roots = random.ints(count, 0, graph.nodes()).toArray();
        PathTree[] trees = new PathTree[count];
        workers.forEach(count, samplers, (sampler, tree) -> trees[tree] = sampler.grow(roots[tree]));
        PathForest forest = new PathForest(trees, graph.nodes());
        MinHeap best = new MinHeap();
        for (int node = 0; node < graph.nodes(); node++) best.push(-forest.pathsOver(node), node);
        // Counts only fall, so a node that still beats the others' old counts is the best.
        for (int enough = forest.uncovered() / SHRINKAGE; forest.uncovered() > enough; ) {
            if (best.minKey() >= 0) return 0;
            int node = best.pop();
            long key = -forest.pathsOver(node);
            if (key > best.minKey()) {
                best.push(key, node);
            } else {
                hubs.add(node);
                isHub.set(node);
                forest.cover(node);
            }
        }
        return (double) forest.uncovered() / count;
    }
}
