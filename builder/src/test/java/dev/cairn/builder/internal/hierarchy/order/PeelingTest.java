package dev.cairn.builder.internal.hierarchy.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.ArcList;
import dev.cairn.builder.internal.hierarchy.graph.Digraph;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.hierarchy.graph.SmallGraphs;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeelingTest {
    /** Taking a path from its end would be as cheap, and make a tree as high as the path is long. */
    @ParameterizedTest
    @CsvSource({"1, 25", "2, 50"})
    void aPathOrALadderMakesALowTree(int width, int mostHeight) {
        int nodes = 3000 * width;
        ArcList arcs = new ArcList();
        for (int node = 0; node < nodes; node++) {
            if (node + width < nodes) arcs.add(node, node + width, 1);
            if (node % width + 1 < width) arcs.add(node, node + 1, 1);
        }
        Order order = NestedDissection.of(SmallGraphs.of(arcs, nodes, false), SmallGraphs.workers(1));
        assertThat(IntStream.of(order.depths()).max().orElseThrow()).isLessThan(mostHeight);
    }

    @Property(tries = 100, seed = "51")
    void theCoreJoinsWhatThePeeledNodesJoined(@ForAll Random random) {
        Adjacency graph = SmallGraphs.random(random, 60).neighbours();
        Peeling peeling = new Peeling(Part.whole(graph));
        Part core = peeling.core();
        assertThat(IntStream.concat(IntStream.of(peeling.peeled()), IntStream.of(core.nodes()))
                        .sorted())
                .containsExactlyElementsOf(
                        IntStream.range(0, graph.nodes()).boxed().toList());

        List<Integer> kept = IntStream.of(core.nodes()).boxed().toList();
        Digraph whole = new Digraph(graph.first(), graph.head());
        for (int i = 0; i < core.size(); i++) {
            int start = kept.get(i);
            BitSet from = new BitSet();
            from.set(start);
            IntStream joined = whole.flood(from, (tail, head, arc) -> tail == start || !kept.contains(tail)).stream();
            assertThat(IntStream.range(core.first()[i], core.first()[i + 1])
                            .mapToObj(arc -> kept.get(core.head()[arc])))
                    .containsExactlyInAnyOrderElementsOf(joined.filter(node -> node != start && kept.contains(node))
                            .boxed()
                            .toList());
        }
    }
}
