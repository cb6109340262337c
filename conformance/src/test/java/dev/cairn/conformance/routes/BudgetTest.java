package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.BuildReport;
import dev.cairn.builder.Changes;
import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.NodeOrder;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGraph;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a budget buys, the file stays within it and gives the oracle's answers. */
class BudgetTest {
    /** A budget pays for the sections' padding too, so the last label needs a little more than the file's size. */
    private static final int PADDING = 3000;

    @Property(tries = 250, seed = "41")
    void gridsAreExactUnderEveryRule(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.random(random, 10 + random.nextInt(14), 10 + random.nextInt(14), 25);
        if (random.nextBoolean()) grid = grid.withRandomRules(random);
        if (random.nextInt(4) == 0) grid = grid.withRandomLinks(random);
        IndexBuilder builder = grid.builder()
                .kind(List.of(IndexKind.TURNS, IndexKind.TURNS, IndexKind.TURNS_CELLS, IndexKind.CH)
                        .get(random.nextInt(4)));
        if (random.nextInt(5) == 0) builder.order(NodeOrder.GREEDY);
        check(grid, withRandomBudget(builder, random), random);
    }

    /** Here hubs are on top, ends have many seeds, and landmarks prune the sweep. */
    @Property(tries = 25, seed = "42")
    void openGroundIsExact(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.square(random, 40 + random.nextInt(30), 40 + random.nextInt(30));
        if (random.nextBoolean()) grid = grid.withRandomRules(random);
        check(grid, withRandomBudget(grid.builder(), random), random);
    }

    @Property(tries = 120, seed = "43")
    void graphsAreExact(@ForAll Random random) throws IOException {
        TestGraph graph = TestGraph.random(random, 70, random.nextBoolean());
        graph.check(withRandomBudget(IndexBuilder.fromGraph(graph.graph()), random));
    }

    private static void check(TestGrid grid, Path file, Random random) throws IOException {
        try (RouteIndex index = RouteIndex.open(file, RouteIndex.Option.VERIFY)) {
            boolean fewestTurns = index.capabilities().contains(Capability.FEWEST_TURNS);
            new GridCheck(grid, index, index.router(), fewestTurns).sample(random, 12, 120);
            GridCheck.assertMatrixIsPairwise(
                    index,
                    random.longs(12, 0, grid.costs().length)
                            .mapToInt(index::node)
                            .toArray());
        }
    }

    /** Draws a budget between the smallest file and that with all labels. The property fails unless many get only some. */
    private static Path withRandomBudget(IndexBuilder builder, Random random) throws IOException {
        long smallest = builder.budget(0).write(Scratch.file()).bytes();
        BuildReport largest = builder.budget(Long.MAX_VALUE).write(Scratch.file());
        long labels = Math.min(largest.bytes() - smallest, 10 * largest.counts().getOrDefault("label_entries", 0L));
        long budget = smallest + PADDING + (long) (random.nextDouble() * labels);
        Path file = Scratch.file();
        Map<String, Long> counts = builder.budget(budget).write(file).counts();
        assertThat(Files.size(file)).isLessThanOrEqualTo(budget);
        long labelled = counts.getOrDefault("labelled_nodes", 0L);
        Statistics.collect(labelled > 0 && labelled < counts.get("nodes"));
        Statistics.coverage(some -> some.check(true).percentage(share -> share > 30));
        return file;
    }

    @Test
    void aLargerBudgetLabelsMoreNodesAndIsNearlyFilled() throws IOException {
        IndexBuilder builder = Scratch.town(60).builder();
        long smallest = builder.budget(0).write(Scratch.file()).bytes();
        long labelled = 0;
        for (long budget = smallest + 50_000; budget < smallest + 400_000; budget += 100_000) {
            BuildReport report = builder.budget(budget).write(Scratch.file());
            assertThat(report.bytes()).isBetween(budget - 30_000, budget);
            assertThat(report.counts().get("labelled_nodes")).isGreaterThan(labelled);
            labelled = report.counts().get("labelled_nodes");
        }
    }

    @Test
    void someLabelsAreDeterministicAndAllocateNothing() throws IOException {
        IndexBuilder builder = Scratch.town(36).builder().budget(100_000);
        assertThat(builder.write(Scratch.file()).counts())
                .satisfies(counts -> assertThat(counts.get("labelled_nodes")).isBetween(1L, counts.get("nodes") - 1));
        GridKindsTest.assertDeterministicAndFreeOfAllocation(builder);
    }

    @Test
    void saysSoIfEvenTheSmallestFileIsLarger() throws IOException {
        List<String> notices = new ArrayList<>();
        IndexBuilder builder = Samples.GRID.builder().progress(Scratch.notices(notices::add));
        long smallest = builder.budget(1000).write(Scratch.file()).bytes();
        builder.budget(smallest).write(Scratch.file());
        assertThat(notices)
                .containsExactly(String.format(
                        Locale.ROOT,
                        "even the smallest file with these options takes %,d bytes, which is more than the budget of 1,000",
                        smallest));
        assertThatThrownBy(() -> builder.budget(-1)).hasMessage("a budget is 0 bytes or more, not -1");
    }

