package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FewestTurnsTest {
    @Property(tries = 300, seed = "1")
    void matchesTheOracleOnAllPairs(@ForAll Random random) throws IOException {
        check(TestGrid.random(random, 14), 1);
    }

    @Property(tries = 15, seed = "2")
    void matchesTheOracleOnLargerGrids(@ForAll Random random) throws IOException {
        check(TestGrid.random(random, 60), 97);
    }

    /** A clearance is one byte, and a ray of exactly its greatest value once ran on past the corner. */
    @ParameterizedTest
    @ValueSource(ints = {125, 126, 127, 128, 252, 253, 254, 255})
    void stopsLongRaysAtTheirCorner(int run) throws IOException {
        String drawing = ".".repeat(run + 9) + "\n" + "@".repeat(run) + ".".repeat(9) + "\n" + ".".repeat(run + 9);
        check(TestGrid.of(drawing), run + 9);
    }

    /** From 3,0 to 2,1: no edge joins the two corners, and the ends find different ones first. */
    @Test
    void joinsEndsWhoseFirstSeedsLieInDifferentComponents() throws IOException {
        check(TestGrid.of("""
                ....
                @..@
                """), 1);
    }

    @Test
    void goesRoundTheWallWithOneTurn() throws IOException {
        TestGrid grid = TestGrid.of("""
                s...
                .@@.
                ...t
                """);
        try (RouteIndex index = Scratch.open(grid.builder())) {
            Route route = new Route();
            assertThat(index.router().route(index.cell(0, 0), index.cell(3, 2), route))
                    .isEqualTo(Status.OK);
            assertThat(route.length()).isEqualTo(5);
            assertThat(route.turns()).isEqualTo(1);
            assertThat(IntStream.range(0, route.waypointCount()).map(route::waypoint))
                    .hasSize(3)
                    .startsWith(0)
                    .endsWith(5);
        }
    }

    @Test
    void keepsSixDecimalsOnLongDiagonals() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGrid(900, 900, (x, y) -> x != 899 || y != 0))) {
            assertThat(index.router().distance(index.cell(0, 0), index.cell(899, 890)))
                    .isCloseTo(9 + 890 * Math.sqrt(2), within(1e-9));
        }
    }

    private static void check(TestGrid grid, int everyNthSource) throws IOException {
        GridCheck.everything(grid, grid.builder().labels(false), everyNthSource);
        GridCheck.everything(grid, grid.builder().labels(true), everyNthSource);
        GridCheck.everything(grid, grid.builder().compact(true), everyNthSource);
    }
}
