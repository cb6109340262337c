package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.cli.options.MapFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
    private static final String BRIEFLY = "--seconds=0.05";

    @TempDir
    Path folder;

    @Test
    void drawsOnlyOpenCells() throws IOException {
        assertThat(Run.of("bench", yard(), BRIEFLY, "--threads", 2, "--json").output())
                .contains("\"pairs\": 10000, \"threads\": 2, \"rate\": null", "\"lengths\": {", "\"paths\": {")
                .doesNotContainPattern("\"no_route\": [1-9]");
    }

    @Test
    void drawsNodesWhoseIdsHaveGaps() throws IOException {
        Path ring = build("ring.gr", "a 7 900 1\na 900 50000 2\na 50000 7 3\n");
        assertThat(Run.of("bench", ring, BRIEFLY, "--json").output())
                .contains("\"pairs\": 10000")
                .doesNotContainPattern("\"no_route\": [1-9]");
    }

    @Test
    void printsATableAndAPlotForGivenQueries() throws IOException {
        Path png = folder.resolve("latency.png");
        assertThat(Run.withInput("0 0 2 1\n0 0 1 1\n", "bench", yard(), "-", BRIEFLY, "--threads", 1, "--png", png)
                        .output())
                .contains("yard: 2 pairs, 1 thread, flat out", "first query", "p99.9", "\nlengths ", "\npaths ");
        assertThat(ImageIO.read(png.toFile())).isNotNull();
    }

    @Test
    void endsAndSaysSoWhenTheRateIsTooHigh() throws IOException {
        assertThat(Run.of("bench", yard(), BRIEFLY, "--threads", 1, "--rate", 1_000_000_000)
                        .output())
                .contains("The rate is too high for paths");
    }

    @Test
    void refusesBadInput() throws IOException {
        Path index = yard();
        Run.of("bench", index, "--rate", 0).failsWith(2, "--rate must be from 1");
        Run.of("bench", index, "--seconds", "NaN").failsWith(2, "--seconds must be from 0.01 to 3600");
        Run.of("bench", index, "--search", "forward").failsWith(2, "cannot serve the search");
        Run.of("bench", index, "--png", index).failsWith(2, "would replace the input");
        Run.withInput("", "bench", index, "-").failsWith(1, "there are no queries");
        Run.withInput("0 0 2 1\n0 0 x 1\n", "bench", index, "-").failsWith(1, "standard input:2");
    }

    private Path yard() throws IOException {
        return build("yard.map", "type octile\nheight 2\nwidth 3\nmap\n...\n.@.\n");
    }

    private Path build(String name, String text) throws IOException {
        Path input = Files.writeString(folder.resolve(name), text);
        Run.of("build", input).output();
        return folder.resolve(MapFile.stem(input) + ".cairn");
    }
}
