package dev.cairn.conformance.overlays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.NodeOrder;
import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.Asker;
import dev.cairn.conformance.oracle.Lattice;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGraph;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GraphOverlayTest {
    /** Quarters add up exactly as doubles do, and still make the unit finer. */
    @Property(tries = 150, seed = "24")
    void followsAnySequenceOfChanges(@ForAll Random random) throws IOException {
        TestGraph graph = TestGraph.random(random, 24, random.nextBoolean());
        int nodes = graph.ids().length;
        int[] arcs = IntStream.range(0, nodes * nodes)
                .filter(arc -> Double.isFinite(graph.arcs()[arc / nodes][arc % nodes]))
                .toArray();
        Path file = Scratch.write(anyKind(graph, random));
        for (int fold = 0; fold < 2 && arcs.length > 0; fold++) {
            double[][] built = Stream.of(graph.arcs()).map(double[]::clone).toArray(double[][]::new);
            try (RouteIndex index = RouteIndex.open(file)) {
                Overlay overlay = index.newOverlay();
                for (int arc : random.ints(8, 0, arcs.length).map(i -> arcs[i]).toArray()) {
                    change(random, graph, arc / nodes, arc % nodes, built, overlay);
                    graph.check(
                            index,
                            new Asker(index.router(), random.nextBoolean() ? overlay : overlay.snapshot()),
                            "the overlay");
                }
                IndexBuilder.customizing(file, overlay).write(file);
            }
            graph.check(file);
        }
    }

    private static IndexBuilder anyKind(TestGraph graph, Random random) {
        IndexBuilder builder = IndexBuilder.fromGraph(graph.graph());
        return switch (random.nextInt(6)) {
            case 0 -> builder.kind(IndexKind.CCH);
            case 1 -> builder.order(NodeOrder.GREEDY);
            case 2 -> builder.labels(true);
            default -> builder;
        };
    }

    private static void change(Random random, TestGraph graph, int tail, int head, double[][] built, Overlay overlay) {
        long from = graph.ids()[tail];
        long to = graph.ids()[head];
        double weight = switch (random.nextInt(6)) {
            case 0 -> built[tail][head];
            case 1, 2 -> Double.POSITIVE_INFINITY;
            case 3 -> random.nextInt(9) / 4.0;
            default -> random.nextInt(3000);
        };
        graph.arcs()[tail][head] = weight;
        if (weight == built[tail][head]) overlay.reset(from, to);
        else if (Double.isInfinite(weight)) overlay.closeArc(from, to);
        else overlay.setWeight(from, to, weight);
    }

    /** Only here do searches outlast their head starts, and openings become too many to join the hierarchy. */
    @Property(tries = 25, seed = "53")
    void followsAnyNumberOfChangesOnLargerGraphs(@ForAll Random random) throws IOException {
        Lattice lattice = new Lattice(random, 25 + random.nextInt(25));
        try (RouteIndex index = Scratch.open(lattice.builder(random))) {
            Overlay overlay = index.newOverlay();
            Route route = new Route();
            for (int from : random.ints(3, 0, lattice.nodes()).toArray()) {
                lattice.change(random, overlay);
                double[] truth = lattice.from(from);
                for (int to : random.ints(25, 0, lattice.nodes()).toArray()) {
                    index.router().route(from, to, overlay, route);
                    assertThat(route.length()).isEqualTo(truth[to]);
                    if (route.size() == 0) continue;
                    assertThat(List.of(route.node(0), route.node(route.size() - 1)))
                            .containsExactly(from, to);
                    assertThat(IntStream.range(0, route.size()).map(route::node))
                            .doesNotHaveDuplicates();
                    assertThat(IntStream.range(1, route.size())
                                    .mapToDouble(i -> lattice.weight(route.node(i - 1), route.node(i)))
                                    .sum())
                            .isEqualTo(truth[to]);
                }
            }
        }
    }

    @Test
    void findsOutThatTheTargetIsCutOffAndAllocatesNothing() throws IOException {
        Graph ring = new Graph();
        for (int node = 0; node < 2000; node++)
            ring.addArc(node, (node + 1) % 2000, 2).addArc((node + 1) % 2000, node, 2);
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGraph(ring))) {
            Overlay overlay = index.newOverlay();
            overlay.closeArc(999, 1000);
            assertThat(index.router().distance(index.node(990), index.node(1010), overlay))
                    .isEqualTo(2 * 1980);
            overlay.closeArc(1021, 1020);
            assertThat(index.router().distance(index.node(990), index.node(1010), overlay))
                    .isInfinite();
            overlay.setWeight(5, 6, 1);
            assertThat(Allocation.ofQueries(index, overlay, 2000)).isZero();
        }
    }

    @Test
    void addsFractionsExactlyOrRefusesThem() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGraph(
                new Graph().addArc(1, 2, 7).addArc(2, 3, 7).addArc(3, 4, 1e-12)))) {
            Overlay overlay = index.newOverlay();
            overlay.setWeight(1, 2, 0.1);
            overlay.setWeight(2, 3, 0.2);
            assertThatThrownBy(() -> overlay.setWeight(1, 2, 2_000_000_000))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("too many digits");

            assertThat(index.router().distance(index.node(1), index.node(3), overlay))
                    .isEqualTo(0.3);
        }
    }
}
