package dev.cairn.conformance.roads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.Profile;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which other routes are worth offering. The quickest runs from 40 over 41 and 48 to 49. */
class AlternativesTest {
    @ParameterizedTest
    @ValueSource(strings = {"CAR", "VAN"})
    void aRoadBesideTheQuickestIsOne(Profile profile) throws IOException {
        assertThat(alternatives(quickest().way("", 41, 52, 57, 48), profile)).containsExactly("40 41 52 57 48 49");
    }

    @Test
    void soIsOneWithSideStreetsThatRanksBelowItsEnds() throws IOException {
        TestTown town = quickest()
                .way("", 41, 52, 54, 55, 57, 48)
                .way("", 52, 62)
                .way("", 54, 64)
                .way("", 55, 65)
                .way("", 57, 67)
                .way("", 41, 32, 37, 48);
        assertThat(alternatives(town, Profile.CAR))
                .containsExactlyInAnyOrder("40 41 52 54 55 57 48 49", "40 41 32 37 48 49");
    }

    @Test
    void aLongWayRoundASmallLoopAndACulDeSacAreNone() throws IOException {
        TestTown town = quickest().way("", 41, 1, 8, 48).way("", 44, 55, 45).way("", 42, 52);
        assertThat(alternatives(town, Profile.CAR)).isEmpty();
    }

    @Test
    void aSlowLaneOffAnAlternativeIsNoSecondOne() throws IOException {
        TestTown town = quickest().way("", 41, 52, 54, 55, 57, 48).way("maxspeed=30", 54, 55);
        assertThat(alternatives(town, Profile.CAR)).hasSize(1);
    }

    @Test
    void norIsOneThatFirstGoesRoundABlock() throws IOException {
        TestTown town = quickest()
                .way("oneway=yes maxspeed=200", 41, 51, 50, 60, 61, 41)
                .way("", 41, 32, 37, 48)
                .restriction("restriction=no_right_turn", 1, 41, 3);
        assertThat(alternatives(town, Profile.CAR)).isEmpty();
    }

    private static TestTown quickest() {
        return new TestTown().way("", 40, 41, 42, 44, 45, 48, 49);
    }

    private static List<String> alternatives(TestTown town, Profile profile) throws IOException {
        try (RouteIndex index = Scratch.open(
                IndexBuilder.fromFile(town.saveXml()).profile(profile).threads(1))) {
            return index
                    .roadMap()
                    .orElseThrow()
                    .alternatives(index.router(), RulesTest.route(index, 40, 49), 3)
                    .stream()
                    .map(TestTown::nodes)
                    .toList();
        }
    }
}
