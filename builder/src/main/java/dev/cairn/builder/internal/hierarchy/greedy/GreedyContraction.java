package dev.cairn.builder.internal.hierarchy.greedy;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.ArcList;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.FreespaceHierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.hierarchy.turns.Patterns;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Side;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The hierarchies that contraction with witness searches makes. They differ in which nodes may go, and when. */
public final class GreedyContraction {
    /** Every level tries the whole core again, so levels end once one takes less than this share of it. */
    private static final double SMALLEST_LEVEL = 0.005;

    private final BaseGraph base;
    private final RemainingGraph graph;
    private final IndependentSets rounds;
    private final IntArrayList sequence = new IntArrayList();
    private final ArcList up = new ArcList();
    private final ArcList down = new ArcList();

    private GreedyContraction(
            BaseGraph base,
            @Nullable Patterns patterns,
            @Nullable Confinement confinement,
            Predicate<Shortcut> isAllowed,
            Workers workers) {
        this.base = base;
        graph = new RemainingGraph(base, new Ties(patterns));
        rounds = new IndependentSets(
                graph, () -> new WitnessSearch(graph, new Ties(patterns), confinement), isAllowed, workers);
        workers.progress().begin("contracting", base.nodes());
    }

    /** Contracts every node, those that pass a test last. */
    public static Hierarchy full(BaseGraph base, boolean keepsTurns, IntPredicate isLate, Workers workers) {
        Patterns patterns =
                keepsTurns ? new Patterns(base.requireGrid().movement().turns()) : null;
        GreedyContraction contraction = new GreedyContraction(base, patterns, null, shortcut -> true, workers);
        contraction.rounds.run(contraction.remaining().filter(isLate.negate()), contraction::remove);
        contraction.rounds.run(contraction.remaining(), contraction::remove);
        return contraction.hierarchy(Order.of(contraction.sequence.toIntArray(), base.neighbours()));
    }

    /** Contracts the levels of a decomposition in turn, and numbers the nodes bag by bag. */
    public static Hierarchy byBags(BaseGraph base, List<int[]> levels, Confinement confinement, Workers workers) {
        GreedyContraction contraction = new GreedyContraction(base, null, confinement, shortcut -> true, workers);
        for (int[] level : levels) contraction.rounds.run(IntStream.of(level), contraction::remove);
        int[] sequence = contraction.sequence.toIntArray();
        IntArrays.stableSort(
                sequence, (one, other) -> confinement.bag()[one] - confinement.bag()[other]);
        return contraction.hierarchy(Order.flat(sequence));
    }

    /** Leaves the whole graph as the core. */
    public static FreespaceHierarchy none(BaseGraph base, Workers workers) {
        return reachableOnly(base, workers).withCore(new ArcList());
    }

    /** R-contraction (Uras and Koenig, section 3.2): a node stays if it needs a shortcut that is not reachable. */
    public static FreespaceHierarchy reachable(BaseGraph base, Workers workers) {
        GreedyContraction contraction = reachableOnly(base, workers);
        contraction.rounds.run(contraction.remaining(), contraction::remove);
        return contraction.withCore(new ArcList());
    }

    /**
     * Heavy R-contraction (section 2.4). Until its level is complete, a contracted node remains an end for shortcuts,
     * so a shortest path between any two nodes of a level passes only nodes above it.
     */
    public static FreespaceHierarchy heavy(BaseGraph base, Workers workers) {
        GreedyContraction contraction = reachableOnly(base, workers);
        ArcList levelEdges = new ArcList();
        IntArrayList level = new IntArrayList();
        do {
            level.clear();
            contraction.rounds.run(contraction.remaining(), level::add);
            contraction.graph.cutAmong(level, levelEdges);
            level.forEach(contraction::remove);
        } while (level.size() > SMALLEST_LEVEL * (base.nodes() - contraction.sequence.size()));
        return contraction.withCore(levelEdges);
    }

    private static GreedyContraction reachableOnly(BaseGraph base, Workers workers) {
        int[] cells = base.places();
        return new GreedyContraction(
                base,
                null,
                null,
                shortcut ->
                        base.requireGrid().isReachable(cells[shortcut.from()], cells[shortcut.to()], shortcut.weight()),
                workers);
    }

    private IntStream remaining() {
        return IntStream.range(0, base.nodes()).filter(node -> graph.turn(node) == RemainingGraph.STAYS);
    }

    private void remove(int node) {
        graph.remove(node, up, down);
        sequence.add(node);
    }

    private FreespaceHierarchy withCore(ArcList levelEdges) {
        int[] core = remaining().toArray();
        for (int node : core) graph.keep(node, up);
        sequence.addElements(sequence.size(), core);
        Order order = Order.flat(sequence.toIntArray());
        return new FreespaceHierarchy(hierarchy(order), core.length, byRank(levelEdges, order));
    }

    private Hierarchy hierarchy(Order order) {
        return Hierarchy.of(base, order, side -> byRank(side == Side.UP ? up : down, order));
    }

    private static Adjacency byRank(ArcList edges, Order order) {
        return edges.renumbered(order.rank()).toAdjacency(order.size(), Math::min);
    }
}
