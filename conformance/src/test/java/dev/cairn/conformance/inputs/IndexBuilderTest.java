package dev.cairn.conformance.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.BuildReport;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.InputException;
import dev.cairn.conformance.oracle.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexBuilderTest {
    private static final String MAP = "type octile\nheight 2\nwidth 3\nmap\n.@.\n...\n";

    @TempDir
    Path folder;

    @Test
    void writesTheSameBytesOnAnyNumberOfThreads() throws IOException {
        IndexBuilder builder = Scratch.town(100).builder();
        assertThat(Scratch.write(builder.threads(2))).hasSameBinaryContentAs(Scratch.write(builder.threads(1)));
    }

    @Test
    void finishesOnAnExecutorThatNeverRunsAnything() throws IOException {
        List<String> stages = new ArrayList<>();
        BuildReport report = Scratch.town(30)
                .builder()
                .threads(4)
                .executor(task -> {})
                .progress((stage, done) -> stages.add(stage))
                .write(Scratch.file());
        assertThat(report.counts().get("nodes")).isPositive();
        assertThat(stages).containsSubsequence("reading", "ordering", "contracting", "writing");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "width 3|width 4|in.map:5: the row has 3 cells, but the header says width 4",
                "height 2|height 3|in.map:6: the map ends after 2 rows, but the header says height 3",
                "height 2|height 1|in.map:6: the map goes on",
                "height 2|height two|in.map:2: the height 'two' is not a whole number",
                "height 2|height 99999999999|must be from 1 to",
                "@|P|in.map:5: unknown terrain 'P' at x = 1"
            })
    void namesTheFaultAndKeepsTheOldFile(String good, String bad, String message) throws IOException {
        Path input = Files.writeString(folder.resolve("in.map"), MAP.replace(good, bad));
        Path output = Files.writeString(folder.resolve("out.cairn"), "old");
        assertThatThrownBy(() -> IndexBuilder.fromFile(input).write(output))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(output).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.map", "out.cairn");
    }
}
