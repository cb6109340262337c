package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphCommandsTest {
    @TempDir
    Path folder;

    private Path graph;
    private Path index;

    @BeforeEach
    void build() throws IOException {
        graph = write("town.gr", "p sp 4 3\na 1 2 5\na 2 3 7\na 1 3 20\n");
        index = folder.resolve("town.cairn");
        Run.of("build", graph, "--coords", write("town.co", "v 1 0 0\nv 2 5 0\nv 3 5 7\nv 4 9 9\n"))
                .output();
    }

    @Test
    void routeUsesTheIdsOfTheInput() {
        assertThat(Run.of("route", index, 1, 3, "--json", "--search", "astar").output())
                .isEqualTo("{\"status\": \"ok\", \"length\": 12, \"path\": [1,2,3]}\n");
        Run.of("route", index, 3, 1).failsWith(3, "unreachable");
    }

    @Test
    void matrixPrintsPairsSourceBySource() throws IOException {
        assertThat(Run.of("matrix", index, write("from", "1\n9\n"), write("to", "3\n4\n"))
                        .output())
                .isEqualTo("""
                from\tto\tstatus\tlength
                1\t3\tok\t12
                1\t4\tunreachable\t
                9\t3\toutside\t
                9\t4\toutside\t
                """);
    }

    @Test
    void columnsAreNamedInAnyTable() throws IOException {
        Path arcs = write("arcs.txt", "1 2 0.00000125\n2 3 0.0000000005\n");
        Run.of("route", arcs, 1, 3).failsWith(1, "name its columns, as in --columns from=1,to=2,weight=3");
        assertThat(Run.of("route", arcs, 1, 3, "--columns", "from=1,to=2,weight=3")
                        .output())
                .startsWith("length     0.0000012505\n");
        Path queries = write("queries.csv", "van,depot,shop\n7,1,3\n");
        Path jams = write("jams.csv", "from,to,day,night\n1,2,50,1\n");
        assertThat(Run.of("batch", index, queries, "--changes", jams, "--columns", "from=depot,to=shop,weight=night")
                        .output())
                .endsWith("1\t3\tok\t8\t7\n");
        assertThat(Run.of("route", index, 1, 3, "--changes", jams, "--columns", "weight=day")
                        .output())
                .startsWith("length     20\n");
        Run.of("batch", index, queries, "--columns", "form=depot")
                .failsWith(2, "--columns: this table has no field 'form'");
    }

    @Test
    void unclearChangesToAMapThatIsNotBuiltAreToldToBuildItFirst() throws IOException {
        Path edges = write("edges.csv", "from,to,weight\n1,2,5\n");
        Path jams = write("jams.csv", "from,to,day,night\n1,2,50,1\n");
        assertThat(Run.of("route", edges, 1, 2, "--changes", jams).err())
                .contains("say which they are after building an index of the map, as in --columns");
    }

    @Test
    void changesToUnknownArcsAndRoadsAreSkippedIfAsked() throws IOException {
        Path jams = write("jams.csv", "3,1,4\n1,2,1\n9,9,closed\n");
        Run.of("route", index, 1, 3, "--changes", jams).failsWith(1, "jams.csv:1: the index never had");
        Run skipping = Run.of("route", index, 1, 3, "--changes", jams, "--skip-unknown");
        assertThat(skipping.output()).startsWith("length     8\n");
        assertThat(skipping.err())
                .hasLineCount(1)
                .contains("passed over 2 rows that name nothing on the map, the first on line 1");
        Run.of("route", index, 1, 3, "--changes", write("bad.csv", "1,2,-1"), "--skip-unknown")
                .failsWith(1, "the weight is '-1'");

        Path town = folder.resolve("streets.cairn");
        Run.of("build", "../conformance/src/test/resources/inputs/streets.osm", "-o", town)
                .output();
        assertThat(Run.of(
                                "customize",
                                town,
                                write("feed.csv", "777,778,5,1.4,a jam\n1,2,3.6\n2,1,3.6,,works\n"),
                                "--skip-unknown",
                                "-o",
                                town)
                        .err())
                .contains("OSRM's rates", "passed over 1 row");
        assertThat(Run.of("route", town, "-0.002,50", "-0.0015,50").output()).startsWith("seconds    35.7");
    }

    @Test
    void drawsOnlyWithCoordinates() {
        Path png = folder.resolve("route.png");
        Run.of("route", graph, 1, 3, "--png", png);
        assertThat(png).doesNotExist();
        assertThat(Run.of("route", index, 1, 3, "--png", png, "--expanded").err())
                .contains("nodes expanded");
        assertThat(png).isNotEmptyFile();
    }

    @Test
    void refusesWhatIsForGrids() {
        Run.of("build", graph, "--index", "turns-cells").failsWith(2, "use ch");
        Run.of("build", graph, "--moves", 4).failsWith(2, "--moves: the number of moves is for grids");
        Run.of("build", graph, "--cost", "S3").failsWith(2, "such as S=3");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
