package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Headings, ends that move, and reach. The pages for games and robots show the rest. */
class RequestsTest {
    @TempDir
    Path folder;

    private Path yard;

    @BeforeEach
    void build() throws IOException {
        yard = folder.resolve("yard.cairn");
        Run.of("build", Files.writeString(folder.resolve("yard.map"), "..@..\n..@..\n"))
                .output();
    }

    @Test
    void aHeadingComesFromItsColumnOrElseFromTheOption() {
        String table = "from_x,from_y,to_x,to_y,From Heading,to_heading\n0,0,1,0,e,\n0,0,1,0,,E\n0,0,1,0,,\n";
        assertThat(Run.withInput(table, "batch", yard, "-", "--paths", "--from-heading", "W")
                        .output()
                        .lines())
                .containsExactly(
                        "from_x\tfrom_y\tto_x\tto_y\tstatus\tlength\tturns\tpath\tFrom Heading\tto_heading",
                        "0\t0\t1\t0\tok\t1\t0\t0,0 1,0\te\t",
                        "0\t0\t1\t0\tok\t1\t1\t0,0 1,0\t\tE",
                        "0\t0\t1\t0\tok\t1\t1\t0,0 1,0\t\t");
    }

    @Test
    void whatCannotBeExactIsAUsageError() throws IOException {
        String table = "from_x,from_y,to_x,to_y,to_heading\n0,0,1,0,";
        assertThat(Run.withInput(table + "90", "batch", yard, "-").output()).endsWith("ok\t1\t90\n");
        assertThat(Run.withInput(table.replace("to_h", "goal_h") + "N", "batch", yard, "-", "--paths")
                        .err())
                .contains("'goal_heading' has no effect");
        Run.withInput(table + "90", "batch", yard, "-", "--paths")
                .failsWith(1, "standard input:2: a heading is one of");
        Run.of("route", yard, "0,0", "1,0", "--to-heading", "up").failsWith(2, "--to-heading: a heading is one of");
        Run.of("build", folder.resolve("yard.map"), "--index", "ch").output();
        Run.of("route", yard, "0,0", "1,0", "--from-heading", "N")
                .failsWith(2, "--from-heading: this index cannot count turns");
        Run.withInput(table + "N", "batch", yard, "-", "--paths")
                .failsWith(2, "standard input:2: this index cannot count turns");
        Path graph = folder.resolve("graph.cairn");
        Run.of("build", Files.writeString(folder.resolve("graph.gr"), "a 1 2 5\n"))
                .output();
        Run.of("route", graph, "1", "2", "--nearest").failsWith(2, "--nearest: going to the nearest cell is for grids");
        Run.of("build", folder.resolve("graph.gr"), "--footprint", "2x2")
                .failsWith(2, "--footprint: a footprint is for grids");
        Run.of("build", folder.resolve("yard.map"), "--footprint", "2").failsWith(2, "as in 3x2");
        assertThat(Run.of("reach", graph, "2", "--towards").output())
                .isEqualTo("node\tlength\tnext\n2\t0\t2\n1\t5\t2\n");
    }

    @Test
    void aJumpBetweenSmoothedWaypointsIsToldFromALineAndHasNoMetres() throws IOException {
        Files.writeString(folder.resolve("floors.pgm"), "P2 7 1 255  255 255 255 0 255 255 255");
        Path floors = Files.writeString(
                folder.resolve("floors.yaml"),
                "image: floors.pgm\nresolution: 0.5\norigin: [0, 0, 0]\nnegate: 0\nfree_thresh: 0.2\noccupied_thresh: 0.65\n");
        Path lift = Files.writeString(folder.resolve("lift.csv"), "from_x,from_y,to_x,to_y,length\n2,0,4,0,9\n");
        Path index = folder.resolve("floors.cairn");
        Run.of("build", floors, "--portals", lift, "-o", index).output();
        assertThat(Run.withInput("0 0 6 0", "batch", index, "-", "--smooth").output())
                .contains("waypoints\tjumps\n")
                .endsWith("0,0 2,0 4,0 6,0\t2,0>4,0\n");
        assertThat(Run.of("route", index, "0.25,0.25", "3.25,0.25", "--world", "--smooth", "--json")
                        .output())
                .contains("\"length\": 6.5", "\"metres\": 2,", "\"waypoint_jumps\": [1]");
    }

