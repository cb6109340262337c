package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Places in metres, on roads and off walls, and the tables that list them. */
class PlacesTest {
    private static final Path INPUTS = Path.of("../conformance/src/test/resources/inputs");

    @TempDir
    Path folder;

    @Test
    void worldPlacesAndLengthsAreInMetres() {
        assertThat(Run.of("route", index("room.yaml"), "-0.9,-1.1", "-0.3,-1.9", "--world", "--json")
                        .output())
                .isEqualTo(
                        "{\"status\": \"ok\", \"length\": 1, \"turns\": 1, \"path\": [[-0.75,-1.25],[-0.75,-1.75],[-0.25,-1.75]]}\n");
        assertThat(Run.withInput("-0,9;-1,1;-0,3;-1,9", "batch", index("room.yaml"), "-", "--world")
                        .output())
                .endsWith("-0.9\t-1.1\t-0.3\t-1.9\tok\t1\n");
        Run.of("route", index("yard.map"), "0,0", "1,1", "--world").failsWith(2, "ROS map");
        Run.of("route", index("room.yaml"), "-0.9,-1.1", "1,1").failsWith(2, "in metres needs the option 'world'");
    }

    @Test
    void snappingSaysWhichEndMoved() {
        assertThat(Run.withInput("1 0 0 1\n0 0 0 1\n1 0 1 0", "batch", index("yard.map"), "-", "--snap", 1)
                        .output()
                        .lines())
                .containsExactly(
                        "from_x\tfrom_y\tto_x\tto_y\tstatus\tlength\tsnapped",
                        "1\t0\t0\t1\tok\t1\tfrom",
                        "0\t0\t0\t1\tok\t1\t",
                        "1\t0\t1\t0\tok\t0\tboth");
    }

    @Test
    void roadsAnswerInSecondsAndMetres() {
        Path town = index("town.osm");
        assertThat(Run.of("route", town, "-0.002,50.001", "-0.001,50.001", "--geojson")
                        .output())
                .matches(
                        "\\{\"type\": \"Feature\", .*\"length\": 5.922, \"metres\": 71.47.*\"coordinates\": \\[\\[-0.002,50.001],\\[-0.001,50.001]]}}\n");
        assertThat(Run.withInput("from_lon;from_lat;to_lon;to_lat\n-0,002;50,001;50;0", "batch", town, "-")
                        .output()
                        .lines())
                .containsExactly(
                        "from_lon\tfrom_lat\tto_lon\tto_lat\tstatus\tlength\tmetres",
                        "-0.002\t50.001\t50\t0\toutside\t\t");
    }

    @Test
    void roadsNameTheirStreetsAsTextAndSayHowFarAnEndMoved() {
        Path town = index("streets.osm");
        assertThat(Run.of("route", town, "-0.002,49.999", "-0.0005,50.002")
                        .output()
                        .lines())
                .contains("snapped    from 111 m, to 0 m", "streets    Ash Street > Birch Lane > <Größe>?Row");
        assertThat(Run.withInput("-0.002 49.999 0 50\n-0.012 50 0 50", "batch", town, "-")
                        .err())
                .contains("more than 500 m from its place: 1; the farthest is 643 m, in -0.012 50 0 50");
    }

    /** The third place is on an island, from which an end moves; the last is outside. */
    @Test
    void aMatrixOnRoadsPrintsWhatABatchOfItsPairsDoes() {
        Path town = index("streets.osm");
        List<String> places = List.of("-0.002 49.999", "-0.012 50", "-0.001 50.03", "0.0091 50.007", "50 0");
        Run batch = Run.withInput(
                places.stream()
                        .flatMap(from -> places.stream().map(to -> from + " " + to + "\n"))
                        .collect(Collectors.joining()),
                "batch",
                town,
                "-");
        Run matrix = Run.withInput(String.join("\n", places), "matrix", town, "-", "-");
        assertThat(matrix.output()).hasLineCount(26).isEqualTo(batch.output());
        assertThat(matrix.err()).contains("more than 500 m").isSubstringOf(batch.err());
    }

    @Test
    void extraColumnsPassThroughAsText() {
        assertThat(Run.withInput(
                                "\uFEFFPicks;;\r\nTo_X;To_Y;Name;From X;From Y\r\n;;\r\n0;1;=1+1;0;0\r\n0;1E+00;b;0.0;0",
                                "batch",
                                index("yard.map"),
                                "-")
                        .output()
                        .lines())
                .containsExactly(
                        "from_x\tfrom_y\tto_x\tto_y\tstatus\tlength\tName",
                        "0\t0\t0\t1\tok\t1\t'=1+1",
                        "0.0\t0\t0\t1E+00\tok\t1\tb");
    }

    @Test
    void aColumnWhoseNameIsTakenGetsAnotherAndNoNameIsAFormula() {
        assertThat(Run.withInput(
                                "from_x,from_y,to_x,to_y,Status,@x,\n0,0,0,1,open,-2+3,",
                                "batch",
                                index("yard.map"),
                                "-")
                        .output()
                        .lines())
                .containsExactly(
                        "from_x\tfrom_y\tto_x\tto_y\tstatus\tlength\tinput_Status\t'@x",
                        "0\t0\t0\t1\tok\t1\topen\t'-2+3");
    }

    @Test
    void metresComeLastWhereALengthIsACost() throws IOException {
        Files.writeString(folder.resolve("slow.pgm"), "P2 3 1 255 254 128 254");
        Run.of(
                        "build",
                        Files.writeString(
                                folder.resolve("slow.yaml"),
                                "{image: slow.pgm, mode: scale, resolution: 0.5, origin: [0, 0, 0], occupied_thresh: 0.65, free_thresh: 0.196}"))
                .output();
        Path index = folder.resolve("slow.cairn");
        assertThat(Run.withInput("from_x,from_y,to_x,to_y,id\n0.25,0.25,1.25,0.25,a", "batch", index, "-", "--world")
                        .output())
                .endsWith("length\tid\tmetres\n0.25\t0.25\t1.25\t0.25\tok\t4\ta\t1\n");
        assertThat(Run.withInput("0.25 0.25\n1.25 0.25", "matrix", index, "-", "-", "--world")
                        .output())
                .contains("0.25\t0.25\t1.25\t0.25\tok\t4\t1\n");
        assertThat(Run.of("route", index, "0.25,0.25", "1.25,0.25", "--world", "--json")
                        .output())
                .contains("\"length\": 4, \"turns\": 0, \"metres\": 1,");
    }

    @Test
    void aScenarioThatHasLostANumberIsRefused() {
        Run.withInput("version 1\n0 m 3 2 0 0 2 0 4.00\n0 m 3 2 0 0 2 1.00\n", "batch", index("yard.map"), "-")
                .failsWith(1, "standard input:3");
    }

    @Test
    void aScenarioFileIsComparedWithinItsRounding() {
        Run run = Run.withInput(
                "version 1.0\n0 a b.map 3 2 0 0 2 0 4.00\n0 m 3 2 0 0 2 1 2.41\n", "batch", index("yard.map"), "-");
        assertThat(run.err()).contains("1 of 2 lengths match");
    }

    private Path index(String input) {
        Path index = folder.resolve(input + ".cairn");
        Run.of("build", INPUTS.resolve(input), "-o", index).output();
        return index;
    }
}
