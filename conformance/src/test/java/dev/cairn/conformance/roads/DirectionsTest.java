package dev.cairn.conformance.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.Profile;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPlace;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.directions.Step;
import dev.cairn.text.directions.Steps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a driver is told at junctions. Node {@code 10 y + x} lies x blocks east and y north. */
class DirectionsTest {
    private static final String MOTORWAY = "highway=motorway name=";
    private static final String RAMP = "highway=motorway_link oneway=yes";

    @ParameterizedTest
    @CsvSource({"29, fork slight left", "9, fork slight right"})
    void aMotorwaySplits(int to, String expected) throws IOException {
        assertThat(steps(new TestTown().way(MOTORWAY + "Coast", 10, 15, 29).way(MOTORWAY + "Valley", 15, 9), 10, to))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({"29, fork slight left", "19, fork straight", "9, fork slight right"})
    void aRampSplitsIntoMotorways(int to, String expected) throws IOException {
        TestTown town = new TestTown()
                .way(RAMP, 10, 15)
                .way(MOTORWAY + "Coast", 15, 29)
                .way(MOTORWAY + "Hill", 15, 19)
                .way(MOTORWAY + "Valley", 15, 9);
        assertThat(steps(town, 10, to)).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, 19, merge slight left", "21, 19, merge slight right", "10, 9, off ramp slight right"})
    void rampsJoinAndLeaveAtOneNode(int from, int to, String expected) throws IOException {
        TestTown town = new TestTown()
                .way(MOTORWAY + "Coast", 10, 15, 19)
                .way(RAMP, from == 21 ? 21 : 1, 15)
                .way(RAMP, 15, 9);
        assertThat(steps(town, from, to)).containsExactly(expected);
    }

    /** The northern carriageway runs west through 54, and the southern one east through 44. The gap between them has their name. */
    @ParameterizedTest
    @CsvSource({"4, 94, ''", "4, 50, turn left", "40, 94, turn left", "40, 50, continue uturn"})
    void aDualCarriagewayIsOneJunction(int from, int to, String expected) throws IOException {
        TestTown town = new TestTown()
                .withBlocksOf(15)
                .way("name=Ring oneway=yes", 40, 44, 49)
                .way("name=Ring oneway=yes", 59, 54, 50)
                .way("name=Ring", 44, 54)
                .way("name=Cross", 4, 44)
                .way("name=Cross", 54, 94);
        assertThat(String.join(", ", steps(town, from, to))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "name=Arch, name=Quay, ''",
        "name=Arch, name=Hill, 'new name straight, new name straight'",
        "name=Quay_Bridge, name=Hill, new name straight",
        "ref=B1, name=Quay, ''"
    })
    void aBridgeWithANameIsNoNews(String bridge, String beyond, String expected) throws IOException {
        TestTown town = new TestTown().way("name=Quay", 0, 2).way(bridge, 2, 5).way(beyond, 5, 9);
        assertThat(String.join(", ", steps(town, 0, 9))).isEqualTo(expected);
    }

    @Test
    void aLoopIsToldByTheSideOnWhichItLeaves() throws IOException {
        TestTown town = new TestTown()
                .withBlocksOf(10)
                .way("highway=primary name=Main", 4, 44, 94)
                .way("highway=primary_link oneway=yes", 44, 52, 51, 30, 21)
                .way("name=Side", 41, 21, 3);
        assertThat(steps(town, 4, 3)).first().isEqualTo("turn left");
    }

    @Test
    void aUturnIsToldWhereTheStreetItselfMakesIt() throws IOException {
        TestTown town = new TestTown()
                .withBlocksOf(10)
                .way("highway=primary name=Ring oneway=yes", 40, 44, 54, 50)
                .way("highway=service", 44, 49)
                .way("highway=service", 54, 59);
        assertThat(steps(town, 40, 50)).containsExactly("continue uturn");
    }

    /** Nodes 2 and 3 are one crossroads, which is mapped twice. */
    @Test
    void aRoadOfNoLengthMakesNoTurn() throws IOException {
        Path file = Files.writeString(Scratch.file(), """
      <osm version="0.6"><node id="1" lon="0" lat="0"/><node id="2" lon="0.001" lat="0"/><node id="3" lon="0.001" lat="0"/>
      <node id="4" lon="0.002" lat="0"/><node id="5" lon="0.001" lat="0.001"/><node id="6" lon="0.001" lat="-0.001"/>
      <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><tag k="highway" v="residential"/><tag k="name" v="Main"/></way>
      <way id="2"><nd ref="3"/><nd ref="5"/><tag k="highway" v="residential"/></way>
      <way id="3"><nd ref="2"/><nd ref="6"/><tag k="highway" v="residential"/></way></osm>
      """);
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(file).profile(Profile.VAN))) {
            assertThat(RulesTest.route(index, 0, 2).seconds()).isCloseTo(2 * TestTown.BLOCK * 3.6 / 30, within(0.01));
            assertThat(told(allSteps(index.roadMap().orElseThrow(), List.of(RulesTest.route(index, 0, 11)))))
                    .containsExactly("turn left");
        }
    }

