package dev.cairn.conformance.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.InputException;
import dev.cairn.builder.NodeOrder;
import dev.cairn.builder.Turns;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
    private static final TestGrid AISLE = TestGrid.of("...");

    @TempDir
    Path folder;

    @Property(tries = 120, seed = "32")
    void turnsStayFewestOnADirectedGrid(@ForAll Random random) throws IOException {
        TestGrid plain = TestGrid.random(random, 13);
        TestGrid grid = (random.nextBoolean() ? plain : plain.withRandomRules(random)).withRandomLinks(random);
        IndexBuilder builder = random.nextInt(4) == 0 ? grid.builder() : grid.builderWithHall();
        if (random.nextInt(5) == 0) builder.order(NodeOrder.GREEDY);
        try (RouteIndex index = Scratch.open(builder.labels(random.nextBoolean()))) {
            new GridCheck(grid, index, index.router(), true).sample(random, 12, 60);
            GridCheck.assertMatrixIsPairwise(
                    index, random.ints(10, 0, grid.costs().length).toArray());
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyKindKeepsThemThroughChangesOrRefuses(IndexKind kind) throws IOException {
        Random random = new Random(kind.toString().hashCode());
        TestGrid grid = TestGrid.random(random, 9, 9, 15).withRandomLinks(random);
        if (!kind.toString().matches("turns.*|ch|ch-m|cch")) {
            assertThatThrownBy(() -> Scratch.write(grid.builder().kind(kind)))
                    .hasMessageContaining("cannot hold one-way steps");
            return;
        }
        Path file = Scratch.write(grid.builder().kind(kind));
        GridCheck.everything(grid, file, 3);
        grid.costs()[40] = 0;
        GridCheck.everything(grid, IndexBuilder.customizing(file, new Changes().setCost(4, 4, 0)), 3);
    }

    @Test
    void aTurnOfMoreThanARightAngleCountsInFull() throws IOException {
        IndexBuilder builder =
                IndexBuilder.fromGrid(2, 2, (x, y) -> true).turns(Turns.ANGLE).closeStep(0, 0, 1, 0);
        try (RouteIndex index = Scratch.open(builder)) {
            Route route = new Route();
            index.router().route(index.cell(0, 0), index.cell(1, 0), route);
            assertThat(route.length()).isEqualTo(1 + Math.sqrt(2));
            assertThat(route.turns()).isEqualTo(1.5);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 0 1 0 closed",
                "from_x,from_y,to_x,to_y,cost\r\n2,0,1,0,closed\r\n0,0,1,0,open\r\n",
                "\uFEFFclosed;to_x;to_y;from_x;from_y\nTRUE;1;0;2;0\nFALSE;1;0;0;0\n1;1;0;2;0\n0;2;0;1;0",
                "from_x\tfrom_y\tto_x\tto_y\tclosed\n2\t0\t1\t0\tclosed\n2\t0\t1\t0\tClosed"
            })
    void aTableGivesTheSameFileAsTheApi(String table) throws IOException {
        assertThat(Scratch.write(withTable(table)))
                .hasSameBinaryContentAs(Scratch.write(AISLE.builder().closeStep(2, 0, 1, 0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 0 2 0 closed|links.txt:1: a step joins two neighbours",
                "2 0 3 0 closed|to_x",
                "0 0 1 0 0|closed or open, not '0'",
                "0 0 1 0 closed/0 0 1 0 open|links.txt:2: an earlier row has closed",
                "0 0 1 0|from_x from_y to_x to_y closed"
            })
    void aBadRowIsRefused(String table, String message) {
        assertThatThrownBy(() -> Scratch.write(withTable(table.replace('/', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private IndexBuilder withTable(String table) throws IOException {
        return AISLE.builder().links(Files.writeString(folder.resolve("links.txt"), table));
    }
}
