package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.InputException;
import dev.cairn.builder.NodeOrder;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGraph;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphTest {
    @TempDir
    Path folder;

    @Property(tries = 400, seed = "3")
    void matchesTheOracle(@ForAll Random random, @ForAll NodeOrder order, @ForAll boolean located) throws IOException {
        TestGraph graph = TestGraph.random(random, 40, located);
        graph.check(Scratch.write(IndexBuilder.fromGraph(graph.graph())
                .order(order)
                .kind(random.nextBoolean() ? IndexKind.CH : IndexKind.CH_M)));
    }

    /** Arcs of weight zero scale the weights up, until the top bits of a long shortcut need a section of their own. */
    @ParameterizedTest
    @EnumSource
    void keepsWeightsThatFillALong(NodeOrder order) throws IOException {
        int pairs = 20_000;
        Graph chain = new Graph();
        for (long i = 0; i < pairs; i++)
            chain.addArc(2 * i, 2 * i + 1, Integer.MAX_VALUE).addArc(2 * i + 1, 2 * i + 2, 0);
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGraph(chain).order(order))) {
            Route route = new Route();
            index.router().route(index.node(0), index.node(2L * pairs), route);
            assertThat(route.length()).isEqualTo((double) pairs * Integer.MAX_VALUE);
            assertThat(route.size()).isEqualTo(2 * pairs + 1);
            if (order == NodeOrder.GREEDY) assertThat(index.info().sections()).containsKey("up_weight_tops");
        }
    }

    @Test
    void fillsAMatrixWithMoreTargetsThanOneBlock() throws IOException {
        Graph ring = new Graph();
        for (int i = 0; i < 5000; i++) ring.addArc(i, (i + 1) % 5000, 2);
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGraph(ring))) {
            double[] row = new double[5000];
            index.router()
                    .distances(
                            index.node(0),
                            LongStream.range(0, 5000).mapToInt(index::node).toArray(),
                            row);
            assertThat(row)
                    .isEqualTo(IntStream.range(0, 5000).mapToDouble(i -> 2 * i).toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p sp 3 2|a 1 2 5|a 2 3 7",
                "c from zero|p sp 3 2|a 0 1 5|a 1 2 7",
                "a 7 9 5|a 9 4000000000 7",
                "My roads||P SP 3 2|A\t1\t2\t5|c||a 2 3 7 "
            })
    void readsDimacsInItsDialects(String text) throws IOException {
        List<String> ids = Pattern.compile("(?i)a\\s(\\d+)\\s(\\d+)")
                .matcher(text)
                .results()
                .flatMap(arc -> Stream.of(arc.group(1), arc.group(2)))
                .toList();
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(write("in.gr", text)))) {
            assertThat(index.router()
                            .distance(index.node(Long.parseLong(ids.get(0))), index.node(Long.parseLong(ids.get(3)))))
                    .isEqualTo(12);
            assertThat(index.status(index.node(5))).isEqualTo(Status.OUTSIDE);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "p sp 2 2|a 1 2 1;in.gr:2: the file ends after 1 arcs",
                "p sp 2 1|a 1 2 1|a 2 1 1;in.gr:3: the arcs go on",
                "p sp 2 1|a 1 3 1;in.gr:2: node 3 is out of range",
                "p sp 2 1|a 0 2 1;in.gr:2: node 2 is out of range",
                "p sp 2 1|a 1 2 -1;in.gr:2: the weight is '-1'",
                "p sp 2 1|a 1 2 2147483648;must be from 0 to 2147483647",
                "p sp 2 1|a 1 2;in.gr:2: the line has 3 fields",
                "p sp 2000000000 1;in.gr:1: the number of nodes",
                "p aux sp co 2|v 1 0 0;these are coordinates"
            })
    void namesTheFaultOfADimacsFile(String text, String message) throws IOException {
        IndexBuilder builder = IndexBuilder.fromFile(write("in.gr", text));
        assertThatThrownBy(() -> Scratch.write(builder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesCoordinatesThatMissANode() throws IOException {
        IndexBuilder builder = IndexBuilder.fromFile(write("in.gr", "a 1 2 1")).coordinates(write("in.co", "v 1 0 0"));
        assertThatThrownBy(() -> Scratch.write(builder)).hasMessageContaining("in.co: node 2 has no coordinates");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
    }
}