    @Test
    void whatTheUserChoseHoldsWhateverTheBudget() throws IOException {
        assertThat(bought(Samples.GRID.builder().budget(0).labels(true))).startsWith("labels for all nodes (");
        assertThat(bought(Samples.GRID.builder().budget(0).compact(false))).startsWith("a table of clearances (");
        assertThat(bought(Samples.GRID.builder().budget(1 << 20).labels(false))).startsWith("a table of clearances (");
        assertThat(bought(Samples.GRID.builder().budget(1 << 20).compact(true))).isEqualTo("nothing");
    }

    @Test
    void whatTheUserChoseCountsAgainstTheBudget() throws IOException {
        for (IndexBuilder builder :
                List.of(openGround().labels(true), openGround().compact(false))) {
            long smallest = builder.budget(0).write(Scratch.file()).bytes();
            for (long more : new long[] {0, 20_000, 100_000})
                assertThat(builder.budget(smallest + more).write(Scratch.file()).bytes())
                        .isBetween(smallest, smallest + more + PADDING);
        }
    }

    @Test
    void compactIsTheSmallestFile() throws IOException {
        assertThat(openGround().compact(true).write(Scratch.file()).counts())
                .isEqualTo(openGround().budget(0).write(Scratch.file()).counts());
    }

    private static IndexBuilder openGround() {
        return TestGrid.square(new Random(1), 60, 60).builder();
    }

    /** From (11, 0) to (20, 5), an access node once took a node in another branch of the tree for one of its heads. */
    @Test
    void accessNodesInSeveralBranchesKeepTheirOwnPaths() throws IOException {
        TestGrid drawn = TestGrid.of("""
                @.....@.....@....@.@....
                .@..@....@.@...@...@..@@
                ..@..............@.....@
                ......@@.........@@.....
                .........@....@...@@...@
                .@@..@@.........@@...@.@
                ........@...@........@@.
                @@.....@.......@...@.@..
                .........@.@..@...@...@.
                .........@@..@..........
                ..@...@.@.........@....@
                @...@..........@........
                """);
        TestGrid grid = new TestGrid(drawn.width(), drawn.height(), drawn.costs(), 4, false, false);
        for (int budget = 15_000; budget < 18_000; budget += 100)
            GridCheck.everything(grid, grid.builder().budget(budget), 11);
    }

    private static String bought(IndexBuilder builder) throws IOException {
        try (RouteIndex index = Scratch.open(builder)) {
            return index.info().notes().get("bought");
        }
    }

    @Test
    void customizingKeepsTheBudget() throws IOException {
        Path built = Scratch.write(Scratch.town(36).builder().budget(100_000));
        try (RouteIndex index = Scratch.open(IndexBuilder.customizing(built, new Changes().setCost(5, 5, 0)))) {
            assertThat(index.info().bytes()).isBetween(90_000L, 100_000L);
            assertThat(index.info().notes()).containsEntry("budget", "100000");
        }
    }

    /** With eight decimals, an arc of 10⁹ weighs more than a label holds, and three of 2 × 10⁸ nearly as much. */
    @ParameterizedTest
    @CsvSource({"1e9, false", "2e8, true"})
    void aGraphWithVastWeightsIsExact(double heavy, boolean getsLabels) throws IOException {
        Graph graph = new Graph();
        for (int node = 0; node < 100; node++)
            graph.addArc(node, node + 1, node % 40 == 0 ? heavy : 1).addArc(node + 1, node, 1e-8);
        boolean gotLabels = false;
        for (int budget = 6000; budget < 20_000; budget += 1000) {
            try (RouteIndex index = Scratch.open(IndexBuilder.fromGraph(graph).budget(budget))) {
                assertThat(index.router().distance(index.node(0), index.node(100)))
                        .isEqualTo(3 * heavy + 97);
                assertThat(index.router().distance(index.node(100), index.node(0)))
                        .isEqualTo(1e-6);
                gotLabels |= index.info().notes().get("bought").startsWith("labels");
            }
        }
        assertThat(gotLabels).isEqualTo(getsLabels);
    }

    @Test
    void everyStageOfABuildSaysHowFarItIs() throws IOException {
        Map<String, Double> reached = new LinkedHashMap<>();
        TestGrid.square(new Random(1), 60, 60)
                .builder()
                .progress((stage, done) -> reached.merge(stage, done, Math::max))
                .write(Scratch.file());
        assertThat(List.of(
                        "finding nodes",
                        "finding edges",
                        "picking hubs",
                        "ordering",
                        "contracting",
                        "counting turns",
                        "listing paths",
                        "placing landmarks",
                        "listing branches",
                        "labelling"))
                .allSatisfy(stage -> assertThat(reached.get(stage)).as(stage).isGreaterThan(0.5));
    }
}
