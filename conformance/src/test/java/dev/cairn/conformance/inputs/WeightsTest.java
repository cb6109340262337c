package dev.cairn.conformance.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.Changes;
import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.InputException;
import dev.cairn.conformance.oracle.Drawing;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGraph;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fractions, and tables of changes. In a text, a bar ends a line. */
class WeightsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "source,target,weight|0,1,1|1,2,1! 0! 2! 2",
                "source,target,cost,reverse_cost|1,2,0.1,5|2,3,0.2,-1! 1! 3! 0.3",
                "source,target,cost,reverse_cost|1,2,0.1,5|2,3,0.2,-1! 3! 1! Infinity",
                "id,source,target,cost,reverse_cost|9,1,2,-1,1.9E+03! 2! 1! 1900",
                "from_stop,to_stop,cost|0,1,1|1,0,1! 1! 0! 1",
                "a,b,weight|0,1,1|1,2,1! 0! 2! 2",
                "Roads|Target;Source;Weight|2.0;1;1,5! 1! 2! 1.5",
                "p sp 3 2|a 1 2 2147483646.999|a 2 3 0.001! 1! 3! 2147483647"
            })
    void readsAGraphAndAddsItsWeightsExactly(String text, long from, long to, double length) throws IOException {
        assertThat(length(IndexBuilder.fromFile(write(text)), from, to)).isEqualTo(length);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "source,target,weight|1,2,-1! :2: the weight is '-1'",
                "source,target,cost,reverse_cost|1,2,1,! :2: the row has no reverse_cost",
                "s 1 2 5|a 2 3 7! :1: the line begins with 's'"
            })
    void namesTheFault(String text, String message) {
        assertThatThrownBy(() -> Scratch.write(IndexBuilder.fromFile(write(text))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The oracle counts in thousandths, which are whole. */
    @Property(tries = 60, seed = "19")
    void fractionsAddUpAsIntegersDo(@ForAll Random random) throws IOException {
        TestGraph whole = TestGraph.twoWayRing(3 + random.nextInt(20));
        int nodes = whole.ids().length;
        Graph graph = new Graph();
        for (int from = 0; from < nodes; from++) {
            for (int to : new int[] {(from + 1) % nodes, (from + nodes - 1) % nodes})
                graph.addArc(from, to, (whole.arcs()[from][to] = 100 * random.nextInt(30)) / 1000);
        }
        int changed = random.nextInt(nodes - 1);
        whole.arcs()[changed][changed + 1] = random.nextInt(3000);
        IndexBuilder finer = IndexBuilder.customizing(
                Scratch.write(IndexBuilder.fromGraph(graph).kind(IndexKind.CCH)),
                new Changes().setWeight(changed, changed + 1, whole.arcs()[changed][changed + 1] / 1000));
        TestGraph.shorten(whole.arcs());
        try (RouteIndex index = Scratch.open(finer)) {
            for (int pair = 0; pair < nodes * nodes; pair++)
                assertThat(index.router().distance(index.node(pair / nodes), index.node(pair % nodes)))
                        .isEqualTo(whole.arcs()[pair / nodes][pair % nodes] / 1000);
        }
    }

    /** Every path is within its arcs' errors of the sum of the doubles, also after changes that are doubles too. */
    @Property(tries = 40, seed = "20")
    void plainDoublesAreRoundedOnlyAsFarAsTheNoticeSays(@ForAll Random random) throws IOException {
        double size = Math.pow(10, random.nextInt(15) - 7);
        double[] weights =
                random.doubles(40).map(share -> share < 0.1 ? 0 : size * share).toArray();
        Graph chain = new Graph();
        for (int node = 0; node < weights.length; node++) chain.addArc(node, node + 1, weights[node]);
        List<String> notices = new ArrayList<>();
        Path file = Scratch.write(IndexBuilder.fromGraph(chain)
                .kind(random.nextBoolean() ? IndexKind.CCH : IndexKind.CH)
                .progress(Scratch.notices(notices::add)));
        double error = Double.parseDouble(notices.get(0).replaceFirst(".*the largest error is ", ""));
        assertThat(error).isLessThan(Math.max(1e-18, size * 1e-8));
        Offset<Double> close = within(80 * error + size * 1e-12);
        try (RouteIndex index = RouteIndex.open(file)) {
            assertThat(index.router().distance(index.node(0), index.node(40)))
                    .isCloseTo(DoubleStream.of(weights).sum(), close);
            Overlay jams = index.newOverlay();
            for (int node = 0; node < 30; node++)
                jams.setWeight(node, node + 1, weights[node] = 5 * size * random.nextDouble());
            assertThat(index.router().distance(index.node(0), index.node(40), jams))
                    .isCloseTo(DoubleStream.of(weights).sum(), close);
            assertThat(length(IndexBuilder.customizing(file, jams), 0, 40))
                    .isCloseTo(DoubleStream.of(weights).sum(), close);
        }
    }

    @Test
    void aHeavyChangeRoundsTheFineOnesBeforeIt() throws IOException {
        Path file = Scratch.write(IndexBuilder.fromGraph(
                new Graph().addArc(1, 2, 5).addArc(2, 3, 5).addArc(1, 3, 9)));
        List<String> notices = new ArrayList<>();
        assertThat(length(
                        IndexBuilder.customizing(
                                        file, new Changes().addFile(write("1,2,0.3333333333333333|1,3,2000000000")))
                                .progress(Scratch.notices(notices::add)),
                        1,
                        3))
                .isEqualTo(5.3333333);
        assertThat(notices).singleElement().asString().endsWith("the largest error is 0.000000034");
        try (RouteIndex index = RouteIndex.open(file)) {
            Overlay overlay = index.newOverlay();
            overlay.setWeight(1, 2, 1 / 3.0);
            overlay.setWeight(1, 3, 2_000_000_000);
            assertThat(index.router().distance(index.node(1), index.node(3), overlay.snapshot()))
                    .isEqualTo(5.3333333);
            assertThat(index.router().distance(index.node(1), index.node(3), overlay))
                    .isEqualTo(5.3333333);
        }
    }

    @Test
    void aTwoWayChangeHoldsBothWaysAndMayBeVeryHeavy() throws IOException {
        Path file = Scratch.write(IndexBuilder.fromFile(Path.of("src/test/resources/inputs/streets.csv")));
        assertThat(length(
                        IndexBuilder.customizing(
                                file, new Changes().addFile(write("u,v,oneway,length|1,2,no,99999999"))),
                        2,
                        1))
                .isEqualTo(99_999_999);
    }

    @Test
    void theLastOfTwoChangesHoldsAndSaysSo() throws IOException {
        List<String> notices = new ArrayList<>();
        Path index = Scratch.write(
                IndexBuilder.fromGraph(new Graph().addArc(1, 2, 5)).kind(IndexKind.CCH));
        assertThat(length(
                        IndexBuilder.customizing(index, new Changes().addFile(write("1,2,10|1.0,2,50.5")))
                                .progress(Scratch.notices(notices::add)),
                        1,
                        2))
                .isEqualTo(50.5);
        assertThat(notices).anyMatch(notice -> notice.contains(":2: this row replaces line 1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "x,y,cost|1,0,0! .@..|....",
                "row;col;cost|0;1;closed! .@..|....",
                "i,j,cost|1,0,0! .@..|....",
                "1 0 0|3 1 0! .@..|...@",
                "0,1,0,0|0,0,0,0! .@..|...."
            })
    void aGridTakesATableOfCellsOrAWholeMap(String text, String cells) throws IOException {
        Path index = Scratch.write(TestGrid.of("....\n....").builder().kind(IndexKind.CCH));
        assertThat(Drawing.of(IndexBuilder.customizing(index, new Changes().addFile(write(text)))))
                .isEqualTo(cells);
    }

    private static double length(IndexBuilder builder, long from, long to) throws IOException {
        try (RouteIndex index = Scratch.open(builder)) {
            return index.router().distance(index.node(from), index.node(to));
        }
    }

    private static Path write(String text) throws IOException {
        return Files.writeString(Scratch.file(), text.replace('|', '\n'));
    }
}
