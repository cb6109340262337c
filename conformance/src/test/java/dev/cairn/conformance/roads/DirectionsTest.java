package dev.cairn.conformance.roads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.directions.Step;
import dev.cairn.text.directions.Steps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a driver is told where fast roads part and join. */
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

    /** Those between the departure and the arrival. */
    private static List<String> steps(TestTown town, int from, int to) throws IOException {
        try (RouteIndex index =
                Scratch.open(IndexBuilder.fromFile(town.saveXml()).threads(1))) {
            Steps steps = new Steps(index.roadMap().orElseThrow());
            List<Step> all = new ArrayList<>(steps.add(RulesTest.route(index, from, to)));
            all.addAll(steps.arrive());
            return all.subList(1, all.size() - 1).stream()
                    .map(step -> step.maneuver().word() + " " + step.modifier())
                    .toList();
        }
    }
}
