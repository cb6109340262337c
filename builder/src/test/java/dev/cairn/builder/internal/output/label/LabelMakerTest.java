package dev.cairn.builder.internal.output.label;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.internal.hierarchy.contract.Customization;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.hierarchy.graph.SmallGraphs;
import dev.cairn.builder.internal.hierarchy.order.NestedDissection;
import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LabelMakerTest {
    private static LabelMaker maker(Adjacency edges, LabelTable own, LabelTable opposite) {
        return new LabelMaker(new LabelSide(edges, PathTurns.none(edges.arcs()), null, own), opposite);
    }
    /** These are the canonical labels of an order: no smaller ones cover all shortest paths. */
    @Property(tries = 200, seed = "9")
    void aLabelHasJustTheHubsThatAreHighestOnAllShortestPathsToThem(@ForAll Random random) {
        BaseGraph graph = SmallGraphs.random(random, 24);
        Order order = NestedDissection.of(graph, SmallGraphs.workers(1));
        Hierarchy hierarchy = Customization.contract(graph, order, false, SmallGraphs.workers(1));
        long[][] distances = SmallGraphs.distances(graph.out());
        try (LabelTable up = new LabelTable(graph.nodes());
                LabelTable down = new LabelTable(graph.nodes())) {
            LabelMaker rising = maker(hierarchy.up(), up, down);
            LabelMaker falling = maker(hierarchy.down(), down, up);
            for (int node = graph.nodes() - 1; node >= 0; node--) {
                rising.make(node);
                falling.make(node);
                long[] from = distances[order.node()[node]];
                int[] hubs = IntStream.iterate(graph.nodes() - 1, hub -> hub >= 0, hub -> hub - 1)
                        .filter(hub -> from[order.node()[hub]] < Metric.INFINITE)
                        .filter(hub -> IntStream.range(hub + 1, graph.nodes())
                                .map(higher -> order.node()[higher])
                                .noneMatch(via ->
                                        from[via] + distances[via][order.node()[hub]] == from[order.node()[hub]]))
                        .toArray();
                assertThat(LongStream.of(up.records(node)).mapToInt(up::hub).toArray())
                        .isEqualTo(hubs);
                assertThat(LongStream.of(up.records(node)).map(up::weight).toArray())
                        .isEqualTo(IntStream.of(hubs)
                                .mapToLong(hub -> from[order.node()[hub]])
                                .toArray());
            }
        }
    }
}
