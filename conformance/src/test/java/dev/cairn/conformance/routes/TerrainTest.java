package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.access.BuilderAccess;
import dev.cairn.runtime.internal.file.format.Section;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The default index where cells have costs or steps cut corners. */
class TerrainTest {
    @Property(tries = 400, seed = "3")
    void theCornerGraphMatchesTheOracleOnAllPairs(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.random(random, 11).withRandomRules(random);
        checkOn("corners", grid, grid.builderWithHall().labels(random.nextBoolean()), 1);
    }

    @Property(tries = 12, seed = "4")
    void theChosenGraphMatchesTheOracleOnLargerGrids(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.random(random, 50, 50, 12).withRandomRules(random);
        GridCheck.everything(grid, grid.builder(), 311);
    }

    /** Only the sweep of a tall tree is guided by landmarks. The wall and the island make guesses fail. */
    @ParameterizedTest
    @CsvSource({"1500000, 8, false", "600000, 4, true", "0, 8, true", "0, 4, false"})
    void landmarksLoseNoRoute(long budget, int moves, boolean angle) throws IOException {
        TestGrid grid = lakes(moves, angle);
        try (RouteIndex index = Scratch.open(grid.builder().budget(budget))) {
            assertThat(index.info().sections()).containsKey("landmarks");
            new GridCheck(grid, index, index.router(), true).sample(new Random(moves), 25, 120);
            assertThat(RouterTest.bytesAllocatedWhenWarm(index, index.router())).isZero();
        }
    }

    private static TestGrid lakes(int moves, boolean angle) {
        return drawn(110, moves, angle, (x, y) -> {
            if ((x == 60 && y > 70) || Math.max(Math.abs(x - 95), Math.abs(y - 95)) == 6) return 0;
            if (Math.hypot(x - 35, y - 25) < 32) return 3;
            return Math.hypot(x - 90, y - 45) < 14 ? 255 : Math.hypot(x - 30, y - 85) < 14 ? 1 : 2;
        });
    }

    @Test
    void aDetourOverCheapGroundBeatsADirectPath() throws IOException {
        TestGrid grid = TestGrid.of("""
                3333333
                1111111
                """);
        try (RouteIndex index = Scratch.open(grid.builderWithHall())) {
            assertThat(index.router().distance(index.cell(0, 0), index.cell(2, 0)))
                    .isCloseTo(4 * Math.sqrt(2), within(1e-9));
            assertThat(index.router().distance(index.cell(0, 0), index.cell(1, 0)))
                    .isEqualTo(3);
        }
    }

    @Test
    void aLakeHasNodesOnlyOnItsShores() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromCosts(100, 40, (x, y) -> x < 50 ? 1 : 9));
                RouteIndex allLake = Scratch.open(IndexBuilder.fromCosts(100, 40, (x, y) -> 9))) {
            assertThat(index.info().counts()).containsEntry("nodes", 80L);
            assertThat(allLake.info().counts()).containsEntry("nodes", 0L);
            assertThat(allLake.router().distance(allLake.cell(0, 0), allLake.cell(99, 0)))
                    .isEqualTo(891);
        }
    }

    @Test
    void takesCellsWhereNearlyEveryCellIsARim() throws IOException {
        TestGrid gradient = drawn(12, 8, false, (x, y) -> 1 + Math.min(x, y));
        checkOn("cells", gradient, gradient.builder(), 5);
    }

    @Test
    void aPondWhoseWholeBoundarySeesItself() throws IOException {
        TestGrid pond = drawn(
                120,
                8,
                false,
                (x, y) -> Math.abs(x - 60) + Math.abs(y - 60) < 60 || y % 2 == 0 && x % 119 == 0 ? 2 : 1);
        checkOn("corners", pond, pond.builder().labels(false), 4999);
    }

    @Test
    void anAisleWithASlowLaneGivesEndsHundredsOfSeeds() throws IOException {
        TestGrid aisle = TestGrid.of((".".repeat(700) + "\n").repeat(4) + ("3".repeat(700) + "\n").repeat(4));
        checkOn("corners", aisle, aisle.builder(), 1997);
    }

    @Test
    void isDeterministicAndAllocatesNothing() throws IOException {
        TestGrid town = Scratch.town(30);
        TestGrid swampy = drawn(30, 8, false, (x, y) -> town.cost(x, y) * (Math.hypot(x - 15, y - 15) < 9 ? 3 : 1));
        GridKindsTest.assertDeterministicAndFreeOfAllocation(
                swampy.builderWithHall().cutCorners(true));
    }

    @Test
    void leavesOutLabelsThatCouldNotHoldTheWeights() throws IOException {
        int length = 400_000;
        try (RouteIndex index =
                Scratch.open(IndexBuilder.fromCosts(length, 2, (x, y) -> y == 1 && x % 500 == 250 ? 0 : 255))) {
            assertThat(index.info().counts().getOrDefault("labelled_nodes", 0L))
                    .isLessThan(index.info().counts().get("nodes"));
            assertThat(index.router().distance(index.cell(0, 1), index.cell(length - 1, 0)))
                    .isCloseTo(255 * (length - 2 + Math.sqrt(2)), within(1e-6));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TURNS", "TURNS_CELLS", "CH", "CCH"})
    void keepsTheCostsAsTheInputGaveThem(IndexKind kind) throws IOException {
        TestGrid grid = drawn(20, 8, false, (x, y) -> x == 9 && y == 9 ? 0 : x < 9 ? 255 : 2);
        TestGrid inflated = grid.inflated(1.5);
        Path file = Scratch.write(grid.builder().kind(kind).radius(1.5));
        try (RouteIndex index = RouteIndex.open(file)) {
            assertThat(BuilderAccess.INDEX.of(index).column(Section.INPUT_COSTS).toInts())
                    .isEqualTo(grid.costs());
            assertThat(IntStream.range(0, 400).map(index::node).map(index::cost).toArray())
                    .isEqualTo(inflated.costs());
            assertThat(index.cost(index.cell(20, 0))).isZero();
        }
        GridCheck.everything(inflated, file, 37);
    }

    @Test
    void anOlderFileSaysThatItLacksItsCosts() throws IOException {
        try (RouteIndex index = RouteIndex.open(Path.of("src/test/resources/format-1/turns-costs.cairn"))) {
            assertThatThrownBy(() -> index.cost(0))
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContaining("build it again");
        }
    }

    private static TestGrid drawn(int side, int moves, boolean angle, IntBinaryOperator costAt) {
        int[] costs = IntStream.range(0, side * side)
                .map(cell -> costAt.applyAsInt(cell % side, cell / side))
                .toArray();
        return new TestGrid(side, side, costs, moves, false, angle);
    }

    private static Path checkOn(String base, TestGrid grid, IndexBuilder builder, int everyNthSource)
            throws IOException {
        Path file = Scratch.write(builder);
        try (RouteIndex index = RouteIndex.open(file)) {
            assertThat(index.info().notes()).containsEntry("base", base);
        }
        GridCheck.everything(grid, file, everyNthSource);
        return file;
    }
}
