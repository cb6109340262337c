package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code reach} on roads. */
class IsochronesTest {
    private static final Path TOWN = Path.of("../conformance/src/test/resources/format-1/roads-turns.cairn");

    @TempDir
    Path folder;

    @Test
    void listsTheJunctionsWithinTheGreatestLimit() {
        assertThat(Run.of("reach", TOWN, "-0.003,50", "--within", "25,5")
                        .output()
                        .lines())
                .containsExactly(
                        "lon\tlat\tseconds",
                        "-0.003\t50\t0",
                        "-0.001\t50\t7.917",
                        "0.001\t50\t15.834",
                        "0.003\t50\t23.751");
    }

    @Test
    void givesAnOutlineForEachLimitAndAPicture() {
        assertThat(Run.of("reach", TOWN, "-0.003,50", "--within", "60", "--geojson")
                        .output())
                .startsWith(
                        "{\"type\": \"Feature\", \"properties\": {\"seconds\": 60, \"snapped_metres\": [0]}, \"geometry\": {\"type\": \"Polygon\"");
        assertThat(Run.of(
                                "reach",
                                TOWN,
                                "-0.003,50",
                                "0.003,50",
                                "--within",
                                "0,60",
                                "--geojson",
                                "--png",
                                folder.resolve("reach.png"))
                        .output())
                .containsSubsequence(
                        "FeatureCollection", "\"seconds\": 0,", "\"MultiPolygon\"", "\"seconds\": 60,", "\"Polygon\"");
        assertThat(folder.resolve("reach.png")).isNotEmptyFile();
    }

    @Test
    void aPlaceOnAnIslandMovesToTheMainland() {
        assertThat(Run.of("reach", TOWN, "-0.003,50.03", "--within", "0", "--geojson")
                        .output())
                .containsPattern("snapped_metres\": \\[24\\d\\d");
    }

    @Test
    void refusesWhatItCannotAnswer() {
        Run.of("reach", TOWN, "50,0").failsWith(3, "50,0 is outside");
        Run.of("reach", TOWN, "0,50", "--within", "5min").failsWith(2, "--within");
        Run.of("reach", TOWN, "0,50", "--within", "1,".repeat(16) + 1).failsWith(2, "16 limits at most");
        Run.of("reach", TOWN.resolveSibling("roads-cch.cairn"), "0,50").failsWith(2, "too old");
        Run.of("reach", TOWN.resolveSibling("turns.cairn"), "0,0", "--geojson").failsWith(2, "for OpenStreetMap roads");
    }
}
