package dev.cairn.builder.internal.hierarchy.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.hierarchy.graph.SmallGraphs;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CustomizationTest {
    @Property(tries = 200, seed = "3")
    void anyOrderKeepsAllDistancesWithNoNeedlessEdge(@ForAll Random random) {
        BaseGraph graph = SmallGraphs.random(random, 24);
        Order order = randomOrder(graph, random);
        Hierarchy hierarchy = Customization.contract(graph, order, false, SmallGraphs.workers(2));
        SmallGraphs.assertKeepsDistances(hierarchy);

        long[][] distances = SmallGraphs.distances(graph.out());
        hierarchy.up().forEach((tail, head, edge) -> {
            long[] fromTail = distances[order.node()[tail]];
            int target = order.node()[head];
            assertThat(hierarchy.up().weight()[edge]).isEqualTo(fromTail[target]);
            assertThat(IntStream.range(tail + 1, graph.nodes())
                            .filter(via -> via != head)
                            .map(via -> order.node()[via]))
                    .as("higher nodes on a shortest path between the ends of an edge")
                    .noneMatch(via -> fromTail[via] + distances[via][target] == fromTail[target]);
        });
    }

    @Property(tries = 100, seed = "4")
    void theChordalGraphIsWhatEliminatingTheNodesLeaves(@ForAll Random random) {
        BaseGraph graph = SmallGraphs.random(random, 24);
        Order order = randomOrder(graph, random);
        List<BitSet> higher = Stream.generate(BitSet::new).limit(graph.nodes()).toList();
        graph.neighbours()
                .forEach((tail, head, arc) -> higher.get(order.rank()[tail]).set(order.rank()[head]));
        Adjacency chordal = ChordalGraph.of(graph, order);
        for (int node = 0; node < graph.nodes(); node++) {
            BitSet own = higher.get(node);
            own.clear(0, node + 1);
            own.stream().forEach(neighbour -> higher.get(neighbour).or(own));
            assertThat(Arrays.copyOfRange(chordal.head(), chordal.first()[node], chordal.first()[node + 1]))
                    .isEqualTo(own.stream().toArray());
        }
    }

    /** So it is when an arc opens that the order never knew. */
    @Property(tries = 100, seed = "52")
    void theOrderOfOtherArcsIsFittedFirst(@ForAll Random random) {
        BaseGraph graph = SmallGraphs.random(random, 20);
        BaseGraph fewer = new BaseGraph(
                graph.out().filtered(arc -> arc % 3 > 0),
                graph.out().filtered(arc -> arc % 3 > 0).reversed(),
                graph.places(),
                null,
                null);
        Order whole = randomOrder(graph, random);
        assertThat(whole.fittedTo(fewer)).isSameAs(whole);
        SmallGraphs.assertKeepsDistances(Customization.contract(fewer, whole, false, SmallGraphs.workers(1)));
        SmallGraphs.assertKeepsDistances(Customization.contract(
                graph, randomOrder(fewer, random).fittedTo(graph), false, SmallGraphs.workers(1)));
    }

    private static Order randomOrder(BaseGraph graph, Random random) {
        return Order.of(IntArrays.shuffle(graph.places().clone(), random), graph.neighbours());
    }
}
