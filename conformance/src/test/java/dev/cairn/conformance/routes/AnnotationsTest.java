package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.NodeOrder;
import dev.cairn.builder.internal.output.annotate.Forecast;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGraph;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Search;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnnotationsTest {
    @Property(tries = 250, seed = "4")
    void boxesKeepShortestPathsOnGraphs(@ForAll Random random, @ForAll NodeOrder order) throws IOException {
        TestGraph graph = TestGraph.random(random, 36, true);
        graph.check(
                Scratch.write(IndexBuilder.fromGraph(graph.graph()).order(order).boxes(50 * random.nextInt(3))));
    }

    @Property(tries = 250, seed = "5")
    void labelsKeepShortestPathsOnGraphs(@ForAll Random random, @ForAll NodeOrder order) throws IOException {
        TestGraph graph = TestGraph.random(random, 36, false);
        graph.check(Scratch.write(
                IndexBuilder.fromGraph(graph.graph()).order(order).labels(true).forward(true)));
    }

    /** On a grid nearly every pair has many shortest paths. */
    @Property(tries = 60, seed = "6")
    void boxesKeepAWholePathWhereLengthsTie(@ForAll Random random, @ForAll NodeOrder order) throws IOException {
        TestGrid grid = TestGrid.random(random, 11);
        GridCheck.everything(
                grid,
                grid.builder().kind(IndexKind.CH).order(order).boxes(new int[] {0, 10, 100}[random.nextInt(3)]),
                1);
    }

    @ParameterizedTest
    @EnumSource(names = {"TURNS", "TURNS_CELLS", "CH_SG_R", "CH"})
    void labelsAreExactOnGrids(IndexKind kind) throws IOException {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(41L * seed + kind.toString().hashCode());
            TestGrid grid = TestGrid.random(random, seed < 45 ? 12 : 45);
            GridCheck.everything(grid, grid.builder().kind(kind).labels(true), seed < 45 ? 1 : 101);
        }
    }

    @Test
    void areDeterministicAndAllocateNothing() throws IOException {
        TestGrid town = Scratch.town(36);
        for (IndexBuilder builder : List.of(
                town.builder().labels(true),
                town.builder().kind(IndexKind.CH).labels(true).boxes(10))) {
            GridKindsTest.assertDeterministicAndFreeOfAllocation(builder);
        }
    }

    @Test
    void exactBoxesNarrowTheForwardSearch() throws IOException {
        IndexBuilder builder = Scratch.town(36).builder().kind(IndexKind.CH);
        int plain = expansions(builder.forward(true));
        int closures = expansions(builder.boxes(0));
        assertThat(closures).isLessThan(plain).isGreaterThan(expansions(builder.boxes(100)));
    }

    private static int expansions(IndexBuilder builder) throws IOException {
        try (RouteIndex index = Scratch.open(builder)) {
            Router router = index.newRouter(Search.FORWARD);
            return IntStream.range(0, 600)
                    .map(id -> Double.isFinite(router.distance(index.node(id), index.node(1295 - id)))
                            ? router.expandedCount()
                            : 0)
                    .sum();
        }
    }

    @Test
    void refusesWhatCannotBeAnnotated() {
        assertThatThrownBy(() -> Scratch.write(
                        IndexBuilder.fromGraph(new Graph().addArc(1, 2, 3)).boxes(0)))
                .hasMessageContaining("boxes need the coordinates");
        assertThatThrownBy(() -> Scratch.write(Scratch.town(4).builder().boxes(0)))
                .hasMessageContaining("use ch");
        assertThatThrownBy(() -> Scratch.write(
                        Scratch.town(4).builder().kind(IndexKind.SG).labels(true)))
                .hasMessageContaining("takes no labels");
    }

    @Test
    void announcesALargeAnnotationAndRefusesOneBeyondTheDisk() throws IOException {
        List<String> notices = new ArrayList<>();
        try (IndexWriter file = new IndexWriter(Scratch.file(), notices::add)) {
            Forecast vast = new Forecast("the labels", 1L << 60, 90);
            assertThatThrownBy(() -> vast.announce(file, new Progress((stage, done) -> {}, notices::add)))
                    .hasMessageContaining("MB free; make room");
        }
        assertThat(notices)
                .singleElement()
                .asString()
                .startsWith("the labels will take about 90 s and 1,152,921,504,607 MB");
    }
}
