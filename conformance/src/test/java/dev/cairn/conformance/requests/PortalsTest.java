package dev.cairn.conformance.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.InputException;
import dev.cairn.builder.NodeOrder;
import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.Asker;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortalsTest {
    private static final TestGrid FLOORS = TestGrid.of(".....@.....");

    @TempDir
    Path folder;

    @Property(tries = 120, seed = "47")
    void lengthsStayExactAndTurnsFewest(@ForAll Random random) throws IOException {
        TestGrid grid = randomGrid(random, random.nextInt(8) == 0 ? 45 : 13);
        IndexBuilder builder = random.nextInt(4) == 0 ? grid.builder() : grid.builderWithHall();
        if (random.nextInt(5) == 0) builder.order(NodeOrder.GREEDY);
        if (random.nextInt(4) == 0) builder.compact(true);
        else builder.labels(random.nextBoolean());
        try (RouteIndex index = Scratch.open(builder)) {
            new GridCheck(grid, index, index.router(), true).sample(random, 12, 60);
            GridCheck.assertMatrixIsPairwise(
                    index, random.ints(10, 0, grid.costs().length).toArray());
        }
    }

    @Property(tries = 100, seed = "48")
    void soTheyDoUnderChangesAndOnceThoseAreFoldedIn(@ForAll Random random) throws IOException {
        TestGrid grid = randomGrid(random, random.nextInt(4) == 0 ? 45 : 13);
        Path file = Scratch.write(random.nextInt(4) == 0 ? grid.builder() : grid.builderWithHall());
        try (RouteIndex index = RouteIndex.open(file)) {
            Overlay overlay = index.newOverlay();
            boolean onlyBlocks = random.nextBoolean();
            for (int left = 1 + random.nextInt(8); left > 0; left--) {
                boolean isEnd = !grid.portals().isEmpty() && random.nextInt(4) == 0;
                int cell = isEnd
                        ? grid.portals()
                                .get(random.nextInt(grid.portals().size()))
                                .to()
                        : random.nextInt(grid.costs().length);
                grid.costs()[cell] = onlyBlocks ? 0 : random.nextInt(3);
                overlay.setCost(cell % grid.width(), cell / grid.width(), grid.costs()[cell]);
            }
            new GridCheck(grid, index, new Asker(index.router(), overlay), true).sample(random, 10, 40);
            if (random.nextInt(4) > 0) return;
            try (RouteIndex folded = Scratch.open(IndexBuilder.customizing(file, overlay))) {
                new GridCheck(grid, folded, folded.router(), true).sample(random, 5, 40);
            }
        }
    }

    private static TestGrid randomGrid(Random random, int side) {
        TestGrid grid = random.nextInt(6) == 0 ? TestGrid.square(random, side, side) : TestGrid.random(random, side);
        if (random.nextInt(3) == 0) grid = grid.withRandomRules(random);
        return (random.nextInt(5) == 0 ? grid.withRandomLinks(random) : grid).withRandomPortals(random);
    }

    @Test
    void bothEndsOfEachJumpAreWaypoints() throws IOException {
        try (RouteIndex index =
                Scratch.open(FLOORS.builder().portal(2, 0, 6, 0, 1).portal(6, 0, 8, 0, 1))) {
            Route route = new Route();
            index.router().route(0, 10, route);
            assertThat(IntStream.range(0, route.waypointCount()).map(i -> route.x(route.waypoint(i))))
                    .containsExactly(0, 2, 6, 8, 10);
            assertThat(route.turns()).isZero();
            Overlay overlay = index.newOverlay();
            overlay.setCost(1, 0, 2);
            assertThat(Allocation.ofQueries(index, overlay, 11)).isZero();
        }
    }

    @Test
    void aTableGivesTheSameFileAsTheApiAndTheShortestOfTwoCounts() throws IOException {
        assertThat(Scratch.write(withTable("\uFEFFlength;to_x;to_y;from_x;from_y\r\n10;6;0;4;0\r\n12;6;0;4;0\r\n")))
                .hasSameBinaryContentAs(Scratch.write(FLOORS.builder().portal(4, 0, 6, 0, 10)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 0 4 0 1|portals.txt:1: a portal joins two cells that are not neighbours",
                "0 0 11 0 1|to_x",
                "0 0 9 0 0|length",
                "0 0 9 0 1.5|length",
                "0 0 9 0 1000001|1000000"
            })
    void aBadRowIsRefused(String table, String message) {
        assertThatThrownBy(() -> Scratch.write(withTable(table)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anIndexListsThemWithTheShortestOfEachPair() throws IOException {
        try (RouteIndex index = Scratch.open(
                FLOORS.builder().portal(9, 0, 0, 0, 2).portal(0, 0, 9, 0, 7).portal(0, 0, 9, 0, 4))) {
            List<List<Integer>> portals = new ArrayList<>();
            index.forEachPortal((from, to, length) -> portals.add(List.of(index.x(from), index.x(to), length)));
            assertThat(portals).containsExactly(List.of(0, 9, 4), List.of(9, 0, 2));
        }
    }

    @Test
    void aKindThatCannotHoldThemSaysSoAndSoDoesAnEndInAWall() throws IOException {
        assertThatThrownBy(() ->
                        Scratch.write(FLOORS.builder().portal(0, 0, 9, 0, 1).kind(IndexKind.CH)))
                .hasMessageContaining("cannot hold portals; use turns");
        List<String> notices = new ArrayList<>();
        Scratch.write(FLOORS.builder().portal(0, 0, 5, 0, 1).progress(Scratch.notices(notices::add)));
        assertThat(notices)
                .containsExactly("portals that are shut, as an end is blocked: 1, the first from 0,0 to 5,0");
    }

    private IndexBuilder withTable(String table) throws IOException {
        return FLOORS.builder().portals(Files.writeString(folder.resolve("portals.txt"), table));
    }
}
