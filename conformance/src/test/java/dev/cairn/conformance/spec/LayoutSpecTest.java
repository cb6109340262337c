package dev.cairn.conformance.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.NodeOrder;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGraph;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The builder's files against {@link SpecReader}, and that against the oracles. */
class LayoutSpecTest {
    @Test
    void describesEverySectionAndParameter() {
        for (Section section : Section.values())
            assertThat(Spec.number(section.label())).isEqualTo(section.id());
        for (Parameter parameter : Parameter.values())
            assertThat(Spec.number(parameter.name().toLowerCase(Locale.ROOT))).isEqualTo(parameter.position());
    }

    @Test
    void describesEveryNoteAndCount() throws IOException {
        for (IndexBuilder sample : Samples.all().values()) {
            SpecFile file = new SpecFile(Scratch.write(sample));
            assertThat(Stream.concat(file.keys("notes").stream(), file.keys("counts").stream()))
                    .allSatisfy(key -> assertThat(Spec.TEXT)
                            .contains("`"
                                    + key.replaceFirst("^(found_by_).*", "$1…")
                                            .replaceFirst("^level_\\d.*", "level_N_…")
                                    + "`"));
        }
    }

    @Test
    void theWorkedExampleIsTrue() throws IOException {
        SpecFile file = new SpecFile(Path.of("src/test/resources/format-1/worked-example.cairn"));
        assertThat(Pattern.compile("(?m)^\\| `(\\w+)` \\| ([\\dx ]+) \\|$")
                        .matcher(Spec.TEXT)
                        .results())
                .hasSize(9)
                .allSatisfy(row -> assertThat(file.section(row.group(1)))
                        .isEqualTo(Stream.of(row.group(2).split(" ", -1))
                                .mapToLong(Long::decode)
                                .toArray()));
        assertThat(new SpecReader(file).answer(11, 13)).isEqualTo(new SpecReader.Answer(10, 4));
    }

    @Property(tries = 120, seed = "15")
    void givesLengthsAndFewestTurnsFromTheDefaultGridIndex(@ForAll Random random) throws IOException {
        TestGrid plain = TestGrid.random(random, 12);
        TestGrid grid = random.nextBoolean() ? plain.withRandomRules(random) : plain;
        if (!grid.angle() && random.nextInt(3) == 0) grid = grid.withRandomLinks(random);
        IndexBuilder builder = random.nextInt(3) == 0 ? grid.builder() : grid.builderWithHall();
        check(grid, random.nextInt(3) == 0 ? builder.compact(true) : builder.labels(random.nextBoolean()), true, 1);
    }

    @Property(tries = 4, seed = "19")
    void listsTheSeedsAsBranches(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.square(random, 18 + random.nextInt(20), 18 + random.nextInt(20));
        SpecFile file = new SpecFile(Scratch.write(grid.builder()));
        SpecPlaces places = new SpecPlaces(file);
        assertThat(file.has("branches")).isTrue();
        IntStream.range(0, grid.costs().length)
                .filter(places::isOpen)
                .forEach(cell -> assertThat(new SpecBranches(file).seeds(cell))
                        .containsAll(places.seeds(cell).stream()
                                .filter(seed -> seed.leg().size() == 2)
                                .toList())
                        .isSubsetOf(places.seeds(cell)));
    }

    @Test
    void landmarksGiveTheirDistances() throws IOException {
        TestGrid grid = TestGrid.of("""
                .....9...
                .33@.9.@.
                ..3@...@.
                """);
        SpecFile file = new SpecFile(Scratch.write(grid.builderWithHall()));
        int nodes = (int) file.parameter("nodes");
        double unit = Math.scalb(1.0, (int) file.parameter("landmark_shift"))
                / file.parameter("straight_weight")
                / file.parameter("cost_divisor");
        for (int landmark = 0; landmark < 16; landmark++) {
            int word = landmark / 4;
            int shift = landmark % 4 * 16;
            IntToLongFunction distance = node -> file.section("landmarks")[4 * node + word] >>> shift & 0xFFFF;
            int own = IntStream.range(0, nodes)
                    .filter(node -> distance.applyAsLong(node) == 0)
                    .findFirst()
                    .orElseThrow();
            double[] truth = grid.from(file.get("node_places", own)).length();
            for (int node = 0; node < nodes; node++)
                assertThat(truth[file.get("node_places", node)] / unit - distance.applyAsLong(node))
                        .isBetween(-0.01, 1.01);
        }
    }

    @Test
    void tilesAndTheTableGiveTheSameRays() throws IOException {
        TestGrid grid = TestGrid.square(new Random(2), 30, 21).withRandomRules(new Random(5));
        SpecPlaces table =
                new SpecPlaces(new SpecFile(Scratch.write(grid.builderWithHall().compact(false))));
        for (int cell = 0; cell < grid.costs().length; cell++) {
            for (int direction = 0; direction < 8; direction += table.spacing())
                assertThat(table.rayByTiles(cell, direction)).isEqualTo(table.ray(cell, direction));
        }
    }

    @Test
    void readsAnOlderCompactFile() throws IOException {
        check(Samples.GRID, Path.of("src/test/resources/format-1/turns-compact.cairn"), true, 1);
    }

