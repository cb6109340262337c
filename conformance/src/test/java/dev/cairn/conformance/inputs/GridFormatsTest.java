package dev.cairn.conformance.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.InputException;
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
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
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
                "a;b;c|0;1;0|;;|0.0;\"0\";0;",
                "0 1 0|0\t0\t0",
                "Yard|Width 3|HEIGHT  2|map| @ |   ",
                "P2|# grey|3 2|9|9 4 5|9 9 9"
            })
    void readsAGridHoweverItIsSaved(String text) throws IOException {
        for (Charset charset : text.startsWith("P2")
                ? List.of(UTF_8)
                : List.of(UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("saved")))) {
                out.write(text.replace("|", "\r\n").getBytes(charset));
            }
            assertThat(cells(IndexBuilder.fromFile(folder.resolve("saved")))).isEqualTo(".@.|...");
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
        assertThat(cells(IndexBuilder.fromFile(folder.resolve("map.png")))).isEqualTo(".@.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                ".#.|..;in:2: the row has 2 cells, but the first has 3",
                "0,1|0,2;in:2: the cell at x = 1 is '2'",
                "NaN,1,0|0,0,0;in:1: the cell at x = 0 is 'NaN'",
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

    @Test
    void rosPixelsAreFreeUnknownOrOccupied() throws IOException {
        assertThat(cells(ros(YAML, "4 1 255 254 205 0 255"))).isEqualTo(".@@.");
        assertThat(cells(ros(YAML, "4 1 255 254 205 0 255").openUnknown(true))).isEqualTo("..@.");
        assertThat(cells(ros(YAML.replace("negate: 0", "negate: 1"), "4 1 255 254 205 0 255")))
                .isEqualTo("@@.@");
        assertThat(cells(ros(YAML + "mode: raw", "4 1 255 0 99 100 255").openUnknown(true)))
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
        assertThat(cells(ros(YAML, "5 1 1 0 1 1 1 1").radius(1))).isEqualTo("@@@..");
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

    private static String cells(IndexBuilder builder) throws IOException {
        try (RouteIndex index = Scratch.open(builder)) {
            return IntStream.range(0, index.height())
                    .mapToObj(y -> IntStream.range(0, index.width())
                            .mapToObj(x -> index.status(index.cell(x, y)) == Status.OK ? "." : "@")
                            .collect(Collectors.joining()))
                    .collect(Collectors.joining("|"));
        }
    }
}
