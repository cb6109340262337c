package dev.cairn.conformance.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scene;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGraph;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Reach;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReachTest {
    private record Row(int node, double length, int next) {}

    @Property(tries = 150, seed = "36")
    void onAGridItGivesTheOraclesLengths(@ForAll Random random, @ForAll boolean towards) throws IOException {
        try (Scene scene = Scene.random(random, !towards && random.nextInt(5) == 0 ? 70 : 14)) {
            TestGrid grid = scene.seen();
            Map<Integer, double[]> truths = new HashMap<>();
            ToDoubleBiFunction<Integer, Integer> distance = (from, to) -> scene.isOpen(from)
                    ? truths.computeIfAbsent(from, cell -> grid.from(cell).length())[to]
                    : Double.POSITIVE_INFINITY;
            ToDoubleBiFunction<Integer, Integer> step = grid::move;
            int[] places = random.ints(1 + random.nextInt(3), 0, scene.cells())
                    .filter(scene::isOpen)
                    .toArray();
            double within = random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(25);
            List<Row> rows = rows(
                    scene.index(),
                    new Reach().places(places).within(within).towards(towards).overlay(scene.overlay()));
            check(rows, scene.cells(), places, within, outwards(distance, towards), outwards(step, towards));
        }
    }

    @Property(tries = 80, seed = "37")
    void onAGraphItGivesTheOraclesLengths(@ForAll Random random, @ForAll boolean towards) throws IOException {
        TestGraph graph = TestGraph.random(random, 25, false);
        int nodes = graph.ids().length;
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGraph(graph.graph()))) {
            Overlay overlay = random.nextBoolean() ? index.newOverlay() : null;
            for (int pair : random.ints(overlay == null ? 0 : 3 * nodes, 0, nodes * nodes)
                    .toArray()) {
                if (Double.isInfinite(graph.arcs()[pair / nodes][pair % nodes])) continue;
                graph.arcs()[pair / nodes][pair % nodes] = 0.25;
                overlay.setWeight(graph.ids()[pair / nodes], graph.ids()[pair % nodes], 0.25);
            }
            double[][] truth = Stream.of(graph.arcs()).map(double[]::clone).toArray(double[][]::new);
            TestGraph.shorten(truth);
            int[] places = random.ints(2, 0, nodes).toArray();
            double within = truth[places[0]][random.nextInt(nodes)];
            List<Row> rows = rows(
                    index,
                    new Reach().places(places).within(within).towards(towards).overlay(overlay));
            check(
                    rows,
                    nodes,
                    places,
                    within,
                    outwards((from, to) -> truth[from][to], towards),
                    outwards((from, to) -> graph.arcs()[from][to], towards));
        }
    }

    private static ToDoubleBiFunction<Integer, Integer> outwards(
            ToDoubleBiFunction<Integer, Integer> length, boolean towards) {
        return (near, far) -> towards ? length.applyAsDouble(far, near) : length.applyAsDouble(near, far);
    }

    private static List<Row> rows(RouteIndex index, Reach reach) {
        List<Row> rows = new ArrayList<>();
        assertThat(index.router().reach(reach, (node, length, next) -> rows.add(new Row(node, length, next))))
                .isEqualTo(Status.OK);
        return rows;
    }

    private static void check(
            List<Row> rows,
            int nodes,
            int[] places,
            double within,
            ToDoubleBiFunction<Integer, Integer> distance,
            ToDoubleBiFunction<Integer, Integer> step) {
        double[] truth = IntStream.range(0, nodes)
                .mapToDouble(node -> IntStream.of(places)
                        .mapToDouble(place -> distance.applyAsDouble(place, node))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
        assertThat(rows.stream().mapToInt(Row::node).sorted().toArray())
                .isEqualTo(IntStream.range(0, nodes)
                        .filter(node -> Double.isFinite(truth[node]) && truth[node] <= within)
                        .toArray());
        assertThat(rows).isSortedAccordingTo(Comparator.comparingDouble(Row::length));
        BitSet before = new BitSet();
        for (Row row : rows) {
            boolean isPlace = IntStream.of(places).anyMatch(place -> place == row.node());
            boolean leadsOn = isPlace
                    ? row.next() == row.node()
                    : before.get(row.next())
                            && !GridCheck.differ(
                                    truth[row.next()] + step.applyAsDouble(row.next(), row.node()), row.length());
            if (!leadsOn || GridCheck.differ(row.length(), truth[row.node()]))
                fail("%s, where the length is %s", row, truth[row.node()]);
            before.set(row.node());
        }
    }

    /** It goes out along one lane and back along the other, through ground that it has long left. */
    @Test
    void itComesBackToWhereItHasBeen() throws IOException {
        int width = 20_000;
        int[] costs = new int[5 * width];
        Random random = new Random(1);
        Arrays.setAll(costs, cell -> cell / width == 2 && cell % width < width - 1 ? 0 : 1 + random.nextInt(40) / 39);
        TestGrid grid = new TestGrid(width, 5, costs, 8, false, false);
        try (RouteIndex index = Scratch.open(grid.builder().budget(1))) {
            double[] truth = grid.from(0).length();
            List<Row> rows = rows(index, new Reach().places(0));
            assertThat(rows.stream().mapToInt(Row::node).distinct().count())
                    .isEqualTo(rows.size())
                    .isEqualTo(4 * width + 1);
            assertThat(rows).allMatch(row -> Math.abs(row.length() - truth[row.node()]) < 1e-6);
        }
    }

    @Test
    void itsLengthsAreThoseOfRoutesToTheLastBit() throws IOException {
        try (RouteIndex index = Scratch.open(Scratch.town(40).builder())) {
            List<Row> rows = rows(index, new Reach().places(0));
            assertThat(rows)
                    .hasSizeGreaterThan(1000)
                    .allMatch(row -> row.length() == index.router().distance(0, row.node()));
        }
    }

    @Test
    void itStopsWhenToldAndShowsNothingForABadPlace() throws IOException {
        try (RouteIndex index = Scratch.open(TestGrid.of("...@").builder())) {
            List<Integer> seen = new ArrayList<>();
            Reach.Visitor takingTwo = (node, length, next) -> seen.add(node) && seen.size() < 2;
            assertThat(index.router().reach(new Reach().places(0, 3), takingTwo))
                    .isEqualTo(Status.BLOCKED);
            assertThat(index.router().reach(new Reach().places(3, index.cell(9, 9)), takingTwo))
                    .isEqualTo(Status.OUTSIDE);
            assertThat(index.router().reach(new Reach().places(2), takingTwo)).isEqualTo(Status.OK);
            assertThat(seen).containsExactly(2, 1);
        }
    }

    @Test
    void aChangeUnderItEndsItBeforeTheNextPlace() throws IOException {
        try (RouteIndex index = Scratch.open(TestGrid.of("....").builder())) {
            Overlay overlay = index.newOverlay();
            List<Integer> seen = new ArrayList<>();
            assertThatThrownBy(() -> index.router()
                            .reach(new Reach().places(0).overlay(overlay), (node, length, next) -> {
                                overlay.setCost(1, 0, 0);
                                return seen.add(node);
                            }))
                    .isInstanceOf(ConcurrentModificationException.class);
            assertThat(seen).containsExactly(0);
        }
    }

    @Test
    void itsMemoryFollowsTheAreaAndIsReused() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGrid(700, 700, (x, y) -> true))) {
            Reach reach = new Reach().places(index.cell(350, 350)).within(30);
            Reach.Visitor all = (node, length, next) -> true;
            assertThat(Allocation.whenWarm(() -> index.newRouter().reach(reach, all)))
                    .isLessThan(150_000);
            assertThat(Allocation.whenWarm(() -> index.router().reach(reach, all)))
                    .isZero();
        }
    }
}
