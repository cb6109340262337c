package dev.cairn.builder.internal.greedy;

import dev.cairn.builder.internal.graph.ArcList;
import dev.cairn.builder.internal.graph.BaseGraph;
import dev.cairn.builder.internal.graph.Hierarchy;
import dev.cairn.builder.internal.graph.Order;
import dev.cairn.builder.internal.turns.Patterns;
import dev.cairn.builder.internal.work.PerThread;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.format.Side;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Contracts in rounds. Each takes the nodes that are cheaper to contract than all their neighbours, and so are
 * independent. Threads only read the graph; it changes between their loops, in a fixed order.
 */
public final class GreedyContraction {
    /** Arcs that a witness search may look at: to guess a priority, and to contract. */
    private static final int GUESSING_BUDGET = 150;

    private static final int CONTRACTING_BUDGET = 5000;

    private final BaseGraph base;
    private final Workers workers;
    private final RemainingGraph graph;
    private final PerThread<WitnessSearch> searches;
    private final float[] difference;
    private final int[] level;
    /** How many more neighbours may go before a node's difference is worked out again. */
    private final int[] patience;

    private final IntArrayList sequence = new IntArrayList();
    private final ArcList up = new ArcList();
    private final ArcList down = new ArcList();

    public GreedyContraction(BaseGraph base, boolean keepsTurns, Workers workers) {
        this.base = base;
        this.workers = workers;
        Patterns patterns =
                keepsTurns ? new Patterns(base.requireGrid().movement().turns()) : null;
        graph = new RemainingGraph(base, new Ties(patterns));
        searches = workers.perThread(() -> new WitnessSearch(graph, new Ties(patterns)));
        difference = new float[base.nodes()];
        level = new int[base.nodes()];
        patience = new int[base.nodes()];
        workers.progress().begin("contracting", base.nodes());
    }

    public Hierarchy contractAll() {
        contract(IntStream.range(0, base.nodes()).toArray());
        Order order = Order.of(sequence.toIntArray(), base.neighbours());
        return Hierarchy.of(
                base,
                order,
                side -> (side == Side.UP ? up : down).renumbered(order.rank()).toAdjacency(base.nodes(), Math::min));
    }

    private void contract(int[] nodes) {
        for (int[] waiting = nodes; waiting.length > 0; ) {
            int[] changed =
                    IntStream.of(waiting).filter(node -> patience[node] <= 0).toArray();
            workers.forEach(changed.length, searches, (search, i) -> weigh(changed[i], search));
            contractTogether(IntStream.of(waiting)
                    .filter(node -> graph.allNeighbours(node, other -> goesBefore(node, other)))
                    .toArray());
            waiting = IntStream.of(waiting)
                    .filter(node -> graph.turn(node) == RemainingGraph.STAYS)
                    .toArray();
        }
    }

    /**
     * The edge difference for each edge that goes, counted once by edges and once weighted by their hops, so that
     * removing long edges pays. It is dear to find in a dense graph, where one neighbour changes it little.
     */
    private void weigh(int node, WitnessSearch search) {
        long removed = 0;
        long removedHops = 0;
        for (Links links : base.isUndirected() ? List.of(graph.out()) : List.of(graph.out(), graph.in())) {
            removed += links.degree(node);
            for (int arc = 0; arc < links.degree(node); arc++) removedHops += Links.hops(links.of(node), arc);
        }
        List<Shortcut> added = search.shortcuts(node, GUESSING_BUDGET);
        long addedHops = 0;
        for (Shortcut shortcut : added) addedHops += shortcut.hops();
        difference[node] = 2f * (added.size() - removed) / Math.max(1, removed)
                + (float) (addedHops - removedHops) / Math.max(1, removedHops);
        patience[node] = (int) (1 + removed * removed / 100);
    }

    /** The level spreads contraction evenly, and keeps it from eating in from a border. */
    private float priority(int node) {
        return level[node] + difference[node];
    }

    private boolean goesBefore(int node, int other) {
        return priority(node) != priority(other)
                ? priority(node) < priority(other)
                : HashCommon.murmurHash3(node) < HashCommon.murmurHash3(other);
    }

    private void contractTogether(int[] nodes) {
        for (int i = 0; i < nodes.length; i++) graph.setTurn(nodes[i], i);
        List<List<Shortcut>> shortcuts = new ArrayList<>(Collections.nCopies(nodes.length, List.of()));
        workers.forEach(
                nodes.length,
                searches,
                (search, i) -> shortcuts.set(i, search.shortcuts(nodes[i], CONTRACTING_BUDGET)));
        for (int i = 0; i < nodes.length; i++) {
            int node = nodes[i];
            graph.allNeighbours(node, other -> {
                level[other] = Math.max(level[other], level[node] + 1);
                patience[other]--;
                return true;
            });
            graph.remove(node, up, down);
            shortcuts.get(i).forEach(graph::add);
            sequence.add(node);
        }
        workers.progress().advance(nodes.length);
    }
}
