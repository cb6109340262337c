package dev.cairn.conformance.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPart;
import dev.cairn.runtime.RoadPlace;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RoadTable;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.runtime.Street;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A town of 7 by 7 blocks, a street from 98 to 99 that joins nothing, and a one-way one from 79 to 89. */
class SnappingTest {
    private final RoadRoute route = new RoadRoute();
    private Path file;
    private RouteIndex index;
    private RoadMap roads;

    @BeforeEach
    void build() throws IOException {
        TestTown town =
                new TestTown().way("name=Far", 98, 99).way("oneway=yes", 79, 89).way("name=Close ref=C1", 6, 7, 8, 9);
        for (int i = 0; i < 7; i++)
            town.way("name=Row", IntStream.range(10 * i, 10 * i + 7).toArray())
                    .way(
                            "name=Column",
                            IntStream.iterate(i, id -> id + 10).limit(7).toArray());
        file = Scratch.write(IndexBuilder.fromFile(town.saveXml()));
        index = RouteIndex.open(file);
        roads = index.roadMap().orElseThrow();
    }

    @AfterEach
    void close() {
        index.close();
    }

    private RoadPoint snap(RoadPlace place) {
        return roads.snap(place, 1).get(0);
    }

    private Status drive(RoadPlace from, RoadPlace to) {
        return roads.route(index.router(), snap(from), snap(to), route);
    }

    @Test
    void routesAlongACutOffRoadAndMovesOffItOnlyWhereItMust() {
        assertThat(drive(TestTown.at(98), TestTown.at(99))).isEqualTo(Status.OK);
        assertThat(TestTown.nodes(route)).isEqualTo("98 99");
        assertThat(roads.street(route.start()).name()).isEqualTo("Far");

        drive(TestTown.at(98), TestTown.at(64));
        assertThat(TestTown.nodes(route)).isEqualTo("66 65 64");
        assertThat(route.start().metresAway()).isCloseTo(Math.sqrt(13) * TestTown.BLOCK, within(0.1));

        assertThat(drive(TestTown.at(98).within(300), TestTown.at(64))).isEqualTo(Status.UNREACHABLE);
        assertThat(drive(TestTown.at(89), TestTown.at(79))).isEqualTo(Status.UNREACHABLE);
        assertThat(drive(TestTown.at(99), TestTown.at(89))).isEqualTo(Status.UNREACHABLE);
    }

    @Test
    void movesBothEndsOffOneWayRoadsThatLeaveAndEnterTheMap() throws IOException {
        reopen(IndexBuilder.fromFile(Files.writeString(Scratch.file(), withStubs())));
        assertThat(drive(RoadPlace.at(0.0125, 0), RoadPlace.at(-0.0015, 0))).isEqualTo(Status.OK);
        assertThat(route.metres()).isCloseTo(11 * TestTown.BLOCK, within(0.1));
    }

    /** A mainland of 12 by 12 junctions, with a one-way road into it from the west and one out of it to the east. */
    private static String withStubs() {
        StringBuilder xml =
                new StringBuilder("<osm><node id='200' lon='-0.002' lat='0'/><node id='201' lon='0.013' lat='0'/>");
        String way =
                "<way id='%d'><nd ref='%d'/><nd ref='%d'/><tag k='highway' v='road'/><tag k='oneway' v='%s'/></way>";
        for (int node = 0; node < 144; node++) {
            xml.append("<node id='%d' lon='%se-3' lat='%se-3'/>".formatted(node, node % 12, node / 12));
            if (node % 12 > 0) xml.append(way.formatted(2 * node, node - 1, node, "no"));
            if (node >= 12) xml.append(way.formatted(2 * node + 1, node - 12, node, "no"));
        }
        return xml + way.formatted(900, 200, 0, "yes") + way.formatted(901, 11, 201, "yes") + "</osm>";
    }

    @Test
    void aTableSettlesEachPairAndSaysTheFarthestMove() {
        RoadTable table = roads.table(
                index.router(),
                List.of(snap(TestTown.at(98))),
                List.of(snap(TestTown.at(99)), snap(TestTown.at(64))),
                true);
        assertThat(table.metres()).containsExactly(new double[] {TestTown.BLOCK, 2 * TestTown.BLOCK}, within(0.01));
        assertThat(table.sources().get(0).metresAway()).isGreaterThan(400);
        assertThat(table.targets()).allMatch(point -> point.metresAway() == 0);
    }