    @Test
    void aStopThatJustMissesAJunctionIsOnItAndItsTurnIsTold() throws IOException {
        TestTown town = new TestTown().way("name=Main", 10, 11, 12).way("name=Side", 1, 11, 21);
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(town.saveXml()))) {
            RoadMap roads = index.roadMap().orElseThrow();
            List<RoadPoint> stops = Stream.of(TestTown.at(10), RoadPlace.at(0.0010001, 0.0009995), TestTown.at(21))
                    .map(place -> roads.snap(place, 1).get(0))
                    .toList();
            assertThat(told(allSteps(
                            roads,
                            IntStream.range(0, 2)
                                    .mapToObj(i -> roads.route(index.router(), stops.get(i), stops.get(i + 1))
                                            .orElseThrow())
                                    .toList())))
                    .containsExactly("turn left");
        }
    }

    @Test
    void aSlipRoadIsPartOfItsTurn() throws IOException {
        TestTown town = new TestTown()
                .withBlocksOf(15)
                .way("highway=primary name=Main", 70, 72, 76, 79)
                .way("highway=primary name=Side", 96, 76, 36, 6)
                .way("highway=primary_link oneway=yes", 72, 65, 36);
        assertThat(steps(town, 70, 6)).containsExactly("turn right");
    }

    @ParameterizedTest
    @CsvSource({"39, fork slight left", "9, fork slight right"})
    void aStreetForks(int to, String expected) throws IOException {
        assertThat(steps(
                        new TestTown()
                                .way("name=Stem", 20, 24)
                                .way("name=Upper", 24, 39)
                                .way("name=Lower", 24, 9),
                        20,
                        to))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({"19, turn straight", "55, continue left"})
    void straightOnIsToldWhereTheStreetTurnsAway(int to, String expected) throws IOException {
        assertThat(steps(new TestTown().way("name=Bend", 10, 15, 55).way("name=Ahead", 15, 19), 10, to))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "8, name=Star, 48, roundabout turn right 1",
        "8, name=Star, 84, roundabout turn straight 2",
        "8, name=Star, 40, roundabout turn left 3",
        "8, name=Star, 54, roundabout right",
        "30, name=Star, 84, 'rotary right 2, exit rotary right 2'",
        "30, ref=R1, 84, 'roundabout right 2, exit roundabout right 2'"
    })
    void aRoundaboutIsToldByItsSize(double block, String tags, int to, String expected) throws IOException {
        TestTown town = new TestTown()
                .withBlocksOf(block)
                .way("junction=roundabout " + tags, 34, 45, 54, 43, 34)
                .way("name=A", 4, 34)
                .way("name=B", 45, 48)
                .way("name=C", 54, 84)
                .way("name=D", 43, 40);
        assertThat(String.join(", ", steps(town, 4, to))).isEqualTo(expected);
    }

    /** The entrance from 3 joins at 34. An exit from there to the east comes after it, and one to the west before it. */
    @ParameterizedTest
    @CsvSource({"highway=residential, 26, 2", "highway=residential, 22, 1", "highway=service, 26, 1"})
    void anExitAtTheEntrancesOwnNodeCountsIfItIsPassed(String tags, int end, int exit) throws IOException {
        TestTown town = new TestTown()
                .way("junction=roundabout", 34, 45, 54, 43, 34)
                .way("oneway=yes", 4, 34)
                .way("oneway=yes " + tags, 34, end)
                .way("", 54, 84);
        assertThat(steps(town, 4, 84)).containsExactly("roundabout right " + exit, "exit roundabout right " + exit);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "oneway=yes destination=Ely;Wells destination:ref=A1;A2 | A1, A2: Ely, Wells",
                "oneway=yes destination:street=Quay | Quay",
                "oneway=yes destination=Ely destination:forward=Wells | Wells",
                "destination=Ely | ''"
            })
    void aOneWayRoadHasItsDestinations(String tags, String expected) throws IOException {
        assertThat(allSteps(new TestTown().way(tags, 0, 5), 0, 5)
                        .get(0)
                        .onto()
                        .sign()
                        .destinations())
                .isEqualTo(expected);
    }

    private static List<String> steps(TestTown town, int from, int to) throws IOException {
        return told(allSteps(town, from, to));
    }

    /** Those between the departure and the arrival. */
    private static List<String> told(List<Step> all) {
        return all.subList(1, all.size() - 1).stream()
                .map(step -> step.maneuver().word() + " " + step.modifier().word()
                        + (step.exit() > 0 ? " " + step.exit() : ""))
                .toList();
    }

    private static List<Step> allSteps(TestTown town, int from, int to) throws IOException {
        try (RouteIndex index =
                Scratch.open(IndexBuilder.fromFile(town.saveXml()).threads(1))) {
            RoadMap roads = index.roadMap().orElseThrow();
            RoadRoute route = roads.route(
                            index.router(),
                            roads.snap(town.place(from), 1).get(0),
                            roads.snap(town.place(to), 1).get(0))
                    .orElseThrow();
            return allSteps(roads, List.of(route));
        }
    }

    /** Whatever is joined, the steps must add up to the routes. */
    private static List<Step> allSteps(RoadMap roads, List<RoadRoute> routes) {
        Steps steps = new Steps(roads);
        List<Step> all = new ArrayList<>();
        routes.forEach(route -> all.addAll(steps.add(route)));
        all.addAll(steps.arrive());
        assertThat(all.stream().mapToDouble(Step::seconds).sum())
                .isCloseTo(routes.stream().mapToDouble(RoadRoute::seconds).sum(), within(1e-6));
        assertThat(all.stream().mapToDouble(step -> step.course().metres()).sum())
                .isCloseTo(routes.stream().mapToDouble(RoadRoute::metres).sum(), within(1e-3));
        return all;
    }
}
