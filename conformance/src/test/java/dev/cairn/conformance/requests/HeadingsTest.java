package dev.cairn.conformance.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.Turns;
import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Heading;
import dev.cairn.runtime.Request;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Overlays with headings are in {@code GridOverlayTest}, whose samples have them. */
class HeadingsTest {
    private final Route route = new Route();

    @Property(tries = 150, seed = "31")
    void turnsFromAndToThemAreFewest(@ForAll Random random) throws IOException {
        TestGrid plain = TestGrid.random(random, 16);
        TestGrid grid = random.nextBoolean() ? plain : plain.withRandomRules(random);
        IndexBuilder builder =
                random.nextInt(4) == 0 ? grid.builder().kind(IndexKind.TURNS_CELLS) : grid.builderWithHall();
        try (RouteIndex index = Scratch.open(builder.labels(random.nextBoolean()))) {
            new GridCheck(grid, index, index.router(), true).sample(random, 12, 60);
        }
    }

    /** Both ways round have the same axes, so a hierarchy keeps only one. */
    @ParameterizedTest
    @CsvSource({"N,0", "S,2"})
    void setsOutTheWayItFaces(Heading heading, int row) throws IOException {
        TestGrid grid = TestGrid.of("""
                ...
                .@.
                ...
                """);
        try (RouteIndex index = Scratch.open(grid.builder().kind(IndexKind.TURNS_CELLS))) {
            index.router()
                    .route(
                            new Request()
                                    .from(index.cell(0, 1))
                                    .fromHeading(heading)
                                    .to(index.cell(2, 1)),
                            route);
            assertThat(route.y(1)).isEqualTo(row);
            assertThat(route.turns()).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"COUNT,1", "ANGLE,2"})
    void turningRoundOnTheSpotCounts(Turns measure, double turns) throws IOException {
        try (RouteIndex index =
                Scratch.open(IndexBuilder.fromGrid(1, 1, (x, y) -> true).turns(measure))) {
            index.router()
                    .route(new Request().from(0).to(0).fromHeading(Heading.E).toHeading(Heading.W), route);
            assertThat(route.turns()).isEqualTo(turns);
            assertThat(route.waypointCount()).isEqualTo(1);
        }
    }

    @Test
    void anIndexThatCountsNoTurnsRefusesThem() throws IOException {
        try (RouteIndex index = Scratch.open(Scratch.town(4).builder().kind(IndexKind.CH))) {
            assertThatThrownBy(() ->
                            index.router().route(new Request().from(0).to(1).toHeading(Heading.N), route))
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContaining("turns");
        }
    }

    @Test
    void aWarmRequestAllocatesNothing() throws IOException {
        try (RouteIndex index = Scratch.open(
                Scratch.town(32).withRandomLinks(new Random(3)).builder().turns(Turns.ANGLE))) {
            Request request = new Request().nearest(true).snap(1);
            Heading[] headings = Heading.values();
            assertThat(Allocation.whenWarm(() -> {
                        for (int i = 0; i < 1024; i += 3)
                            index.router()
                                    .route(
                                            request.from(i)
                                                    .to(i * 37 % 1024)
                                                    .fromHeading(headings[i % 8])
                                                    .toHeading(headings[i % 7]),
                                            route);
                    }))
                    .isZero();
        }
    }
}
