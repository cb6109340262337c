package dev.cairn.conformance.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.Profile;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the tags of ways, nodes and relations do to a route. */
class RulesTest {
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "CAR, oneway=no, 2 1 0",
                "CAR, oneway=yes, 2 12 10 0",
                "CAR, oneway=-1, 2 1 0",
                "CAR, junction=roundabout, 2 12 10 0",
                "BIKE, oneway=yes, 2 12 10 0",
                "CAR, oneway:motor_vehicle=yes, 2 12 10 0",
                "BIKE, oneway=yes oneway:bicycle=no, 2 1 0",
                "FOOT, oneway=yes, 2 1 0",
                "CAR, access=private, 2 12 10 0",
                "CAR, access=no motorcar=yes, 2 1 0",
                "FOOT, vehicle=no, 2 1 0",
                "CAR, highway=footway, 2 12 10 0",
                "BIKE, highway=footway, 2 12 10 0",
                "BIKE, highway=path sac_scale=alpine_hiking, 2 12 10 0",
                "BIKE, highway=path sac_scale=alpine_hiking bicycle=yes, 2 1 0",
                "BIKE, highway=path sac_scale=hiking, 2 1 0",
                "FOOT, highway=path sac_scale=alpine_hiking, 2 1 0",
                "BIKE, highway=footway bicycle=yes, 2 1 0",
                "FOOT, highway=motorway oneway=no, 2 12 10 0",
                "CAR, maxspeed=10, 2 12 10 0",
                "CAR, motor_vehicle:backward=no, 2 12 10 0",
                "CAR, motor_vehicle:forward=no, 2 1 0",
                "CAR, vehicle:backward=no motorcar=yes, 2 1 0",
                "CAR, access=psv, 2 12 10 0",
                "CAR, oneway=yes access:backward=yes, 2 12 10 0",
                "BIKE, highway=motorway oneway=no vehicle=yes, 2 12 10 0",
                "CAR, highway=footway maxspeed=50 vehicle=yes, 2 12 10 0",
                "CAR, highway=pedestrian maxspeed=50 vehicle=yes, 2 1 0",
                "CAR, maxheight:backward=1.5, 2 12 10 0",
                "CAR, access=agricultural;yes, 2 1 0",
                "CAR, motorcar=unknown vehicle=no, 2 12 10 0",
                "CAR, access:motor_vehicle=no, 2 12 10 0",
                "CAR, service=emergency_access, 2 12 10 0",
                "CAR, service=emergency_access motor_vehicle=yes, 2 1 0",
                "BIKE, service=emergency_access, 2 1 0",
                "CAR, highway=busway, 2 12 10 0",
                "CAR, highway=pedestrian maxspeed=50 access=yes, 2 12 10 0",
                "CAR, highway=pedestrian maxspeed=50 motor_vehicle=yes, 2 1 0",
                "CAR, maxheight=1.5, 2 12 10 0",
                "CAR, maxheight=5'6, 2 12 10 0",
                "CAR, maxheight=12', 2 1 0",
                "CAR, maxheight=default, 2 1 0",
                "CAR, maxwidth=150cm, 2 12 10 0",
                "CAR, maxweight=1500kg, 2 12 10 0",
                "CAR, maxweight=3.5t, 2 1 0",
                "BIKE, maxheight=1.5, 2 1 0",
                "CAR, width=1.2, 2 12 10 0",
                "CAR, width=3 est_width=1, 2 1 0",
                "CAR, maxlength=4, 2 12 10 0",
                "CAR, maxweightrating=1.5, 2 12 10 0",
                "CAR, access=share_taxi, 2 12 10 0",
                "CAR, access=unknown, 2 1 0",
                "FOOT, access=share_taxi, 2 1 0",
                "CAR, hgv=no goods=no maxweight:hgv=1, 2 1 0",
                "VAN, hgv=no, 2 1 0",
                "VAN, goods=no, 2 12 10 0",
                "VAN, maxheight=2.2, 2 12 10 0",
                "TRUCK, hgv=no, 2 12 10 0",
                "TRUCK, motor_vehicle=no hgv=yes, 2 1 0",
                "TRUCK, maxweightrating:hgv=7.5, 2 12 10 0",
                "TRUCK, maxweight=7.5 maxweight:hgv=none, 2 1 0",
                "TRUCK, maxaxleload=8, 2 12 10 0",
                "BIKE, oneway=yes cycleway=opposite, 2 1 0",
                "BIKE, oneway=yes cycleway:left=opposite_lane, 2 1 0",
                "BIKE, oneway=yes cycleway:left=lane cycleway:left:oneway=-1, 2 1 0",
                "BIKE, oneway=yes cycleway:right=lane cycleway:right:oneway=yes, 2 12 10 0",
                "BIKE, oneway=yes bicycle:backward=yes, 2 1 0",
                "CAR, oneway=yes cycleway=opposite, 2 12 10 0",
                "BIKE, highway=motorway oneway=no bicycle=yes, 2 1 0",
                "BIKE, motorroad=yes access=yes, 2 12 10 0",
                "BIKE, bicycle=dismount, 2 12 10 0",
                "FOOT, highway=steps conveying=forward, 2 12 10 0",
                "FOOT, highway=steps conveying=backward, 2 1 0",
                "FOOT, railway=platform, 2 1 0",
                "FOOT, man_made=pier, 2 1 0",
                "CAR, route=ferry duration=00:00:05, 2 12 10 0",
                "CAR, route=ferry motorcar=yes duration=00:00:05, 2 1 0",
                "CAR, route=ferry motorcar=yes duration=PT5M, 2 12 10 0",
                "FOOT, route=ferry duration=5, 2 1 0",
                "FOOT, route=ferry duration=00:06, 2 12 10 0"
            })
    void obeysTheTagsOfAWay(Profile profile, String tags, String expected) throws IOException {
        assertThat(path(RoadsTest.ring(tags), profile, 2, 0)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "CAR, barrier=bollard, 0 10 12 2",
        "BIKE, barrier=bollard, 0 1 2",
        "CAR, barrier=gate, 0 1 2",
        "CAR, barrier=something_new, 0 10 12 2",
        "BIKE, barrier=something_new, 0 1 2",
        "CAR, barrier=kerb kerb=raised, 0 10 12 2",
        "CAR, barrier=kerb kerb=lowered, 0 1 2",
        "CAR, barrier=kerb highway=crossing, 0 1 2",
        "CAR, highway=crossing width=1, 0 1 2",
        "CAR, barrier=gate;bollard, 0 10 12 2",
        "CAR, barrier=gate locked=yes, 0 10 12 2",
        "CAR, barrier=bollard motorcar=yes, 0 1 2",
        "CAR, motor_vehicle=no, 0 10 12 2",
        "BIKE, highway=crossing bicycle=no, 0 1 2",
        "CAR, barrier=height_restrictor maxheight=1.2, 0 10 12 2",
        "CAR, barrier=height_restrictor maxheight=3.5, 0 1 2",
        "CAR, barrier=gate access=private, 0 10 12 2"
    })
    void stopsAtBarriers(Profile profile, String tags, String expected) throws IOException {
        assertThat(path(RoadsTest.ring("").node(1, tags), profile, 0, 2)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "CAR, restriction=no_left_turn, 2, 11 12 2 1 11 21",
        "CAR, restriction=only_straight_on, 3, 11 12 2 1 11 21",
        "FOOT, restriction=no_left_turn, 2, 11 21",
        "CAR, restriction=only_right_turn, 99, 11 21",
        "CAR, type=restriction:hgv restriction=no_left_turn, 2, 11 21",
        "BIKE, restriction=no_left_turn except=bicycle, 2, 11 21",
        "TRUCK, restriction:hgv=no_left_turn, 2, 11 12 2 1 11 21",
        "CAR, restriction:hgv=no_left_turn, 2, 11 21"
    })
    void passesAJunctionTwiceRatherThanTurnWhereItMayNot(Profile profile, String tags, int toWay, String expected)
            throws IOException {
        assertThat(path(RoadsTest.crossing().restriction(tags, 1, 11, toWay), profile, 10, 21))
                .isEqualTo("10 " + expected);
    }

    @ParameterizedTest
    @CsvSource({
        "no_left_turn, 12, 1 11 12",
        "no_right_turn, 10, 1 11 10",
        "only_right_turn, 12, 1 11 12",
        "no_left_turn, 10, 1 11 12 11 10"
    })
    void aWayThatRunsThroughTheJunctionIsBannedOnOneSide(String kind, int to, String expected) throws IOException {
        TestTown tee = new TestTown()
                .way("oneway=yes", 1, 11)
                .way("", 10, 11, 12)
                .restriction("restriction=" + kind, 1, 11, 2);
        assertThat(path(tee, Profile.CAR, 1, to)).isEqualTo(expected);
    }

    @Test
    void aNodeThatIsListedTwiceVoidsNoBan() throws IOException {
        TestTown town = new TestTown()
                .way("oneway=yes", 0, 1)
                .way("oneway=yes", 1, 1, 2, 12, 11)
                .way("oneway=yes", 1, 11)
                .restriction("restriction=no_left_turn", 1, 1, 3);
        assertThat(path(town, Profile.CAR, 0, 11)).isEqualTo("0 1 2 12 11");
    }

    @Test
    void doesNotTurnRoundWhereAWayIsMerelySplit() throws IOException {
        TestTown town = new TestTown()
                .way("", 0, 1)
                .way("", 1, 2)
                .way("", 2, 4, 14, 11)
                .way("", 1, 11)
                .restriction("restriction=no_left_turn", 1, 1, 4);
        assertThat(path(town, Profile.CAR, 0, 11)).isEqualTo("0 1 2 4 14 11");
    }

    @ParameterizedTest
    @CsvSource({
        "10, 14, 10 11 31 33 13 14",
        "10, 12, 10 11 12",
        "12, 14, 12 13 14",
        "10, 2, 10 11 12 2",
        "2, 14, 2 12 13 14"
    })
    void onlyLocalTrafficTakesAWayForIt(int from, int to, String expected) throws IOException {
        TestTown town = new TestTown()
                .way("motor_vehicle=destination", 11, 12, 13)
                .way("", 10, 11, 31, 33, 13, 14)
                .way("", 12, 2);
        assertThat(path(town, Profile.CAR, from, to)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"oneway=yes", "access=destination"})
    void aVillageBeyondTheTownKeepsItsLocalWaysToo(String link) throws IOException {
        TestTown town = new TestTown()
                .way("motor_vehicle=destination", 11, 12, 13)
                .way("", 10, 11, 31, 33, 13, 14)
                .way(link, 50, 31);
        IntStream.range(50, 59).forEach(node -> town.way("", node, node + 1).way("", node, node + 10));
        assertThat(path(town, Profile.CAR, 10, 14)).isEqualTo("10 11 31 33 13 14");
        assertThat(path(town, Profile.CAR, 51, 12)).isEqualTo("51 50 31 11 12");
    }

    @ParameterizedTest
    @CsvSource({"10, 14, 10 30 35 15 14", "14, 10, 14 15 35 30 10"})
    void aStopOnThePublicStreetBeyondALocalWayIsReachedThePublicWay(int from, int to, String expected)
            throws IOException {
        TestTown town = new TestTown()
                .way("", 10, 11)
                .way("access=destination", 11, 12, 13)
                .way("", 13, 14, 15)
                .way("", 10, 30, 35, 15)
                .way("", 10, 0)
                .way("", 15, 16);
        assertThat(path(town, Profile.CAR, from, to)).isEqualTo(expected);
    }

    @Test
    void aBanOverATwoWayGapIsNotDodgedByShuttlingInIt() throws IOException {
        TestTown town = new TestTown()
                .way("oneway=yes", 0, 1)
                .way("", 1, 11)
                .way("oneway=yes", 11, 10)
                .way("oneway=yes", 1, 9, 19, 11)
                .restrictionOver("restriction=no_u_turn", 1, 2, 3);
        assertThat(path(town, Profile.CAR, 0, 10)).isEqualTo("0 1 9 19 11 10");
    }

    @Test
    void aStopBesideAFerryIsReachedByRoad() throws IOException {
        TestTown town = new TestTown()
                .way("", 0, 4)
                .way("route=ferry motorcar=yes", 4, 94)
                .way("", 94, 98);
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(town.saveXml()))) {
            RoadMap roads = index.roadMap().orElseThrow();
            assertThat(roads.snap(TestTown.at(23), 1).get(0).lat()).isZero();
        }
    }

    @Test
    void aGateMayBeForLocalTrafficToo() throws IOException {
        TestTown town = new TestTown()
                .way("", 11, 12, 13)
                .way("", 10, 11, 31, 33, 13, 14)
                .node(12, "barrier=gate access=customers");
        assertThat(path(town, Profile.CAR, 10, 14)).isEqualTo("10 11 31 33 13 14");
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 0 1", "2, 1, 2 1", "1, 0, 1 0", "1, 2, 1 2"})
    void aPlaceOnABarrierIsOnBothItsSides(int from, int to, String expected) throws IOException {
        assertThat(path(RoadsTest.ring("").node(1, "barrier=bollard"), Profile.CAR, from, to))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "CAR, route=ferry motor_vehicle=yes duration=01:10, 4200",
        "BIKE, highway=footway bicycle=dismount oneway=-1, 160.1",
        "CAR, maxspeed=25mph, 22.1",
        "TRUCK, maxspeed=130, 10.0",
        "TRUCK, maxspeed=80 maxspeed:hgv=40, 22.2"
    })
    void takesItsTime(Profile profile, String tags, double seconds) throws IOException {
        assertThat(route(new TestTown().way(tags, 0, 1, 2).saveXml(), profile, 0, 2)
                        .seconds())
                .isCloseTo(seconds, within(0.05));
    }

    /** The nodes on the route, which must be the same from both forms of the extract. */
    private static String path(TestTown town, Profile profile, int from, int to) throws IOException {
        String path = TestTown.nodes(route(town.saveXml(), profile, from, to));
        assertThat(TestTown.nodes(route(town.savePbf(), profile, from, to))).isEqualTo(path);
        return path;
    }

    private static RoadRoute route(Path extract, Profile profile, int from, int to) throws IOException {
        try (RouteIndex index =
                Scratch.open(IndexBuilder.fromFile(extract).profile(profile).threads(1))) {
            return route(index, from, to);
        }
    }

    static RoadRoute route(RouteIndex index, int from, int to) {
        RoadMap roads = index.roadMap().orElseThrow();
        return roads.route(
                        index.router(),
                        roads.snap(TestTown.at(from), 1).get(0),
                        roads.snap(TestTown.at(to), 1).get(0))
                .orElseThrow();
    }
}
