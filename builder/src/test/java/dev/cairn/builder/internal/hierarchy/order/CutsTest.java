package dev.cairn.builder.internal.hierarchy.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.internal.hierarchy.graph.ArcList;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.hierarchy.graph.SmallGraphs;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CutsTest {
    @Property(tries = 200, seed = "1")
    void aFlowFindsTheSmallestSeparator(@ForAll Random random) {
        Part part = Part.whole(SmallGraphs.random(random, 11).neighbours());
        int ends = 1 + random.nextInt(Math.max(1, part.size() / 2));
        if (part.size() < 2 * ends) return;
        int[] separator = new VertexFlow(part, IntStream.range(0, part.size()).toArray())
                .cut(ends, Double.POSITIVE_INFINITY)
                .separator();
        int smallest = IntStream.range(0, 1 << part.size())
                .filter(set -> separates(
                        part,
                        IntStream.range(0, part.size())
                                .filter(node -> (set >> node & 1) != 0)
                                .toArray(),
                        ends))
                .map(Integer::bitCount)
                .min()
                .orElseThrow();
        assertThat(separates(part, separator, ends)).isTrue();
        assertThat(separator).hasSize(smallest);
    }

    private static boolean separates(Part part, int[] separator, int ends) {
        return part.without(separator).stream()
                .noneMatch(piece -> IntStream.of(piece.nodes()).anyMatch(node -> node < ends)
                        && IntStream.of(piece.nodes()).anyMatch(node -> node >= part.size() - ends));
    }

    @Test
    void aCutFindsTheOneNodeBetweenTwoCliques() {
        ArcList arcs = new ArcList();
        for (int tail = 0; tail <= 12; tail++) {
            for (int head = 0; head <= 12; head++) {
                if (tail != head && (tail - 6) * (head - 6) >= 0) arcs.add(tail, head, 1);
            }
        }
        Cut cut = new InertialFlow(null).cut(Part.whole(arcs.toAdjacency(13, Math::min)), SmallGraphs.workers(1));
        assertThat(cut.separator()).containsExactly(6);
        assertThat(cut.smallerSide()).isEqualTo(6);
    }

    @Property(tries = 100, seed = "2")
    void inADissectionEveryArcJoinsANodeToAnAncestor(@ForAll Random random) {
        BaseGraph graph = SmallGraphs.random(random, 80);
        Order order = NestedDissection.of(graph, SmallGraphs.workers(3));
        int[] sizes = order.subtreeSizes();
        assertThat(IntStream.of(order.node()).sorted().toArray()).isEqualTo(graph.places());
        graph.out().forEach((tail, head, arc) -> {
            int higher = Math.max(order.rank()[tail], order.rank()[head]);
            assertThat(Math.min(order.rank()[tail], order.rank()[head])).isGreaterThan(higher - sizes[higher]);
        });
        assertThat(order.node())
                .isEqualTo(NestedDissection.of(graph, SmallGraphs.workers(1)).node());
    }

    @Test
    void aPathIsDissectedIntoATreeOfLogarithmicHeight() {
        ArcList arcs = new ArcList();
        for (int node = 1; node < 1024; node++) {
            arcs.add(node - 1, node, 1);
            arcs.add(node, node - 1, 1);
        }
        Order order = NestedDissection.of(SmallGraphs.of(arcs, 1024, true), SmallGraphs.workers(1));
        assertThat(IntStream.of(order.depths()).max().orElseThrow()).isLessThan(16);
    }
}
