package dev.cairn.conformance.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.Profile;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Profiles as users write them. */
class ProfilesTest {
    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void aBuiltInProfileReadsBackAsItPrints(Profile profile) throws IOException {
        assertThat(profile.text()).doesNotContain("extends");
        try (RouteIndex index = build(RoadsTest.ring(""), profile.text())) {
            assertThat(index.info().notes())
                    .containsEntry("profile", "own.json")
                    .containsEntry("profile_text", profile.text());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'height': 2.6                   | maxheight=2.2     | 2 12 10 0
    'height': 2.2                   | maxheight=2.2     | 2 1 0
    'closed': ['toll=yes']          | toll=yes          | 2 12 10 0
    'closed': ['toll=*']            | toll=snow         | 2 12 10 0
    'closed': ['toll=yes']          | area=yes          | 2 12 10 0
    'speeds': {'highway=raceway': 90} | highway=raceway | 2 1 0
    'speeds': {'footway': 90}       | highway=footway   | 2 12 10 0
    """)
    void aKeyChangesTheRoute(String key, String tags, String expected) throws IOException {
        assertThat(TestTown.nodes(route(RoadsTest.ring(tags), carWith(key), 2, 0)))
                .isEqualTo(expected);
    }

    /** The crossroads is 11, and 22 lies half left of one who comes from 10. */
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "`'turn_seconds': {'straight': 1}`, 12, 1",
                "`'top_speed': 90`, 21, 8",
                "`'top_speed': 90`, 1, 3",
                "`'turn_seconds': {'straight': 2}`, 22, 5",
                "`'drives_on': 'left'`, 21, 3",
                "`'drives_on': 'left', 'turn_seconds': {'left': 9}`, 21, 9",
                "`'drives_on': 'left', 'turn_seconds': {'left': 9}`, 1, 8"
            })
    void aTurnIsChargedByItsAngleAndSide(String key, int to, double seconds) throws IOException {
        TestTown town = new TestTown().way("", 10, 11, 12).way("", 1, 11, 21).way("", 11, 22);
        RoadRoute route = route(town, "{'extends': 'van', " + key + "}", 10, to);
        assertThat(route.turnSeconds(1)).isCloseTo(seconds, within(0.001));
        assertThat(route.seconds()).isCloseTo(route.metres() * 3.6 / 30 + seconds, within(0.01));
    }

    @Test
    void onlyAProfileWithTurnTimesPaysForThem() throws IOException {
        TestTown town = new TestTown().way("", 0, 1, 2).node(1, "highway=traffic_signals");
        try (RouteIndex free = build(town, "{'extends': 'car'}");
                RouteIndex timed = build(town, carWith("'turn_seconds': {'signals': 10}"))) {
            assertThat(free.info().counts()).containsEntry("nodes", 2L);
            assertThat(free.info().sections()).doesNotContainKey("exit_times");
            assertThat(RulesTest.route(timed, 0, 2).seconds()
                            - RulesTest.route(free, 0, 2).seconds())
                    .isCloseTo(10, within(1e-9));
        }
    }

    @Test
    void aClosedTagStopsItAtANodeToo() throws IOException {
        assertThat(TestTown.nodes(
                        route(RoadsTest.ring("").node(1, "ford=yes"), carWith("'closed': ['ford=yes']"), 2, 0)))
                .isEqualTo("2 12 10 0");
    }

    @Test
    void aCourierEntersAPrivateRoadOnlyForAStop() throws IOException {
        TestTown town = RoadsTest.ring("access=private").way("", 2, 3, 4).way("", 0, 20);
        String courier = carWith("'local': ['private']");
        assertThat(TestTown.nodes(route(town, courier, 4, 1))).isEqualTo("4 3 2 1");
        assertThat(TestTown.nodes(route(town, courier, 4, 20))).isEqualTo("4 3 2 12 10 0 20");
    }

    @Test
    void aProfileExtendsAFileBesideItWhereverItSaysSo() throws IOException {
        save("fleet.json", carWith("'speeds': {'service': 9, 'track': 9}"));
        String own = "{'speeds': {'highway=service': 18}, 'extends': 'fleet.json'}";
        assertThat(route(new TestTown().way("highway=service", 0, 1, 2), own, 0, 2)
                        .seconds())
                .isCloseTo(222.4 / 5, within(0.1));
        assertThat(route(new TestTown().way("highway=track", 0, 1, 2), own, 0, 2)
                        .seconds())
                .isCloseTo(222.4 / 2.5, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\uFEFF", "// Vans [2.6 m] {all}\r\n", "/* Vans\n{all} */ "})
    void commentsAndAMarkMayComeFirst(String start) throws IOException {
        String profile = start + carWith("'height': 2.6, // With the roof rack.\n");
        assertThat(TestTown.nodes(route(RoadsTest.ring("maxheight=2.2"), profile, 2, 0)))
                .isEqualTo("2 12 10 0");
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    'heigth': 2.6                 | a profile has no key 'heigth'
    'height': '2.6 m'             | with no quotes or unit
    'weight': 3500                | tonnes from 0.1 to 1000, not '3500'
    'speeds': {'residental': 20}  | 'residental' is no usual value of highway
    'speeds': {'surface=mud': 5}  | 'surface=mud' is no class of way
    'speeds': {'track': 0}        | km/h from 0.1 to 500
    'speeds': [20]                | speeds must be an object
    'closed': 'toll=yes'          | closed must be a list
    'closed': ['toll']            | 'toll' is no tag
    'closed': [[['toll=yes']]]    | an item of closed must be a text
    'local': ['access=private']   | is no value of access
    'drives_on': 'middle'         | 'middle' is no side
    'turn_seconds': {'uturn': 5}  | turn_seconds has no key 'uturn'; it has straight, left, right, u_turn, signals
            'turn_seconds': {'left': -1}  | seconds from 0 to 3600, not '-1'
            'modes': ['hvg', 'access']    | 'hvg' is no mode of transport
            'modes': ['hgv']              | from the most specific key to access
    'barriers': {'gate': 'shut'}  | open or closed, not 'shut'
    'only_if_named': ['steps']    | 'steps', which has no speed
    """)
    void aMistakeGetsItsLineAndCause(String key, String cause) {
        assertThatThrownBy(() -> build(RoadsTest.ring(""), carWith(key)))
                .hasMessageContainingAll("own.json:2: ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    {'height': 2}           | needs modes and speeds
    {'extends': 'lorry'}    | neither a built-in profile nor a file
    {'extends': 'own.json'} | in a circle
    ['car']                 | a profile is an object
    """)
    void aProfileMustBeWhole(String profile, String cause) {
        assertThatThrownBy(() -> build(RoadsTest.ring(""), profile)).hasMessageContainingAll("own.json:1: ", cause);
    }

    @Test
    void aHugeProfileIsRefused() {
        assertThatThrownBy(() -> build(RoadsTest.ring(""), carWith("'closed': [" + "'a=b',".repeat(1001) + "]")))
                .hasMessageContaining("more than 1000 items");
        assertThatThrownBy(() -> build(RoadsTest.ring(""), carWith(" ".repeat(9 << 20))))
                .hasMessageContaining("characters in a row");
    }

    @Test
    void theManualsExampleAvoidsTolls() throws IOException {
        String example =
                Files.readString(Path.of("../docs/roads.md")).replaceFirst("(?s).*?```json\\R(.*?)```.*", "$1");
        assertThat(TestTown.nodes(route(RoadsTest.ring("toll=yes"), example, 2, 0)))
                .isEqualTo("2 12 10 0");
        assertThat(notices).isEmpty();
    }

    private static String carWith(String key) {
        return "{'extends': 'car',\n" + key + "}";
    }

    private Path save(String name, String profile) throws IOException {
        return Files.writeString(folder.resolve(name), profile.replace('\'', '"'));
    }

    private RouteIndex build(TestTown town, String profile) throws IOException {
        Path file = save("own.json", profile);
        return Scratch.open(IndexBuilder.fromFile(town.saveXml())
                .profile(file)
                .progress(Scratch.notices(notices::add))
                .threads(1));
    }

    private RoadRoute route(TestTown town, String profile, int from, int to) throws IOException {
        try (RouteIndex index = build(town, profile)) {
            return RulesTest.route(index, from, to);
        }
    }
}