    @Test
    void namedColumnsGoToTheLinksOrThePortalsThatHaveThem() throws IOException {
        Path row = Files.writeString(folder.resolve("row.map"), "..@..\n");
        Path links = Files.writeString(
                folder.resolve("links.csv"), "from_x,from_y,to_x,to_y,day,night\n0,0,1,0,open,closed\n");
        Path portals = Files.writeString(
                folder.resolve("portals.csv"), "from_x,from_y,to_x,to_y,slow,quick\n0,0,4,0,9,7\n1,0,4,0,1,1\n");
        assertThat(Run.of(
                                "route",
                                row,
                                "0,0",
                                "4,0",
                                "--links",
                                links,
                                "--portals",
                                portals,
                                "--columns",
                                "closed=night,length=quick")
                        .output())
                .startsWith("length     7\n");
    }

    @Test
    void aBatchGivesSmoothedLinesInItsLastColumns() throws IOException {
        Path field = Files.writeString(folder.resolve("field.map"), ".....\n.....\n");
        Path index = folder.resolve("field.cairn");
        Run.of("build", field, "-o", index).output();
        assertThat(Run.withInput("0 0 4 1\n0 0 9 9", "batch", index, "-", "--smooth")
                        .output()
                        .lines())
                .containsExactly(
                        "from_x\tfrom_y\tto_x\tto_y\tstatus\tlength\tsmooth_length\twaypoints",
                        "0\t0\t4\t1\tok\t4.414214\t4.123106\t0,0 4,1",
                        "0\t0\t9\t9\toutside\t\t\t");
        assertThat(Run.of("route", index, "0,0", "4,1", "--smooth", "--json").output())
                .contains("\"smooth_length\": 4.123106, \"waypoints\": [[0,0],[4,1]]");
        assertThat(Run.of("build", field, "--margin", 0.5).err()).contains("the margin changes nothing");
        Run.of("build", field, "--margin-cost", 5).failsWith(2, "needs --margin");
        Run.of("build", field, "--margin", 1, "--margin-cost", 256).failsWith(2, "--margin-cost");
    }

    @Test
    void aMatrixMovesItsEndsAsABatchDoes() throws IOException {
        Path sources = Files.writeString(folder.resolve("sources"), "0 0\n4 0\n");
        Path targets = Files.writeString(folder.resolve("targets"), "2 0\n4 1\n");
        String matrix = Run.of("matrix", yard, sources, targets, "--snap", 1, "--nearest")
                .output();
        assertThat(matrix.lines())
                .containsExactly(
                        "from_x\tfrom_y\tto_x\tto_y\tstatus\tlength\tsnapped\tmoved_to",
                        "0\t0\t2\t0\tok\t1\tto\t",
                        "0\t0\t4\t1\tok\t1.414214\t\t1,1",
                        "4\t0\t2\t0\tok\t1\tto\t",
                        "4\t0\t4\t1\tok\t1\t\t");
        assertThat(Run.withInput("0 0 2 0\n0 0 4 1\n4 0 2 0\n4 0 4 1", "batch", yard, "-", "--snap", 1, "--nearest")
                        .output())
                .isEqualTo(matrix);
    }

    @Test
    void aPictureHasItsEndsWhereTheySnappedTo() throws IOException {
        Path png = folder.resolve("route.png");
        Run.of("route", yard, "2,0", "4,1", "--snap", 1, "--png", png).output();
        assertThat(ImageIO.read(png.toFile()).getRGB(3 * 64 + 32, 32)).isEqualTo(0xFF1B998B);
    }

    @Test
    void aMissingRouteSaysThatAnEndHadSnapped() throws IOException {
        Path index = folder.resolve("wall.cairn");
        Run.of("build", Files.writeString(folder.resolve("wall.map"), ".@@@.\n"))
                .output();
        Run.of("route", index, "1,0", "4,0", "--snap", 1).failsWith(3, "4,0 is unreachable from 1,0, after snapping");
    }

    @Test
    void reachTakesChangesAndDrawsItself() throws IOException {
        Path png = folder.resolve("reach.png");
        assertThat(Run.withInput("2 0 1", "reach", yard, "0,0", "--changes", "-", "--png", png)
                        .output())
                .hasLineCount(10);
        BufferedImage picture = ImageIO.read(png.toFile());
        assertThat(picture.getRGB(picture.getWidth() - 2, picture.getHeight() - 2))
                .isEqualTo(0xFF7A3B8F);
        Run.of("reach", yard, "0,0", "2,0").failsWith(3, "2,0 is blocked");
        assertThat(Run.of("reach", yard, "2,0", "--snap", 1).output()).hasLineCount(9);
        Run.of("reach", yard, "-1,0").failsWith(3, "-1,0 is outside");
        Run.of("reach", yard, "0,0", "--within", "-1").failsWith(2, "--within");
        Run.of("reach", yard, "0,0", "--toward").failsWith(2, "unknown option --toward");
    }
}