    @Test
    void anInterruptEndsATableButNotTheReleasedMatrix() {
        List<RoadPoint> points = roads.nearest(0, 0, 2);
        Thread.currentThread().interrupt();
        try {
            assertThat(roads.seconds(index.router(), points, points)).hasSize(4);
            assertThatThrownBy(() -> roads.table(index.router(), points, points, false))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 9, 5, 8, 8, 5 6 7 8", "8, 9, 5, 9, 8, 5 6 7 8", "6, 7, 9, 5, 5, 6 5", "7, 8, 8, 9, 9, 8 9"})
    void snapsPastAClosureInAnOverlayAsInAFile(int one, int other, int from, int to, int end, String expected)
            throws IOException {
        Overlay overlay = index.newOverlay();
        overlay.setSpeed(one, other, 0);
        overlay.setSpeed(other, one, 0);
        roads.route(index.router(), snap(TestTown.at(from)), snap(TestTown.at(to)), overlay, route);
        assertThat(TestTown.nodes(route)).isEqualTo(expected);
        assertThat(route.end().lon()).isEqualTo(end / 1000.0);
        reopen(IndexBuilder.customizing(file, overlay));
        drive(TestTown.at(from), TestTown.at(to));
        assertThat(TestTown.nodes(route)).isEqualTo(expected);
    }

    @Test
    void snapsOntoWhatAnOverlayOpens() throws IOException {
        reopen(IndexBuilder.customizing(file, new Changes().setSpeed(8, 9, 0).setSpeed(9, 8, 0)));
        Overlay overlay = index.newOverlay();
        overlay.setSpeed(8, 9, 30);
        roads.route(index.router(), snap(TestTown.at(7)), snap(TestTown.at(9)), overlay, route);
        assertThat(TestTown.nodes(route)).isEqualTo("7 8 9");
    }

    private void reopen(IndexBuilder builder) throws IOException {
        index.close();
        index = Scratch.open(builder);
        roads = index.roadMap().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0, 33 43", "90, 33 34", "180, 33 23", "270, 33 32"})
    void aBearingAtAJunctionChoosesTheRoadToLeaveAndToArriveBy(int bearing, String start) {
        drive(TestTown.at(33).bearing(bearing, 10), TestTown.at(0));
        assertThat(TestTown.nodes(route)).startsWith(start);
        drive(TestTown.at(0), TestTown.at(33).bearing((bearing + 180) % 360, 10));
        assertThat(TestTown.nodes(route)).endsWith(start.substring(3) + " 33");
    }

    @ParameterizedTest
    @CsvSource({"true, 7 6 5", "false, 7 8 9 8 7 6 5"})
    void goesOnThroughAStopUnlessItMayTurnRound(boolean mayTurnRound, String back) {
        List<RoadPoint> stops = roads.settleStops(
                index.router(),
                Stream.of(5, 7, 5).map(TestTown::at).map(this::snap).toList(),
                mayTurnRound);
        roads.route(index.router(), stops.get(1), stops.get(2), route);
        assertThat(TestTown.nodes(route)).isEqualTo(back);
    }

    @Test
    void theStopsOfATourMoveTogether() {
        List<RoadPoint> stops = roads.settleStops(
                index.router(),
                Stream.of(98, 99, 64).map(TestTown::at).map(this::snap).toList(),
                true);
        assertThat(stops).extracting(RoadPoint::lat).containsExactly(0.006, 0.006, 0.006);
        assertThat(roads.settleStops(
                        index.router(),
                        Stream.of(89, 79, 64).map(TestTown::at).map(this::snap).toList(),
                        true))
                .isEmpty();
    }

    @Test
    void tellsTheStreetsAndTheJunctionsOfARoute() {
        drive(RoadPlace.at(0.0055, 0), RoadPlace.at(0.0075, 0));
        assertThat(roads.nodeIds(route)).containsExactly(5, 6, 7, 8);
        assertThat(roads.nodeIds(route.end())).containsExactly(7, 8);
        assertThat(route.seconds(1)).isCloseTo(route.seconds() / 4, within(0.01));
        RoadPart second = roads.parts(route).get(1);
        assertThat(second.branches())
                .extracting(branch -> branch.street().name() + " " + Math.round(branch.bearing()))
                .containsExactly("Column 0", "Close 90", "Row 270");
        assertThat(List.of(second.firstPoint(), second.in(), second.out())).containsExactly(1, 2, 1);
        assertThat(roads.street(route.end())).isEqualTo(new Street("Close", "C1", Street.Kind.ORDINARY));
    }

    @Test
    void aRouteBetweenPlacesThatNeedNotMoveAllocatesNothing() {
        RoadPoint from = snap(RoadPlace.at(0.0005, 0));
        RoadPoint to = snap(TestTown.at(66));
        assertThat(Allocation.whenWarm(() -> roads.route(index.router(), from, to, route)))
                .isZero();
    }

    @Test
    void anOldFileHasNoNames() throws IOException {
        try (RouteIndex old = RouteIndex.open(Path.of("src/test/resources/format-1/roads.cairn"))) {
            RoadMap map = old.roadMap().orElseThrow();
            RoadRoute drive = map.route(
                            old.router(),
                            map.snap(RoadPlace.at(-0.0015, 50), 1).get(0),
                            map.snap(RoadPlace.at(0, 50), 1).get(0))
                    .orElseThrow();
            assertThat(map.parts(drive))
                    .hasSizeGreaterThan(1)
                    .flatExtracting(RoadPart::branches)
                    .allMatch(branch -> branch.street().name().isEmpty());
            assertThat(map.nodeIds(drive)).containsExactly(5, 2, 4, 5);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 50, ORDINARY", "0.0031, 49.9999, ROUNDABOUT", "0.0075, 50.0003, RAMP", "0.0091, 50.004, MOTORWAY"})
    void aRecordedFileKeepsItsKindsOfStreet(double lon, double lat, Street.Kind kind) throws IOException {
        try (RouteIndex old = RouteIndex.open(Path.of("src/test/resources/format-1/roads-streets.cairn"))) {
            RoadMap map = old.roadMap().orElseThrow();
            assertThat(map.street(map.snap(RoadPlace.at(lon, lat), 1).get(0)).kind())
                    .isEqualTo(kind);
        }
    }

    @Test
    void aRecordedFileKeepsItsFerry() throws IOException {
        try (RouteIndex old = RouteIndex.open(Path.of("src/test/resources/format-1/roads-streets.cairn"))) {
            RoadMap map = old.roadMap().orElseThrow();
            RoadRoute crossing = map.route(
                            old.router(),
                            map.snap(RoadPlace.at(0, 50), 1).get(0),
                            map.snap(RoadPlace.at(0.0033, 49.95), 1).get(0))
                    .orElseThrow();
            assertThat(map.parts(crossing))
                    .extracting(part -> part.branches().get(part.out()).street().kind())
                    .contains(Street.Kind.FERRY);
        }
    }
}
