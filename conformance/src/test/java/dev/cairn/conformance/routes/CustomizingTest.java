package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Changes;
import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.InputException;
import dev.cairn.builder.NodeOrder;
import dev.cairn.builder.Turns;
import dev.cairn.conformance.oracle.Drawing;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGraph;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CustomizingTest {
    @TempDir
    Path folder;

    @Property(tries = 120, seed = "8")
    void changesToAGraphAddUp(@ForAll Random random, @ForAll boolean located) throws IOException {
        TestGraph graph = TestGraph.random(random, 30, located);
        int nodes = graph.ids().length;
        int[] arcs = IntStream.range(0, nodes * nodes)
                .filter(arc -> Double.isFinite(graph.arcs()[arc / nodes][arc % nodes]))
                .toArray();
        Path file = Scratch.write(IndexBuilder.fromGraph(graph.graph()).kind(IndexKind.CCH));
        for (int round = 0; round < 3 && arcs.length > 0; round++) {
            Changes changes = new Changes();
            for (int arc : random.ints(random.nextBoolean() ? 2 : 20, 0, arcs.length)
                    .map(i -> arcs[i])
                    .toArray()) {
                int weight = random.nextInt(20) - 5;
                graph.arcs()[arc / nodes][arc % nodes] = weight < 0 ? Double.POSITIVE_INFINITY : weight;
                if (weight < 0) changes.closeArc(graph.ids()[arc / nodes], graph.ids()[arc % nodes]);
                else changes.setWeight(graph.ids()[arc / nodes], graph.ids()[arc % nodes], weight);
            }
            IndexBuilder.customizing(file, changes).write(file);
            graph.check(file);
        }
    }

    @Property(tries = 50, seed = "9")
    void cellsCloseAndOpenAgain(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.random(random, 9).withRandomRules(random);
        int[] open = IntStream.range(0, grid.costs().length)
                .filter(cell -> grid.costs()[cell] > 0)
                .toArray();
        Path file = Scratch.write(grid.builder().kind(IndexKind.CCH));
        for (int round = 0; round < 3; round++) {
            Changes changes = new Changes();
            for (int cell : random.ints(random.nextBoolean() ? 1 : 12, 0, open.length)
                    .map(i -> open[i])
                    .toArray()) {
                grid.costs()[cell] = random.nextInt(3);
                changes.setCost(cell % grid.width(), cell / grid.width(), grid.costs()[cell]);
            }
            GridCheck.everything(grid, IndexBuilder.customizing(file, changes), 1);
            IndexBuilder.customizing(file, changes).write(file);
        }
    }

    /** Closing an arc makes an undirected graph directed, and opening it makes it undirected again. */
    @Property(tries = 60, seed = "12")
    void oneDirectionOfATwoWayGraphClosesAndOpensAgain(@ForAll Random random) throws IOException {
        int nodes = 3 + random.nextInt(12);
        TestGraph graph = TestGraph.twoWayRing(nodes);
        Path file = Scratch.write(IndexBuilder.fromGraph(graph.graph()).kind(IndexKind.CCH));
        int from = random.nextInt(nodes);
        int to = Math.floorMod(from + (random.nextBoolean() ? 1 : -1), nodes);
        IndexBuilder.customizing(
                        file,
                        random.nextBoolean() ? new Changes().closeArc(from, to) : new Changes().setWeight(from, to, 9))
                .write(file);
        IndexBuilder.customizing(file, new Changes().setWeight(from, to, 1)).write(file);
        graph.check(file);
    }

    @Test
    void saysThatItsInputIsNoLongerTheWholeStory() throws IOException {
        Path file = Scratch.write(IndexBuilder.fromFile(Path.of("src/test/resources/inputs/yard.map"))
                .kind(IndexKind.CCH));
        try (RouteIndex built = RouteIndex.open(file);
                RouteIndex changed = Scratch.open(IndexBuilder.customizing(file, new Changes().setCost(0, 0, 2)))) {
            assertThat(built.info().notes()).containsKey("input_sha256").doesNotContainKey("customized_since_input");
            assertThat(changed.info().notes())
                    .containsAllEntriesOf(built.info().notes())
                    .containsEntry("customized_since_input", "true");
        }
    }

    @Test
    void noChangeGivesTheSameFileForEveryKindAndOption() throws IOException {
        Map<String, IndexBuilder> samples = Samples.all();
        samples.put(
                "greedy",
                Samples.GRID.builder().order(NodeOrder.GREEDY).radius(0.5).turns(Turns.ANGLE));
        samples.put(
                "forward",
                Samples.GRID.builder().kind(IndexKind.CH).forward(true).order(NodeOrder.DISSECTION));
        // These would note that they are no longer their input.
        samples.keySet().removeIf(name -> name.startsWith("ro"));

        for (Map.Entry<String, IndexBuilder> sample : samples.entrySet()) {
            Path file = Scratch.write(sample.getValue());
            assertThat(Scratch.write(IndexBuilder.customizing(file, new Changes())))
                    .as(sample.getKey())
                    .hasSameBinaryContentAs(file);
        }
    }

    @Test
    void oneChangeRedoesLittleAndCanBeUndone() throws IOException {
        Path file = Scratch.write(Scratch.town(60).builder().moves(4).kind(IndexKind.CCH));
        List<String> notices = new ArrayList<>();
        Path closed = Scratch.write(
                IndexBuilder.customizing(file, new Changes().setCost(0, 0, 0)).progress(Scratch.notices(notices::add)));
        assertThat(notices).singleElement().asString().matches("worked out \\d\\d? of \\d{4} nodes again");
        assertThat(Scratch.write(IndexBuilder.customizing(closed, new Changes().setCost(0, 0, 1))))
                .hasSameBinaryContentAs(file);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"from,to,weight|1,2,closed|1,3,9;9", "1 2 1;8", "p sp 3 4|a 1 2 1|a 2 3 1|a 1 3 9|a 1 3 1;1"})
    void readsChangesAndLeavesOldReadersAlone(String text, double length) throws IOException {
        Path file = triangle();
        try (RouteIndex before = RouteIndex.open(file)) {
            IndexBuilder.customizing(file, changes(text)).write(file);
            try (RouteIndex after = RouteIndex.open(file)) {
                assertThat(after.router().distance(after.node(1), after.node(3)))
                        .isEqualTo(length);
            }
            assertThat(before.router().distance(before.node(1), before.node(3))).isEqualTo(12);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 2 1|2 1 1;changes:2: the index never had an arc from 2 to 1",
                "1 2 shut;changes:1:",
                "p sp 3 1|a 1 2 1;it lacks the arc from 1 to 3"
            })
    void refusesABadChangeAndKeepsTheFile(String text, String message) throws IOException {
        Path file = triangle();
        IndexBuilder builder = IndexBuilder.customizing(file, changes(text));
        assertThatThrownBy(() -> builder.write(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(file).hasSameBinaryContentAs(triangle());
    }

    @Test
    void refusesWhatAKindCannotHold() throws IOException {
        Path grid = Scratch.write(TestGrid.of(".@").builder().kind(IndexKind.CCH));
        Changes opening = changes("height 1|width 2|map|..");
        assertThatThrownBy(() -> Scratch.write(IndexBuilder.customizing(grid, opening)))
                .hasMessageContaining("1,0 was blocked when the index was built");
        Path subgoals = Scratch.write(TestGrid.of("..").builder().kind(IndexKind.CH_SG));
        assertThatThrownBy(() -> Scratch.write(IndexBuilder.customizing(subgoals, new Changes().setCost(0, 0, 2))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ch-sg cannot hold a cost above 1");
    }

    @Test
    void aChangeAfterAWholeGraphCountsEvenIfItRestoresTheOldWeight() throws IOException {
        Changes changes = changes("p sp 3 3|a 1 2 1|a 2 3 1.5|a 1 3 9").setWeight(1, 2, 5);
        try (RouteIndex index = Scratch.open(IndexBuilder.customizing(triangle(), changes))) {
            assertThat(index.router().distance(index.node(1), index.node(3))).isEqualTo(6.5);
        }
    }

    @Test
    void aChangeAfterAWholeGridCountsEvenIfItRestoresTheOldCost() throws IOException {
        Changes changes = changes("height 1|width 4|map|.@@.").setCost(1, 0, 1);
        assertThat(Drawing.of(IndexBuilder.customizing(
                        Scratch.write(TestGrid.of("....").builder()), changes)))
                .isEqualTo("..@.");
    }

    @Test
    void aCustomizableGridBlamesTheRowThatOpensAWall() throws IOException {
        Path grid = Scratch.write(TestGrid.of("...@.").builder().kind(IndexKind.CCH));
        Changes opening = changes("x,y,cost|3,0,1|0,0,2");
        assertThatThrownBy(() -> Scratch.write(IndexBuilder.customizing(grid, opening)))
                .hasMessageContaining("changes:2: the cell 3,0 was blocked");
    }

    @Test
    void closingAnArcOfRoadsIsASpeedOfZeroAsInAnOverlay() throws IOException {
        Path town = Scratch.write(IndexBuilder.fromFile(Path.of("src/test/resources/inputs/town.osm")));
        assertThat(Scratch.write(IndexBuilder.customizing(town, new Changes().closeArc(1, 2))))
                .hasSameBinaryContentAs(Scratch.write(IndexBuilder.customizing(town, new Changes().setSpeed(1, 2, 0))));
    }

    private static Path triangle() throws IOException {
        return Scratch.write(IndexBuilder.fromGraph(
                        new Graph().addArc(1, 2, 5).addArc(2, 3, 7).addArc(1, 3, 20))
                .kind(IndexKind.CCH));
    }

    private Changes changes(String text) throws IOException {
        return new Changes().addFile(Files.writeString(folder.resolve("changes"), text.replace('|', '\n')));
    }
}
