package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.NodeOrder;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Search;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every kind of index, in every order and under every search, against the oracle. */
class GridKindsTest {
    @ParameterizedTest
    @EnumSource
    void isExactOnPlainGrids(IndexKind kind) throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(31L * seed + kind.toString().hashCode());
            TestGrid grid = TestGrid.random(random, seed < 56 ? 11 : 45);
            GridCheck.everything(grid, inRandomOrder(grid.builder(), kind, random), seed < 56 ? 1 : 101);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TURNS", "TURNS_CELLS", "CH", "CH_M", "CCH"})
    void isExactWithCostsAndCutCorners(IndexKind kind) throws IOException {
        for (int seed = 0; seed < 80; seed++) {
            Random random = new Random(37L * seed + kind.toString().hashCode());
            TestGrid grid = TestGrid.random(random, 11).withRandomRules(random);
            GridCheck.everything(grid, inRandomOrder(grid.builder(), kind, random), 1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void isDeterministicAndAllocatesNothing(IndexKind kind) throws IOException {
        assertDeterministicAndFreeOfAllocation(Scratch.town(36).builder().kind(kind));
    }

    static void assertDeterministicAndFreeOfAllocation(IndexBuilder builder) throws IOException {
        Path file = Scratch.write(builder.threads(1));
        assertThat(Scratch.write(builder.threads(3))).hasSameBinaryContentAs(file);
        try (RouteIndex index = RouteIndex.open(file)) {
            for (Search search : index.searches())
                assertThat(RouterTest.bytesAllocatedWhenWarm(index, index.newRouter(search)))
                        .as(search.toString())
                        .isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CH_R", "CH_SL", "RCH", "SG", "N_SG", "CH_SG", "CH_SG_R", "RCH_SG", "CONVEX"})
    void refusesRulesThatItCannotHonour(IndexKind kind) {
        for (IndexBuilder builder : List.of(
                TestGrid.of(".3").builder(),
                TestGrid.of("..").builder().cutCorners(true),
                IndexBuilder.fromGraph(new Graph().addArc(1, 2, 3)))) {
            assertThatThrownBy(() -> Scratch.write(builder.kind(kind)))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("use ch");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RCH", "SG", "N_SG", "RCH_SG"})
    void storesNoPathsForReachableEdges(IndexKind kind) throws IOException {
        try (RouteIndex index = Scratch.open(Scratch.town(30).builder().kind(kind))) {
            assertThat(index.info().sections()).doesNotContainKeys("up_paths", "up_midpoints", "unpack_steps");
            assertThat(index.info().counts().get("core_nodes")).isPositive();
        }
    }

    @Test
    void oppositeCornersAreNotEachOthersWitness() throws IOException {
        TestGrid square = new TestGrid(2, 2, new int[] {1, 1, 1, 1}, 4, false, false);
        GridCheck.everything(square, square.builder().kind(IndexKind.CH).order(NodeOrder.GREEDY), 1);
    }

    @Test
    void greedyTurnsAreDeterministic() throws IOException {
        IndexBuilder builder = Scratch.town(40).builder().order(NodeOrder.GREEDY);
        assertThat(Scratch.write(builder.threads(3))).hasSameBinaryContentAs(Scratch.write(builder.threads(1)));
    }

    /** Open ground has the densest top, where each witness that is missed makes the next harder to find. */
    @Test
    void greedyTurnsNeedAboutAsManyEdgesAsADissection() throws IOException {
        IndexBuilder open = IndexBuilder.fromGrid(64, 64, (x, y) -> true).kind(IndexKind.TURNS_CELLS);
        long dissected = open.write(Scratch.file()).counts().get("edges");
        assertThat(open.order(NodeOrder.GREEDY).write(Scratch.file()).counts().get("edges"))
                .isLessThan(dissected * 105 / 100);
    }

    /** Listing the hub's shortcuts would take 20 GB. */
    @Test
    void theGreedyOrderLeavesAHubToTheEnd() throws IOException {
        Graph star = new Graph();
        for (int leaf = 1; leaf <= 30_000; leaf++) star.addArc(0, leaf, leaf).addArc(leaf, 0, leaf);
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGraph(star).order(NodeOrder.GREEDY))) {
            assertThat(index.router().distance(index.node(7), index.node(30_000)))
                    .isEqualTo(30_007);
        }
    }

    @Test
    void refusesASearchThatCouldAddTurns() throws IOException {
        try (RouteIndex index = Scratch.open(Scratch.town(8).builder())) {
            assertThatThrownBy(() -> index.newRouter(Search.ASTAR))
                    .hasMessage("this index cannot serve the search astar; it allows auto");
        }
    }

    /** Half of the builds also get a budget of the order of their size. */
    private static IndexBuilder inRandomOrder(IndexBuilder builder, IndexKind kind, Random random) {
        if (random.nextBoolean()) builder.budget(4000L << random.nextInt(4));
        return random.nextBoolean() || kind == IndexKind.CCH || kind == IndexKind.CONVEX
                ? builder.kind(kind)
                : builder.kind(kind).order(NodeOrder.GREEDY);
    }
}