    @Test
    void labelsNameTheirHubsAmongTheLabelledNodes() throws IOException {
        SpecFile file = new SpecFile(Scratch.write(Samples.all().get("turns-some-labels")));
        int[] labelled = IntStream.range(0, (int) file.parameter("nodes"))
                .filter(node -> (file.section("labelled_nodes")[node / 32] >> node % 32 & 1) == 1)
                .toArray();
        assertThat(labelled.length).isBetween(10, (int) file.parameter("nodes") - 10);
        for (int hub = 0; hub < labelled.length; hub++) {
            assertThat(labelled).contains(labelled[hub] + file.get("tree_parents", labelled[hub]));
            assertThat(file.get("up_labels", file.get("up_label_offsets", 9L * hub + 8)))
                    .isEqualTo(hub);
        }
    }

    @Test
    void followsRaysThatAreLongerThanAByte() throws IOException {
        TestGrid grid = TestGrid.of(".".repeat(270) + "\n" + "@".repeat(260) + ".".repeat(10) + "\n" + ".".repeat(270));
        check(grid, grid.builder(), true, 135);
    }

    @Property(tries = 30, seed = "16")
    void givesLengthsFromChOnAGrid(@ForAll Random random, @ForAll NodeOrder order) throws IOException {
        TestGrid grid = TestGrid.random(random, 9).withRandomRules(random);
        check(grid, grid.builder().kind(IndexKind.CH).order(order), false, 1);
    }

    private static void check(TestGrid grid, IndexBuilder builder, boolean withTurns, int everyNthSource)
            throws IOException {
        check(grid, Scratch.write(builder), withTurns, everyNthSource);
    }

    private static void check(TestGrid grid, Path file, boolean withTurns, int everyNthSource) throws IOException {
        SpecReader reader = new SpecReader(new SpecFile(file));
        for (int from = 0; from < grid.costs().length; from += everyNthSource) {
            TestGrid.Truth truth = grid.from(from);
            for (int to = 0; to < grid.costs().length; to++) {
                SpecReader.Answer answer = reader.answer(from, to);
                double length = grid.costs()[from] == 0 ? Double.POSITIVE_INFINITY : truth.length()[to];
                if (GridCheck.differ(answer.length(), length)
                        || (withTurns && Double.isFinite(length) && answer.turns() != truth.turns()[to]))
                    fail("cell %d to cell %d: %s, with %s", from, to, answer, grid);
            }
        }
    }

    @Property(tries = 60, seed = "17")
    void givesLengthsFromChOnAGraph(@ForAll Random random, @ForAll NodeOrder order) throws IOException {
        TestGraph graph = TestGraph.random(random, 25, false);
        SpecReader reader = new SpecReader(
                new SpecFile(Scratch.write(IndexBuilder.fromGraph(graph.graph()).order(order))));
        double[][] truth = graph.arcs();
        TestGraph.shorten(truth);
        for (int from = 0; from < truth.length; from++) {
            for (int to = 0; to < truth.length; to++)
                assertThat(reader.answer(from, to).length()).isEqualTo(truth[from][to]);
        }
    }

    @Test
    void givesLengthsWithFractions() throws IOException {
        Path file = Scratch.write(
                IndexBuilder.fromGraph(new Graph().addArc(0, 1, 0.1).addArc(1, 2, 0.02)));
        assertThat(new SpecReader(new SpecFile(file)).answer(0, 2).length()).isEqualTo(0.12);
    }

    @Test
    void unpacksEveryEdgeToAPathOfItsWeight() throws IOException {
        SpecFile file = new SpecFile(Scratch.write(Scratch.town(20).builder()));
        SpecPlaces places = new SpecPlaces(file);
        SpecEdges edges = new SpecEdges(file, "up");
        for (int tail = 0; tail < file.parameter("nodes"); tail++) {
            for (int edge : edges.of(tail).toArray()) {
                List<SpecPlaces.Segment> path = edges.steps(edge).stream()
                        .map(run -> new SpecPlaces.Segment(run & 7, run >> 3))
                        .toList();
                assertThat(file.get("node_places", tail)
                                + path.stream()
                                        .mapToInt(one -> one.steps() * places.stride(one.direction()))
                                        .sum())
                        .isEqualTo(file.get("node_places", edges.head(tail, edge)));
                assertThat(places.weight(path)).isEqualTo(edges.weight(edge));
            }
        }
    }

    @Property(tries = 30, seed = "18")
    void unpacksMidpointsToArcs(@ForAll Random random) throws IOException {
        TestGraph graph = TestGraph.random(random, 25, false);
        SpecFile file =
                new SpecFile(Scratch.write(IndexBuilder.fromGraph(graph.graph()).kind(IndexKind.CH_M)));
        SpecEdges edges = new SpecEdges(file, "up");
        for (int tail = 0; tail < file.parameter("nodes"); tail++) {
            for (int edge : edges.of(tail).toArray()) {
                int[] path = IntStream.concat(IntStream.of(tail), SpecEdges.unpack(file, tail, edges.head(tail, edge)))
                        .map(node -> file.get("node_places", node))
                        .toArray();
                assertThat(IntStream.range(1, path.length)
                                .mapToDouble(i -> graph.arcs()[path[i - 1]][path[i]])
                                .sum())
                        .isEqualTo((double) Math.floorDiv(edges.weight(edge), file.parameter("straight_weight")));
            }
        }
    }
}
