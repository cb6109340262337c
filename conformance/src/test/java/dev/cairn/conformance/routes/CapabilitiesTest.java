package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Sketch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapabilitiesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "turns|[FEWEST_TURNS, CUSTOMIZING, COST_LOOKUP, OVERLAYS, HEADINGS, REACH]",
                "ch|[CUSTOMIZING, COST_LOOKUP, OVERLAYS, REACH]",
                "turns-costs|[FEWEST_TURNS, COSTS]",
                "turns-rims|[FEWEST_TURNS, COSTS, CUSTOMIZING, COST_LOOKUP, OVERLAYS, HEADINGS, REACH]",
                "convex|[SEPARATORS, CUSTOMIZING, COST_LOOKUP, OVERLAYS, REACH]",
                "cch-radius|[CUSTOMIZING, COST_LOOKUP, REACH]",
                "graph|[SKETCH]",
                "graph-arcs|[SKETCH, CUSTOMIZING, OVERLAYS, REACH]",
                "roads|[ROADS, SKETCH, CUSTOMIZING, OVERLAYS]",
                "roads-cch|[ROADS, SKETCH, CUSTOMIZING]",
                "ros|[FEWEST_TURNS, WORLD_FRAME, CUSTOMIZING, COST_LOOKUP, OVERLAYS, HEADINGS, REACH]"
            })
    void aFileSaysWhatItCanDo(String fixture, String expected) throws IOException {
        try (RouteIndex index = open(fixture)) {
            assertThat(index.capabilities()).hasToString(expected);
            assertThat(index.sketch().isPresent()).isEqualTo(expected.contains("SKETCH"));
            assertThat(index.roadMap().isPresent()).isEqualTo(expected.contains("ROADS"));
            assertThat(index.worldFrame().isPresent()).isEqualTo(expected.contains("WORLD_FRAME"));
        }
    }

    @Test
    void aSketchOutlivesItsIndex() throws IOException {
        Sketch sketch;
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGraph(
                new Graph().addNode(5, -3, 4).addNode(9, 7, -8).addArc(5, 9, 1).addArc(9, 5, 2)))) {
            sketch = index.sketch().orElseThrow();
        }
        assertThat(sketch.pointCount()).isEqualTo(2);
        assertThat(sketch.linkCount()).isEqualTo(1);
        assertThat(List.of(
                        sketch.x(sketch.from(0)),
                        sketch.y(sketch.from(0)),
                        sketch.x(sketch.to(0)),
                        sketch.y(sketch.to(0))))
                .containsExactly(-3.0, 4.0, 7.0, -8.0);
    }

    @Test
    void aDoorBetweenTwoRoomsIsTheTopSeparator() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGrid(9, 3, (x, y) -> x != 4 || y == 1)
                        .moves(4)
                        .kind(IndexKind.CONVEX));
                RouteIndex other = open("turns")) {
            assertThat(IntStream.range(0, 27).filter(cell -> index.separatorLevel(index.node(cell)) == 0))
                    .singleElement()
                    .isIn(12, 13, 14);
            assertThat(index.separatorLevel(index.cell(0, 0))).isPositive();
            assertThat(index.separatorLevel(index.cell(4, 0))).isEqualTo(-1);
            assertThatThrownBy(() -> other.separatorLevel(0)).isInstanceOf(UnsupportedOperationException.class);
        }
    }

    @Test
    void aGraphHasNoCells() throws IOException {
        try (RouteIndex index = open("graph")) {
            assertThatThrownBy(() -> index.cell(0, 0)).isInstanceOf(UnsupportedOperationException.class);
            assertThatThrownBy(() -> index.cost(0)).hasMessageContaining("holds a graph");
        }
    }

    private static RouteIndex open(String fixture) throws IOException {
        return RouteIndex.open(Path.of("src/test/resources/format-1", fixture + ".cairn"));
    }
}
