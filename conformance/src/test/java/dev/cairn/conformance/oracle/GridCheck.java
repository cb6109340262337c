package dev.cairn.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Search;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Holds a router's answers against the oracle of a {@link TestGrid}. */
public record GridCheck(TestGrid grid, RouteIndex index, Asker router, boolean fewestTurns) {
    public GridCheck(TestGrid grid, RouteIndex index, Router router, boolean fewestTurns) {
        this(grid, index, new Asker(router, null), fewestTurns);
    }

    /** Builds, then checks every search that the file allows, and its matrix. */
    public static void everything(TestGrid grid, IndexBuilder builder, int everyNthSource) throws IOException {
        everything(grid, Scratch.write(builder), everyNthSource);
    }

    public static void everything(TestGrid grid, Path file, int everyNthSource) throws IOException {
        try (RouteIndex index = RouteIndex.open(file, RouteIndex.Option.VERIFY)) {
            boolean fewestTurns = index.capabilities().contains(Capability.FEWEST_TURNS);
            assertThat(fewestTurns).isEqualTo(index.info().notes().get("kind").startsWith("turns"));
            for (Search search : index.searches())
                new GridCheck(grid, index, index.newRouter(search), fewestTurns).everyNthSource(everyNthSource);
            assertMatrixIsPairwise(
                    index,
                    LongStream.range(-1, grid.costs().length)
                            .filter(id -> id % everyNthSource == 0)
                            .mapToInt(index::node)
                            .toArray());
        }
    }

    public static void assertMatrixIsPairwise(RouteIndex index, int[] nodes) {
        new Asker(index.router(), null).assertMatrixIsPairwise(nodes);
    }

    public void everyNthSource(int n) {
        Route route = new Route();
        for (int from = 0; from < grid.costs().length; from += n)
            check(from, IntStream.range(0, grid.costs().length), () -> TestGrid.ANY, route);
    }

    /** Checks so many random targets from each of so many random sources, with random headings if the index takes them. */
    public void sample(Random random, int sources, int targets) {
        Route route = new Route();
        boolean takesHeadings = index.capabilities().contains(Capability.HEADINGS);
        IntSupplier headings = () -> takesHeadings && random.nextBoolean() ? random.nextInt(8) : TestGrid.ANY;
        for (int from : random.ints(sources, 0, grid.costs().length).toArray())
            check(from, random.ints(targets, 0, grid.costs().length), headings, route);
    }

    private void check(int from, IntStream targets, IntSupplier headings, Route route) {
        int first = headings.getAsInt();
        TestGrid.Truth truth = grid.from(from, first);
        targets.forEach(to -> {
            int last = headings.getAsInt();
            String fault = fault(from, first, to, last, truth, route);
            if (fault != null)
                fail("cell %d facing %d to cell %d facing %d: %s, with %s", from, first, to, last, fault, grid);
        });
    }

    private String fault(int from, int first, int to, int last, TestGrid.Truth truth, Route route) {
        boolean blocked = grid.costs()[from] == 0 || grid.costs()[to] == 0;
        double length = blocked ? Double.POSITIVE_INFINITY : truth.length()[to];
        Status expected = blocked ? Status.BLOCKED : Double.isInfinite(length) ? Status.UNREACHABLE : Status.OK;
        double distance = router.distance(node(from), node(to));
        if (differ(distance, length)) return "distance " + distance + ", not " + length;
        Status status = router.route(node(from), first, node(to), last, route);
        if (status != expected) return status + ", not " + expected;
        if (differ(route.length(), length)) return "length " + route.length() + ", not " + length;
        if (status != Status.OK) return route.size() == 0 ? null : "a path is left over";
        if (route.node(0) != node(from) || route.node(route.size() - 1) != node(to)) return "wrong ends";
        if (fewestTurns && route.turns() != truth.turns(to, last))
            return route.turns() + " turns, not " + truth.turns(to, last);
        return faultOfSteps(route, first, last);
    }

    private String faultOfSteps(Route route, int first, int last) {
        double walked = 0;
        double turns = 0;
        int heading = first;
        for (int i = 1; i < route.size(); i++) {
            int direction = TestGrid.direction(route.x(i) - route.x(i - 1), route.y(i) - route.y(i - 1));
            if (route.jumpsFrom(i - 1) != (direction == TestGrid.ANY)) return "a jump is not told at step " + i;
            walked += grid.move(route.y(i - 1) * grid.width() + route.x(i - 1), route.y(i) * grid.width() + route.x(i));
            turns += grid.turn(heading, direction);
            heading = direction;
        }
        turns += grid.turn(heading, last);
        if (differ(walked, route.length())) return "the steps add up to " + walked;
        return turns == route.turns() ? null : "the steps turn " + turns + " times";
    }

    private int node(int cell) {
        return index.cell(cell % grid.width(), cell / grid.width());
    }

    public static boolean differ(double one, double other) {
        return one != other && !(Math.abs(one - other) < TestGrid.TIE);
    }
}
