package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.AncestorWeights;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.bound.BoundGuesser;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;

/**
 * Guesses a query's length from the {@link AncestorWeights}, on cluttered maps whose labels would be too large. Both
 * ends first look up their weights to the common ancestors, and read no edge. Rounded as those are, they nearly give
 * the length, and the few apexes that may have it. The exact sweep then relaxes only the nodes on the way to one of
 * those.
 *
 * <p>Ends that share an ancestor below the listed depths may meet there. Down there another guesser has its say.
 */
public final class AncestorGuesser implements BoundGuesser {
    private final AncestorWeights weights;
    private final EliminationTree tree;
    private final BoundGuesser below;
    private final UpwardSweep up;
    private final UpwardSweep down;
    private final IntArrayList apexDepths = new IntArrayList();
    private final LongArrayList fromSource = new LongArrayList();
    private final LongArrayList toTarget = new LongArrayList();

    /** How many depths this query reads: mostly, all that its ends share. */
    private int depths;

    private boolean mayMeetBelow;

    /** Some path is lighter, unless it is infinite. */
    private long sure;

    private long limit;

    /** The other guesser must leave the seeds alone. */
    public AncestorGuesser(IndexFile file, Nodes nodes, BoundGuesser below) {
        weights = new AncestorWeights(file, nodes.count());
        tree = new EliminationTree(file, nodes.count());
        this.below = below;
        Edges edges = new Edges(file, Side.UP, nodes.count());
        up = new UpwardSweep(tree, edges);
        down = new UpwardSweep(tree, edges);
    }

    @Override
    public long start(Seeds source, Seeds target) {
        sure = Metric.INFINITE;
        depths = Math.min(weights.depths(), tree.sharedAncestors(source.lowestNode(), target.lowestNode()));
        mayMeetBelow = false;
        apexDepths.clear();
        fromSource.clear();
        toTarget.clear();
        up.start(source);
        down.start(target);
        while (true) {
            if (up.node() < down.node()) {
                up.pass(source, weights, depths);
            } else if (down.node() < up.node()) {
                down.pass(target, weights, depths);
            } else if (up.node() != EliminationTree.ABOVE_ROOT) {
                meet(up.depth(), up.pass(source, weights, depths), down.pass(target, weights, depths));
            } else {
                return limit = mayMeetBelow ? Math.min(sure, below.start(source, target)) : sure;
            }
        }
    }

    private void meet(int depth, long before, long after) {
        mayMeetBelow |= depth >= depths;
        if (before + after >= sure) return;
        sure = Math.min(sure, before + after + 2 * weights.rounding());
        while (!apexDepths.isEmpty() && lastApex() >= sure) {
            apexDepths.popInt();
            fromSource.popLong();
            toTarget.popLong();
        }

        apexDepths.pushInt(depth);
        fromSource.pushLong(before);
        toTarget.pushLong(after);
    }

    private long lastApex() {
        int last = apexDepths.size() - 1;
        return fromSource.getLong(last) + toTarget.getLong(last);
    }

    @Override
    public long widen(long seen, Seeds source, Seeds target) {
        return limit = limit < sure ? sure : Metric.INFINITE;
    }

    @Override
    public long remaining(Side side, int node) {
        if (mayMeetBelow && tree.depth(node) >= depths) return below.remaining(side, node);
        LongArrayList beyond = side == Side.UP ? toTarget : fromSource;
        long least = Metric.INFINITE;
        for (int apex = 0; apex < apexDepths.size(); apex++)
            least = Weights.min(least, weights.get(node, apexDepths.getInt(apex)) + beyond.getLong(apex));
        return least;
    }
}
