package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.LabelledNodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * One end's half of an {@link EliminationTreeSearch}: a walk over the ancestors of its seeds in the order of their
 * numbers, relaxing their upward edges.
 *
 * <p>That order is a post-order, so every node with a tentative weight is an ancestor of the current one, even where
 * seeds lie in different branches. A depth therefore names a node, and the state is one array as long as the tree is
 * high. There is no heap and no hashing.
 *
 * <p>It does not go on from {@link LabelledNodes}, and lists those that it reaches as <em>access nodes</em>, as in
 * transit-node routing. Seeds that have labels are access nodes already, and take no part.
 */
public final class UpwardSweep implements SearchSpace {
    private final EliminationTree tree;
    private final Edges edges;
    private final SeedQueue queue = new SeedQueue();
    private final long[] tentative;
    private final SweepLog log = new SweepLog();
    private final LabelledNodes labelled;

    private final IntArrayList accessVisits = new IntArrayList();

    private int node = EliminationTree.ABOVE_ROOT;
    private int depth;

    public UpwardSweep(EliminationTree tree, Edges edges, LabelledNodes labelled) {
        this.labelled = labelled;
        this.tree = tree;
        this.edges = edges;
        tentative = new long[tree.height()];
        Arrays.fill(tentative, Metric.INFINITE);
    }

    @Override
    public void explore(Seeds seeds, Visitor visitor) {
        for (start(seeds); node != EliminationTree.ABOVE_ROOT; advance()) {
            long weight = settle(seeds);
            if (weight >= Metric.INFINITE) continue;
            visitor.visit(node, weight);
            relax(weight);
        }
    }

    void start(Seeds seeds) {
        // A sweep that reaches its end leaves the array clean.
        if (node != EliminationTree.ABOVE_ROOT) Arrays.fill(tentative, Metric.INFINITE);
        log.clear();
        accessVisits.clear();
        queue.fill(seeds, labelled);
        enter(queue.node());
    }

    /** The current node, or {@link EliminationTree#ABOVE_ROOT}. */
    int node() {
        return node;
    }

    int depth() {
        return depth;
    }

    SweepLog log() {
        return log;
    }

    /** The final weight of the current node, which joins the log if it was reached at all. */
    long settle(Seeds seeds) {
        long weight = tentative[depth];
        tentative[depth] = Metric.INFINITE;
        int firstSeed = queue.position();
        while (queue.node() == node) weight = Math.min(weight, seeds.weight(queue.take()));
        if (weight < Metric.INFINITE) log.add(node, depth, weight, firstSeed);
        return weight;
    }

    int lastVisit() {
        return log.size() - 1;
    }

    /** The visits of the access nodes, in order. */
    IntArrayList accessVisits() {
        return accessVisits;
    }

    /** Relaxes the current node's edges. Whether one improves its head is a coin toss, so nothing branches on it. */
    void relax(long weight) {
        log.markRelaxed();
        long[] tentative = this.tentative;
        for (int edge = edges.first(node), end = edges.first(node + 1); edge < end; edge++) {
            long record = edges.record(edge);
            int head = edges.headDepth(record);
            tentative[head] = Weights.min(tentative[head], weight + edges.weight(edge, record));
        }
    }

    /** The weight of the best path known so far over the current node or an ancestor, which the other sweep shares. */
    long bestMeetingAhead(UpwardSweep other) {
        long best = Metric.INFINITE;
        for (int above = 0; above <= depth; above++)
            best = Weights.min(best, tentative[above] + other.tentative[above]);
        return best;
    }

    void advance() {
        int parent = tree.parent(node);
        if (parent <= queue.node()) {
            node = parent;
            depth--;
            if (parent < queue.node() && labelled.contains(parent)) passLabelled();
        } else {
            enter(queue.node());
        }
    }

    /** Lists the access nodes up to the branch of the next seed, and skips the ancestors between them. */
    private void passLabelled() {
        for (int reached = depth; node < queue.node(); ) {
            while (reached >= 0 && tentative[reached] == Metric.INFINITE) reached--;
            if (reached < 0) break;
            if (reached == depth) {
                accessVisits.pushInt(log.size());
                log.add(node, depth, tentative[depth], queue.position());
                tentative[depth] = Metric.INFINITE;
            } else {
                int ancestor = tree.ancestorInChain(node, depth, depth - reached);
                depth = ancestor < 0 ? depth - 1 : reached;
                node = ancestor < 0 ? tree.parent(node) : ancestor;
            }
        }
        enter(queue.node());
    }

    private void enter(int next) {
        node = next;
        if (next != EliminationTree.ABOVE_ROOT) depth = tree.depth(next);
    }

    SeedQueue queue() {
        return queue;
    }
}
