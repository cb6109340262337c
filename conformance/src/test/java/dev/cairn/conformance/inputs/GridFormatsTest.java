package dev.cairn.conformance.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.InputException;
import dev.cairn.conformance.oracle.Drawing;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.runtime.WorldFrame;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridFormatsTest {
    private static final String YAML =
            "image: map.pgm\nresolution: 0.5\norigin: [10, 20, 1.5707963267948966]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".#.|...",
                " # |   ",
                "My yard||.#.|...|",
                "0,1,0|0,0,0",
                "a;b;c|0;1;0|0.0;\"0\";0;|;;",
                "010|000",
                ". # .|. . .",
                ".,#,.|.,.,.",
                " .  #  .| .  .  .",
                "., #, .|., ., .",
                "3  2|.#.|...",
                "  .#. |  ... ",
                "```|.#.|...|```",
                "0,0\t1,0\t0,0|0,0\t0,0\t0,0",
                "# saved|0.000000000000000000e+00 1.000000000000000000e+00 0.0|0 0 0",
                ",0,1,2|0,0,1,0|1,0,0,0",
                "0,1,2|0,1,0|0,0,0",
                ",a,b,c|r,False,True,False|s,False,False,False",
                "[[0 1 0]| [0 0 0]]",
                "[[0,1,0],|[0,0.0,false]]",
                "[\".#.\", \"...\"]",
                "```json|[[0,1,0],[0,0,0]]|```",
                "0,1,0,|0,0,0,",
                "P1|3 2|010 000",
                "P3|3 2|9|9 9 9 9 0 0 9 9 0 9 9 9 9 9 9 9 9 9",
                "0 1 0|0\t0\t0",
                "Yard|Width 3|HEIGHT  2|map| @ |   ",
                "P2|# grey|3 2|9|9 4 5|9 9 9"
            })
    void readsAGridHoweverItIsSaved(String text) throws IOException {
        for (Charset charset : text.startsWith("P")
                ? List.of(UTF_8)
                : List.of(UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("saved")))) {
                out.write(text.replace("|", "\r\n").getBytes(charset));
            }
            assertThat(Drawing.of(IndexBuilder.fromFile(folder.resolve("saved"))))
                    .isEqualTo(".@.|...");
        }
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_BYTE_BINARY
            })
    void darkPixelsAreBlocked(int type) throws IOException {
        BufferedImage image = new BufferedImage(3, 1, type);
        image.setRGB(0, 0, 3, 1, new int[] {0xFFFFFFFF, 0xFF000000, 0xFFF0F0F0}, 0, 3);
        ImageIO.write(image, "png", folder.resolve("map.png").toFile());
        assertThat(Drawing.of(IndexBuilder.fromFile(folder.resolve("map.png")))).isEqualTo(".@.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                ".#.|..;in:2: the row has 2 cells, but the first has 3",
                "0,1|0,2;in:2: unknown terrain '2' at x = 1",
                "NaN,1,0|0,0,0;in:1: the cell at x = 0 is 'NaN'",
                "~~~|...|...;in:1: unknown terrain '~'",
                "-1,-1|0,0;in:1: unknown terrain '-1'",
                "x,x|0,0;in:1: the cell at x = 0 is 'x'",
                "0,0|,|0,0;in:2: the cells of this row are empty",
                "0,0.5|0,0;in:1: the cell at x = 1 is '0.5'",
                ",0,1|0,0,0|0,1,0;in:1: the first cell is empty",
                "# # #|#   #;in:1: every other character is a space",
                ". . # .|. . # .|. . #. ;in:3: the row is not spaced",
                "Level 1|.......;delete it if it is a title",
                "[[0,NaN]];Non-standard token 'NaN'",
                "...|   |...;in:2: this line of spaces",
                "x,y,cost|0,1,0;it lists places",
                "[[0,0],|[0]];in:2: row 1 has 1 cells",
                "[[0,0]] [[0,0]];more after the end",
                "P2 1 1 9 9 9;more pixels than its header says",
                "Dear reader;no map in any format",
                "P5 2 2 255 ab;the image ends after 1 of its 2 rows",
                "P5 16000000 16000000 255 ;past the limit",
                "image: gone.pgm|resolution: 1|origin: [0, 0];the origin must be [x, y, yaw]",
                "image: gone.pgm|resolution: 1|origin: [0, 0, 0]|mode: raw;its image 'gone.pgm' is not there"
            })
    void namesTheFault(String text, String message) throws IOException {
        IndexBuilder builder = IndexBuilder.fromFile(Files.writeString(folder.resolve("in"), text.replace('|', '\n')));
        assertThatThrownBy(() -> Scratch.write(builder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "0,1,|0,0,! in:1: the empty cells at the end",
                "0,1|0,0|,! in:3: the rows of empty cells",
                "..# |. ..! in:1: both . and a space",
                "V1,V2,V3,V4,V5,V6,V7,V8,V9,V10|0,0,0,0,0,0,0,0,0,1! in:1: passed over 'V1"
            })
    void saysWhatItLeavesOutOrAssumes(String text, String notice) throws IOException {
        List<String> notices = new ArrayList<>();
        Scratch.write(IndexBuilder.fromFile(Files.writeString(folder.resolve("in"), text.replace('|', '\n')))
                .progress(Scratch.notices(notices::add)));
        assertThat(notices).singleElement().asString().contains(notice);
    }

    @Test
    void aGifMustHoldAllItsPixels() throws IOException {
        BufferedImage image = new BufferedImage(2, 9, BufferedImage.TYPE_BYTE_BINARY);
        image.setRGB(1, 0, 0xFFFFFFFF);
        Path file = folder.resolve("map.gif");
        ImageIO.write(image, "gif", file.toFile());
        assertThat(Drawing.of(IndexBuilder.fromFile(file))).isEqualTo("@." + "|@@".repeat(8));

        byte[] bytes = Files.readAllBytes(file);
        int screenHeight = 8;
        int frameHeight = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(",\0\0\0\0") + 7;
        bytes[screenHeight] = 20;
        assertThatThrownBy(() -> Scratch.write(IndexBuilder.fromFile(Files.write(file, bytes))))
                .hasMessageContaining("another size");
        bytes[frameHeight] = 20;
        assertThatThrownBy(() -> Scratch.write(IndexBuilder.fromFile(Files.write(file, bytes))))
                .hasMessageContaining("ends after 9 of its 20 rows");
    }

    @Test
    void aNumberOfAnySizeGetsItsCost() throws IOException {
        Path file = Files.writeString(folder.resolve("in"), "-1 17 -1\n9 9 9");
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(file)
                .costOfNumber(-1, 1)
                .costOfNumber(17, 0)
                .cost('9', 9))) {
            assertThat(index.width()).isEqualTo(3);
            assertThat(index.router().distance(index.cell(0, 0), index.cell(2, 0)))
                    .isEqualTo(28);
        }
    }

    @Test
    void spacesAreCellsIfTheyHaveACost() throws IOException {
        assertThat(Drawing.of(IndexBuilder.fromFile(Files.writeString(folder.resolve("in"), "# #\n#  "))
                        .cost(' ', 1)))
                .isEqualTo("@.@|@..");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%YAML:1.0|---|image: map.pgm|",
                "Our hall|image: /robot/map.pgm|",
                "image: 'C:\\maps\\map.pgm'|places: &all [[1], [2]]|again: *all|"
            })
    void readsYamlAsRobotsSaveIt(String start) throws IOException {
        String yaml = start.replace('|', '\n')
                + YAML.substring(YAML.indexOf("resolution")).replace("negate: 0", "negate: no");
        assertThat(Drawing.of(ros(yaml, "2 1 255 254 0"))).isEqualTo(".@");
        assertThat(Drawing.of(ros("{" + String.join(", ", YAML.lines().sorted().toList()) + "}", "2 1 255 254 0")))
                .isEqualTo(".@");
    }

    @Test
    void coloursAreAveragedOrWeighedByLuma() throws IOException {
        BufferedImage yellow = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        yellow.setRGB(0, 0, 2, 1, new int[] {0xFFFFFF, 0xFFFF00}, 0, 2);
        for (String format : List.of("png", "gif", "ppm")) {
            List<String> notices = new ArrayList<>();
            IndexBuilder builder = ros(YAML, "").progress(Scratch.notices(notices::add));
            if (!ImageIO.write(yellow, format, folder.resolve("map.pgm").toFile()))
                Files.writeString(folder.resolve("map.pgm"), "P3 2 1 255 255 255 255 255 255 0");
            assertThat(Drawing.of(builder)).isEqualTo(".@");
            assertThat(Drawing.of(builder.luma(false))).isEqualTo(".@");
            assertThat(Drawing.of(builder.luma(true))).isEqualTo("..");
            assertThat(Drawing.of(IndexBuilder.customizing(
                            Scratch.write(builder), new Changes().addFile(folder.resolve("map.yaml")))))
                    .isEqualTo("..");
            assertThat(notices).singleElement().asString().contains("1 of its cells would differ");
        }
    }

    @Test
    void saysWhenTheUsualGreyIsFree() throws IOException {
        List<String> notices = new ArrayList<>();
        assertThat(Drawing.of(
                        ros(YAML.replace("0.196", "0.25"), "2 1 255 205 0").progress(Scratch.notices(notices::add))))
                .isEqualTo(".@");
        assertThat(notices).singleElement().asString().contains("map.yaml:6: this free_thresh");
    }

    @Test
    void aTransparentPixelAndAGreyOfUnequalChannelsAreUnknown() throws IOException {
        BufferedImage clear = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        clear.setRGB(0, 0, 2, 1, new int[] {0xFFFFFFFF, 0x00FFFFFF}, 0, 2);
        BufferedImage grey = new BufferedImage(2, 1, BufferedImage.TYPE_USHORT_565_RGB);
        grey.setRGB(0, 0, 2, 1, new int[] {0xFFFFFFFF, 0xFFA0A0A0}, 0, 2);
        for (Map.Entry<String, BufferedImage> image :
                Map.of("png", clear, "bmp", grey).entrySet()) {
            IndexBuilder builder = ros(YAML, "");
            ImageIO.write(
                    image.getValue(), image.getKey(), folder.resolve("map.pgm").toFile());
            assertThat(Drawing.of(builder)).isEqualTo(".@");
            assertThat(Drawing.of(builder.openUnknown(true))).isEqualTo("..");
        }
    }

    /** Its four bits are 15 and 14, and the file names 14 as transparent. */
    @Test
    void aTransparentGreyOfFourBitsIsUnknown() throws IOException {
        IndexBuilder builder = ros(YAML, "");
        Files.copy(
                Path.of("src/test/resources/inputs/clear-grey.png"),
                folder.resolve("map.pgm"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(Drawing.of(builder)).isEqualTo(".@");
    }

    @Test
    void readsBinaryNetpbmAndRefusesOneThatWasSavedAsText() throws IOException {
        for (String image : List.of("P4 3 1 @", "P6 3 1 255 \u00ff\u00ff\u00ff\0\0\u00ff\u00ff\u00ff\0"))
            assertThat(Drawing.of(IndexBuilder.fromFile(
                            Files.writeString(folder.resolve("in"), image, StandardCharsets.ISO_8859_1))))
                    .isEqualTo(".@.");
        assertThatThrownBy(() -> Drawing.of(
                        IndexBuilder.fromFile(Files.writeString(folder.resolve("in"), "P5\r\n2 1\r\n127\r\nzz"))))
                .hasMessageContaining("Windows line ends");
    }

    @Test
    void customizingRefusesAMapInAnotherPlace() throws IOException {
        Path index = Scratch.write(ros(YAML, "2 1 1 1 1").kind(IndexKind.CCH));
        IndexBuilder later = IndexBuilder.customizing(index, new Changes().addFile(folder.resolve("map.yaml")));
        ros(YAML, "2 1 1 1 0");
        assertThat(Drawing.of(later)).isEqualTo(".@");
        for (String moved : List.of(YAML.replace("[10", "[8"), YAML.replace("0.5", "0.25"))) {
            ros(moved, "2 1 1 1 0");
            assertThatThrownBy(() -> Scratch.write(later))
                    .hasMessageContaining("but the index has the resolution 0.5 and the origin 10.0,20.0");
        }
    }

    @Test
    void rosPixelsAreFreeUnknownOrOccupied() throws IOException {
        assertThat(Drawing.of(ros(YAML, "4 1 255 254 205 0 255"))).isEqualTo(".@@.");
        assertThat(Drawing.of(ros(YAML, "4 1 255 254 205 0 255").openUnknown(true)))
                .isEqualTo("..@.");
        assertThat(Drawing.of(ros(YAML.replace("negate: 0", "negate: 1"), "4 1 255 254 205 0 255")))
                .isEqualTo("@@.@");
        assertThat(Drawing.of(ros(YAML + "mode: raw", "4 1 255 0 99 100 255").openUnknown(true)))
                .isEqualTo("..@.");
    }

    @ParameterizedTest
    @CsvSource({"scale, 255 147 255, 7", "raw, 0 99 0, 11"})
    void anOccupancyBetweenBecomesACost(String mode, String pixels, double length) throws IOException {
        try (RouteIndex index = Scratch.open(ros(YAML + "mode: " + mode, "3 1 255 " + pixels))) {
            assertThat(index.router().distance(index.cell(0, 0), index.cell(2, 0)))
                    .isEqualTo(length);
        }
    }

    /** Turned a quarter to the left, the image's x runs along the world's y, and its rows rise towards smaller x. */
    @Test
    void convertsToMetresForARotatedOrigin() throws IOException {
        try (RouteIndex index = Scratch.open(ros(YAML, "3 2 1 1 1 1 1 1 1"))) {
            WorldFrame world = index.worldFrame().orElseThrow();
            assertThat(world.x(index.cell(2, 0))).isCloseTo(9.25, within(1e-9));
            assertThat(world.y(index.cell(2, 0))).isCloseTo(21.25, within(1e-9));
            assertThat(world.cell(9.01, 21.49)).isEqualTo(index.cell(2, 0));
            assertThat(world.cell(10, 20)).isEqualTo(index.cell(0, 1));
            assertThat(index.status(world.cell(10.1, 20.1))).isEqualTo(Status.OUTSIDE);
        }
        assertThat(Drawing.of(ros(YAML, "5 1 1 0 1 1 1 1").radius(1))).isEqualTo("@@@..");
    }

    @Property(tries = 60, seed = "10")
    void radiusAndSnapMeasureBetweenCentres(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.random(random, 12);
        double radius = random.nextInt(8) / 2.0;
        int within = random.nextInt(5);
        try (RouteIndex index = Scratch.open(grid.builder().radius(radius))) {
            for (int cell = 0; cell < grid.costs().length; cell++) {
                boolean isTooClose = nearest(grid, cell, other -> grid.costs()[other] == 0) <= radius;
                assertThat(index.status(index.node(cell))).isEqualTo(isTooClose ? Status.BLOCKED : Status.OK);
                double open = nearest(grid, cell, other -> index.status(index.node(other)) == Status.OK);
                long snapped = index.id(index.nearestOpen(index.node(cell), within));
                assertThat(nearest(grid, cell, other -> other == snapped)).isEqualTo(open <= within ? open : 0);
            }
        }
    }

    private static double nearest(TestGrid grid, int cell, IntPredicate wanted) {
        return Math.sqrt(IntStream.range(0, grid.costs().length)
                .filter(wanted)
                .mapToDouble(other -> Math.pow(other % grid.width() - cell % grid.width(), 2)
                        + Math.pow(Math.floorDiv(other, grid.width()) - Math.floorDiv(cell, grid.width()), 2))
                .min()
                .orElse(Double.POSITIVE_INFINITY));
    }

    private IndexBuilder ros(String yaml, String pixels) throws IOException {
        Files.writeString(folder.resolve("map.pgm"), "P2 " + pixels);
        return IndexBuilder.fromFile(Files.writeString(folder.resolve("map.yaml"), yaml));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# start goal", "# x y", "from  to"})
    void twoWordsAboveAGridOfNumbersAreATitle(String title) throws IOException {
        Path map = Files.writeString(Scratch.file(), title + "\n0 0 0\n0 1 0\n");
        assertThat(Drawing.of(IndexBuilder.fromFile(map))).isEqualTo("...|.@.");
    }
}
