package dev.cairn.conformance.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.Scene;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGraph;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Heading;
import dev.cairn.runtime.Request;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MovedEndsTest {
    private final Route route = new Route();

    @Property(tries = 150, seed = "34")
    void aRouteFallsShortAtTheNearestReachableCell(@ForAll Random random) throws IOException {
        try (Scene scene = Scene.random(random, random.nextInt(10) == 0 ? 60 : 18)) {
            for (int from :
                    random.ints(6, 0, scene.cells()).filter(scene::isOpen).toArray()) {
                TestGrid.Truth truth = scene.seen().from(from, TestGrid.direction(-1, -1));
                for (int to : random.ints(25, 0, scene.cells()).toArray()) checkNearest(scene, from, to, truth);
            }
        }
    }

    private void checkNearest(Scene scene, int from, int to, TestGrid.Truth truth) {
        int[] nearest = nearest(scene, to, cell -> Double.isFinite(truth.length()[cell]));
        Request request = new Request()
                .from(from)
                .to(to)
                .fromHeading(Heading.NW)
                .toHeading(Heading.S)
                .nearest(true);
        assertThat(scene.index().router().route(request.overlay(scene.overlay()), route))
                .isEqualTo(Status.OK);
        int end = route.node(route.size() - 1);
        assertThat(nearest).as("%d to %d with %s", from, to, scene.seen()).contains(end);
        assertThat(route.length())
                .isCloseTo(
                        IntStream.of(nearest)
                                .mapToDouble(cell -> truth.length()[cell])
                                .min()
                                .orElseThrow(),
                        within(TestGrid.TIE));
        assertThat(route.turns()).isEqualTo(truth.turns(end, TestGrid.direction(0, 1)));
        assertThat(route.fallsShort()).isEqualTo(end != to);
        assertThat(scene.index().router().distance(request)).isEqualTo(route.length());
    }

    @Property(tries = 100, seed = "35")
    void snappingTakesEquallyNearCellsThatHaveARoute(@ForAll Random random) throws IOException {
        try (Scene scene = Scene.random(random, 12)) {
            for (int i = 0; i < 30; i++)
                checkSnap(scene, random.nextInt(scene.cells()), random.nextInt(scene.cells()), random.nextInt(4));
        }
    }

    private void checkSnap(Scene scene, int from, int to, int within) {
        int[] starts =
                nearest(scene, from, cell -> scene.isOpen(cell) && scene.seen().apart(cell, from) <= within);
        int[] ends =
                nearest(scene, to, cell -> scene.isOpen(cell) && scene.seen().apart(cell, to) <= within);
        boolean areJoined = IntStream.of(starts)
                .mapToObj(start -> scene.seen().from(start).length())
                .anyMatch(lengths -> IntStream.of(ends).anyMatch(end -> Double.isFinite(lengths[end])));
        Status status = scene.index()
                .router()
                .route(new Request().from(from).to(to).snap(within).overlay(scene.overlay()), route);
        assertThat(status)
                .isEqualTo(
                        areJoined ? Status.OK : starts.length * ends.length == 0 ? Status.BLOCKED : Status.UNREACHABLE);
        assertThat(route.fallsShort()).isFalse();
        if (!areJoined) return;
        assertThat(starts).contains(route.node(0));
        assertThat(ends).contains(route.node(route.size() - 1));
    }

    @Property(tries = 100, seed = "36")
    void withNearestEquallyNearEndsGoByTheLengthOfTheRoute(@ForAll Random random) throws IOException {
        try (Scene scene = Scene.random(random, 10)) {
            for (int i = 0; i < 30; i++)
                checkSnapWithNearest(
                        scene, random.nextInt(scene.cells()), random.nextInt(scene.cells()), 1 + random.nextInt(3));
        }
    }

    private void checkSnapWithNearest(Scene scene, int from, int to, int within) {
        int[] starts =
                nearest(scene, from, cell -> scene.isOpen(cell) && scene.seen().apart(cell, from) <= within);
        if (starts.length == 0) return;
        double[] lengths = new double[scene.cells()];
        Arrays.fill(lengths, Double.POSITIVE_INFINITY);
        for (int start : starts) {
            double[] fromStart = scene.seen().from(start).length();
            Arrays.setAll(lengths, cell -> Math.min(lengths[cell], fromStart[cell]));
        }
        double shortest = IntStream.of(nearest(scene, to, cell -> Double.isFinite(lengths[cell])))
                .mapToDouble(cell -> lengths[cell])
                .min()
                .orElseThrow();
        scene.index()
                .router()
                .route(
                        new Request()
                                .from(from)
                                .to(to)
                                .snap(within)
                                .nearest(true)
                                .overlay(scene.overlay()),
                        route);
        assertThat(route.length())
                .as("%d to %d within %d with %s", from, to, within, scene.seen())
                .isCloseTo(shortest, within(TestGrid.TIE));
    }

    private static int[] nearest(Scene scene, int to, IntPredicate counts) {
        double least = IntStream.range(0, scene.cells())
                .filter(counts)
                .mapToDouble(cell -> scene.seen().apart(cell, to))
                .min()
                .orElse(0);
        return IntStream.range(0, scene.cells())
                .filter(counts)
                .filter(cell -> scene.seen().apart(cell, to) == least)
                .toArray();
    }

    /** A flood would need a byte for each cell. */
    @Test
    void neitherAnIslandNorAPenFloodsTheMap() throws IOException {
        IndexBuilder pen = IndexBuilder.fromGrid(800, 800, (x, y) -> Math.max(Math.abs(x - 20), Math.abs(y - 20)) != 5);
        try (RouteIndex index = Scratch.open(pen)) {
            Request in = new Request()
                    .from(index.cell(799, 799))
                    .to(index.cell(20, 21))
                    .nearest(true);
            Request out = new Request()
                    .from(index.cell(20, 21))
                    .to(index.cell(799, 799))
                    .nearest(true);
            assertThat(Allocation.whenWarm(() -> {
                        Router fresh = index.newRouter();
                        fresh.route(in, route);
                        fresh.route(out, route);
                    }))
                    .isLessThan(100_000);
            assertThat(route.node(route.size() - 1)).isEqualTo(index.cell(24, 24));
        }
    }

    @Test
    void aBlockedStartAndATargetOutsideStayWhatTheyAre() throws IOException {
        try (RouteIndex index = Scratch.open(TestGrid.of("@..").builder())) {
            Request request = new Request().nearest(true);
            assertThat(index.router().route(request.from(0).to(2), route)).isEqualTo(Status.BLOCKED);
            assertThat(index.router().route(request.from(1).to(index.cell(3, 0)), route))
                    .isEqualTo(Status.OUTSIDE);
            assertThat(index.router().route(request.from(0).to(0).snap(1), route))
                    .isEqualTo(Status.OK);
        }
    }

    @Test
    void aGraphHasNowhereToMoveTo() throws IOException {
        try (RouteIndex index =
                Scratch.open(IndexBuilder.fromGraph(TestGraph.twoWayRing(3).graph()))) {
            assertThat(index.router().route(new Request().from(0).to(1), route)).isEqualTo(Status.OK);
            assertThatThrownBy(() ->
                            index.router().route(new Request().from(0).to(1).nearest(true), route))
                    .isInstanceOf(UnsupportedOperationException.class);
        }
    }
}
