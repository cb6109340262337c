package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.text.io.Words;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridCommandsTest {
    @TempDir
    Path folder;

    private Path map;
    private Path index;

    @BeforeEach
    void build() throws IOException {
        map = Files.writeString(
                folder.resolve("yard.map"), "type octile\nheight 3\nwidth 6\nmap\n....@.\n.@@.@.\n@...@.\n");
        index = folder.resolve("yard.cairn");
        assertThat(Run.of("build", map).err()).matches("yard.map: turns index, \\d+ nodes, \\d+ edges, .*B, .* s\\s*");
    }

    @Test
    void routePrintsLengthTurnsAndWaypoints() {
        assertThat(Run.of("route", index, "0,0", "3,2").output())
                .isEqualTo("length     5\nturns      1\nwaypoints  0,0 3,0 3,2\n");
        assertThat(Run.of("route", map, "2,0", "3,1", "--json").output())
                .isEqualTo("{\"status\": \"ok\", \"length\": 2, \"turns\": 1, \"path\": [[2,0],[3,0],[3,1]]}\n");
    }

    @ParameterizedTest
    @CsvSource({"500000,500000", "500kB,500000", "'1.5 MB',1500000", "2gb,2000000000", "64KiB,65536"})
    void aBudgetIsASizeAndInfoSaysWhatItBought(String size, String bytes) {
        Run.of("build", map, "--budget", size).output();
        assertThat(Run.of("info", index).output())
                .containsPattern("budget +" + bytes + "\n")
                .containsPattern("bought +labels for all nodes \\(.*B\\), a table of clearances \\(.*B\\)");
    }

    @Test
    void aBudgetThatIsTooSmallGivesTheSmallestFileAndOneThatIsNoSizeNone() {
        Run tight = Run.of("build", map, "--budget", "1kB");
        assertThat(tight.status()).isZero();
        assertThat(tight.err()).contains("more than the budget of 1,000");
        assertThat(Run.of("info", index).output()).containsPattern("bought +nothing");
        Run.of("build", map, "--budget", "1.5").failsWith(2, "not '1.5'");
        Run.of("build", map, "--budget", "lots").failsWith(2, "--budget is a size such as 500MB or 1.5GB, not 'lots'");
        Run.of("build", map, "--budget=-5MB").failsWith(2, "not '-5MB'");
    }

    @Test
    void routeSaysWhyThereIsNone() {
        Run.of("route", index, "0,0", "5,0").failsWith(3, "5,0 is unreachable from 0,0");
        Run.of("route", index, "1,1", "0,0").failsWith(3, "1,1 is blocked");
        Run.of("route", index, "-1,0", "1,1").failsWith(3, "-1,0 is outside the map");
    }

    @Test
    void routeDrawsAPicture() throws IOException {
        Path png = folder.resolve("route.png");
        Run.of("route", index, "0,0", "3,2", "--png", png).output();
        BufferedImage image = ImageIO.read(png.toFile());
        int cell = image.getWidth() / 6;
        assertThat(image.getRGB(cell * 3 / 2, cell / 2)).isNotEqualTo(image.getRGB(cell * 3 / 2, cell * 5 / 2));
    }

    @Test
    void everyQueryTakesChanges() throws IOException {
        Path changes = Files.writeString(folder.resolve("changes.csv"), "x,y,cost\n4,0,1\n0,0,closed\n");
        Path places = Files.writeString(folder.resolve("places.txt"), "1 0\n5 0\n");
        assertThat(Run.of("route", index, "1,0", "5,0", "--changes", changes, "--encoding", "latin1")
                        .output())
                .startsWith("length     4\n");
        Run.of("route", index, "0,0", "5,0", "--changes", changes).failsWith(3, "0,0 is blocked");
        assertThat(Run.withInput("0 0 4 0\n", "batch", index, "-", "--changes", changes, "--snap", "1")
                        .output())
                .contains("ok\t3\tfrom");
        assertThat(Run.of("matrix", index, places, places, "--changes", changes).output())
                .contains("1\t0\t5\t0\tok\t4");
        Run.of("customize", index, changes, "-o", index).output();
        assertThat(Run.of("route", index, "1,0", "5,0").output()).startsWith("length     4\nturns      0");
        Run.withInput("6 0 1\n", "route", index, "1,0", "5,0", "--changes", "-")
                .failsWith(1, "standard input:1: the cell 6,0 is outside the map of 6 x 3");
        Run.of("batch", index, "-", "--changes", "-").failsWith(2, "both come from standard input");
        Run.of("batch", "../conformance/src/test/resources/format-1/turns-costs.cairn", places, "--changes", changes)
                .failsWith(2, "--changes: this index is too old");
    }

    @Test
    void aPictureShowsDearerCellsDarker() throws IOException {
        Path costs = Files.writeString(folder.resolve("costs.txt"), ".SW@\n....\n");
        Path png = folder.resolve("costs.png");
        Run.of("route", costs, "0,1", "3,1", "--cost", "S=2,W=9", "--png", png).output();
        BufferedImage image = ImageIO.read(png.toFile());
        int cell = image.getWidth() / 4;
        assertThat(IntStream.range(0, 4).map(x -> -(image.getRGB(x * cell + cell / 2, cell / 2) >> 8 & 0xFF)))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void batchGoesOnPastPairsWithNoRoute() {
        assertThat(Run.withInput("0 0 1 0\n0 0 5 0\n1 1 0 0\n1 1 9 9\n", "batch", index, "-", "--paths")
                        .output())
                .isEqualTo("""
                from_x\tfrom_y\tto_x\tto_y\tstatus\tlength\tturns\tpath
                0\t0\t1\t0\tok\t1\t0\t0,0 1,0
                0\t0\t5\t0\tunreachable\t\t\t
                1\t1\t0\t0\tblocked\t\t\t
                1\t1\t9\t9\toutside\t\t\t
                """);
    }

    @Test
    void batchKeepsItsOrderOnManyThreads() {
        String queries = IntStream.range(0, 3000)
                .mapToObj(i -> "0 0 " + i % 7 + " " + i % 3 + "\n")
                .collect(Collectors.joining());
        assertThat(Run.withInput(queries, "batch", index, "-", "--threads", 4).output())
                .hasLineCount(3001)
                .isEqualTo(Run.withInput(queries, "batch", index, "-", "--threads", 1)
                        .output());
    }

    @Test
    void infoAndVerifyDescribeTheFile() {
        assertThat(Run.of("info", index, "--json").output())
                .contains("\"kind\": \"turns\"", "\"width\": 6", "\"input\": \"yard.map\"");
        assertThat(Run.of("verify", index).output()).contains("ok");
        Run.of("verify", map).failsWith(1, "yard.map: not a Cairn index");
        Run.of("info", folder.resolve("none")).failsWith(1, "no such file");
    }

    @Test
    void costsAndCutCornersChangeTheRoute() {
        assertThat(Run.of("route", map, "0,1", "1,2", "--cost", "@=3").output()).startsWith("length     1.414214");
        assertThat(Run.of("route", map, "2,0", "3,1", "--corners", "cut").output())
                .startsWith("length     1.414214");
    }

    @Test
    void aLibrarysErrorNamesTheFlag() throws IOException {
        Run.of("build", Files.writeString(folder.resolve("odd.map"), "..P\n..."))
                .failsWith(1, "'P' at x = 2; give it a cost, or 0 to block it, as in --cost P=1");
        Run.of("build", map, "--profile", "bike").failsWith(2, "--profile: a profile is for OpenStreetMap files");
        Run.of("build", map, "--index", "sg", "--corners", "cut")
                .failsWith(2, "--index: the index sg cannot cut corners");
        Run.of("info", map).failsWith(1, "make one with 'cairn build'");
    }

    @Test
    void wrongUsageHasItsOwnStatus() {
        Run.of("route", index, "0,0", "1,0", "--search", "marked").failsWith(2, "it allows auto");
        Run.of("build", map, "--moves", 5).failsWith(2, "must be 4 or 8");
        Run.of("build", map, "-o", map).failsWith(2, "would replace the input");
        Run.of("route", index, "0,0", "1,0", "--cost", "S=2").failsWith(2, "is built already");
        Run.of("route", index, "0,0", "7").failsWith(2, "x,y");
        Run.of("route", index, "0,0", "1,0", "--moves", 4).failsWith(2, "is built already");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "build",
                "route",
                "batch",
                "matrix",
                "customize",
                "serve",
                "info",
                "profile",
                "verify",
                "bench",
                "generate"
            })
    void helpShowsExamples(String command) {
        assertThat(Run.of(command, "--help").output())
                .contains("Example", "  cairn " + command + " ")
                .isEqualTo(Run.of("help", command).output());
    }

    @Test
    void aWordThatIsNoCommandIsNamed() {
        assertThat(Run.of("help").output()).contains("Commands:");
        Run.of("rout", "depot.cairn").failsWith(2, "there is no command 'rout'");
        Run.of("help", "rout").failsWith(2, "there is no command 'rout'");
    }

    @Test
    void theSampleMapsComeFromTheirCommands() throws IOException {
        Matcher command = Pattern.compile("cairn (generate .*) -o (\\S+\\.map)")
                .matcher(Files.readString(Path.of("../maps/README.md")));
        int found = 0;
        for (; command.find(); found++) {
            Run.of(Stream.concat(Words.of(command.group(1)).stream(), Stream.of("-o", map))
                            .toArray())
                    .output();
            assertThat(map).hasSameBinaryContentAs(Path.of("..", command.group(2)));
        }
        assertThat(found).isEqualTo(4);
    }
}
