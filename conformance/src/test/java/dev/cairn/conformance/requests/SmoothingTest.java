package dev.cairn.conformance.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.Scene;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Request;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Straight lines, against a test that clips each to the square of every cell. */
class SmoothingTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Property(tries = 120, seed = "49")
    void noLineCrossesWhatARouteMayNotOrCostsMore(@ForAll Random random) throws IOException {
        try (Scene scene = Scene.random(random, random.nextInt(6) == 0 ? 40 : 14)) {
            Router router = scene.index().router();
            Route plain = new Route();
            Route smooth = new Route();
            for (int query = 0; query < 60; query++) {
                int from = random.nextInt(scene.cells());
                int to = random.nextInt(scene.cells());
                assertThat(scene.overlay() == null ? router.sees(from, to) : router.sees(from, to, scene.overlay()))
                        .as("%d to %d in %s", from, to, scene.seen())
                        .isEqualTo(Double.isFinite(costOfLine(scene.seen(), from, to)));
                Request request = new Request().from(from).to(to).overlay(scene.overlay());
                if (router.route(request, plain) != Status.OK) continue;
                router.route(request.smooth(true), smooth);
                assertThat(List.of(smooth.length(), smooth.turns(), smooth.size()))
                        .isEqualTo(List.of(plain.length(), plain.turns(), plain.size()));
                checkLines(scene.seen(), smooth);
                if (costOfLine(scene.seen(), from, to) < plain.length() - 1e-6
                        && IntStream.range(0, plain.size()).noneMatch(plain::jumpsFrom))
                    assertThat(smooth.waypointCount())
                            .as("ends that see each other")
                            .isEqualTo(2);
            }
        }
    }

    /** Where there are only walls, a line is tested a row at a time, and a row may take several words. */
    @Property(tries = 30, seed = "50")
    void seesAlongLongRowsOfAPlainMap(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.random(random, 100 + random.nextInt(100), 1 + random.nextInt(8), 2);
        try (RouteIndex index = Scratch.open(grid.builder())) {
            for (int query = 0; query < 200; query++) {
                int from = random.nextInt(grid.costs().length);
                int to = random.nextInt(grid.costs().length);
                assertThat(index.router().sees(from, to))
                        .as("%d to %d in %s", from, to, grid)
                        .isEqualTo(Double.isFinite(costOfLine(grid, from, to)));
            }
        }
    }

    private static void checkLines(TestGrid grid, Route route) {
        assertThat(List.of(route.waypoint(0), route.waypoint(route.waypointCount() - 1)))
                .containsExactly(0, route.size() - 1);
        double total = 0;
        for (int i = 1; i < route.waypointCount(); i++) {
            int first = route.waypoint(i - 1);
            int last = route.waypoint(i);
            double replaced = IntStream.range(first, last)
                    .mapToDouble(at -> grid.move(route.node(at), route.node(at + 1)))
                    .sum();
            boolean jumps = IntStream.range(first, last).anyMatch(route::jumpsFrom);
            double cost = jumps ? replaced : costOfLine(grid, route.node(first), route.node(last));
            assertThat(last - first).isBetween(1, jumps ? 1 : route.size());
            assertThat(cost).as("%s", grid).isLessThan(replaced + 1e-6);
            total += cost;
        }
        assertThat(route.smoothLength()).isCloseTo(total, within(1e-6));
    }

    /** The share of a line, from where to where, that lies in a cell. */
    private record Span(int cell, double enters, double leaves) {}

    private static double costOfLine(TestGrid grid, int from, int to) {
        List<Span> spans = IntStream.range(0, grid.costs().length)
                .mapToObj(cell -> clip(grid.width(), from, to, cell))
                .filter(span -> span.leaves() > span.enters() + 1e-9)
                .sorted(Comparator.comparingDouble(Span::enters))
                .toList();
        boolean isClear = grid.costs()[from] != 0
                && IntStream.range(1, spans.size())
                        .allMatch(i -> mayCross(
                                grid, spans.get(i - 1).cell(), spans.get(i).cell()));
        return isClear
                ? grid.apart(from, to)
                        * spans.stream()
                                .mapToDouble(span -> grid.costs()[span.cell()] * (span.leaves() - span.enters()))
                                .sum()
                : NONE;
    }

    private static Span clip(int width, int from, int to, int cell) {
        double enters = 0;
        double leaves = 1;
        for (IntUnaryOperator axis : List.<IntUnaryOperator>of(at -> at % width, at -> at / width)) {
            double run = axis.applyAsInt(to) - axis.applyAsInt(from);
            double low = (axis.applyAsInt(cell) - 0.5 - axis.applyAsInt(from)) / run;
            double high = (axis.applyAsInt(cell) + 0.5 - axis.applyAsInt(from)) / run;
            enters = Math.max(enters, Math.min(low, high));
            leaves = Math.min(leaves, Math.max(low, high));
        }
        return new Span(cell, enters, leaves);
    }

    private static boolean mayCross(TestGrid grid, int from, int to) {
        if (grid.moves() == 8 || grid.apart(from, to) == 1) return Double.isFinite(grid.move(from, to));
        int beside = from - from % grid.width() + to % grid.width();
        return IntStream.of(beside, from + to - beside)
                .allMatch(corner -> Double.isFinite(grid.move(from, corner) + grid.move(corner, to)));
    }

    @Test
    void pullsARouteTautRoundTheEndOfAWallAndAllocatesNothing() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGrid(41, 12, (x, y) -> x != 20 || y > 8))) {
            Request request =
                    new Request().from(index.cell(0, 0)).to(index.cell(40, 0)).smooth(true);
            Route route = new Route();
            assertThat(Allocation.whenWarm(() -> index.router().route(request, route)))
                    .isZero();
            assertThat(route.length()).isCloseTo(22 + 18 * Math.sqrt(2), within(1e-9));
            assertThat(route.smoothLength()).isLessThan(1.04 * 2 * Math.hypot(20, 9));
        }
    }

    @Test
    void aGraphHasNoLines() throws IOException {
        try (RouteIndex index = RouteIndex.open(Path.of("src/test/resources/format-1/graph.cairn"))) {
            assertThatThrownBy(() -> index.router().sees(0, 1)).isInstanceOf(UnsupportedOperationException.class);
            assertThatThrownBy(() -> index.router().route(new Request().smooth(true), new Route()))
                    .isInstanceOf(UnsupportedOperationException.class);
        }
    }
}
