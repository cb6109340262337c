package dev.cairn.builder.internal.hierarchy.greedy;

import dev.cairn.builder.internal.work.PerThread;
import dev.cairn.builder.internal.work.Workers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Contracts nodes in rounds, so that many threads can work. Each round takes the nodes that are cheaper to contract
 * than all their neighbours, which are an independent set. Threads only read the graph. It changes between their loops,
 * in a fixed order, so the result does not depend on their number.
 */
final class IndependentSets {

    private final RemainingGraph graph;
    private final Workers workers;
    private final PerThread<WitnessSearch> searches;
    private final Priorities priorities;
    private final Predicate<Shortcut> isAllowed;
    private final BitSet waiting = new BitSet();

    /** Nodes that need a shortcut which is not allowed. They try again when a neighbour has gone. */
    private final BitSet refused = new BitSet();

    IndependentSets(
            RemainingGraph graph, Supplier<WitnessSearch> search, Predicate<Shortcut> isAllowed, Workers workers) {
        this.graph = graph;
        this.workers = workers;
        this.isAllowed = isAllowed;
        searches = workers.perThread(search);
        priorities = new Priorities(graph);
    }

    /** Adds the shortcuts for as many of the nodes as it may, and hands each of those to {@code contracted}. */
    void run(IntStream nodes, IntConsumer contracted) {
        refused.clear();
        nodes.forEach(waiting::set);
        while (!waiting.isEmpty()) {
            int[] stale = waiting.stream().filter(priorities::isStale).toArray();
            workers.forEach(stale.length, searches, (search, i) -> priorities.weigh(stale[i], search));
            contractTogether(waiting.stream().filter(this::isCheapestAround).toArray(), contracted);
        }
    }

    private boolean isCheapestAround(int node) {
        return graph.allNeighbours(node, other -> !waiting.get(other) || priorities.goesBefore(node, other));
    }

    private void contractTogether(int[] nodes, IntConsumer contracted) {
        for (int i = 0; i < nodes.length; i++) graph.setTurn(nodes[i], i);
        List<Optional<List<Shortcut>>> outcomes = new ArrayList<>(Collections.nCopies(nodes.length, Optional.empty()));
        workers.forEach(
                nodes.length,
                searches,
                (search, i) -> outcomes.set(
                        i,
                        Optional.of(search.shortcuts(nodes[i]))
                                .filter(needed -> needed.stream().allMatch(isAllowed))));
        for (int i = 0; i < nodes.length; i++) {
            int node = nodes[i];
            waiting.clear(node);
            refused.set(node, outcomes.get(i).isEmpty());
            graph.setTurn(node, refused.get(node) ? RemainingGraph.STAYS : RemainingGraph.GONE);
            outcomes.get(i).ifPresent(shortcuts -> {
                graph.forEachNeighbour(node, other -> lostNeighbour(other, node));
                contracted.accept(node);
                shortcuts.forEach(graph::add);
                workers.progress().advance(1);
            });
        }
    }

    private void lostNeighbour(int node, int contracted) {
        priorities.lostNeighbour(node, contracted);
        if (refused.get(node)) waiting.set(node);
    }
}
