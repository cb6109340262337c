package dev.cairn.conformance.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.inputs.InputFuzzer;
import dev.cairn.conformance.inputs.ReaderFuzzer;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.IndexFileException;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.SmallWindows;
import dev.cairn.runtime.internal.file.format.Contents;
import dev.cairn.runtime.internal.file.format.Section;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DamageTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/inputs"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.cairn.conformance.releases.FixturesTest#fixtures")
    @Timeout(60)
    void aDamagedIndexNeverHangsOrEatsTheHeap(Path file) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int seed = 0; seed < 200; seed++) {
            byte[] damaged = damaged(whole, new Random(seed));
            assertThatCode(() -> IndexFileFuzzer.fuzzerTestOneInput(damaged))
                    .as("seed %d", seed)
                    .doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void aDamagedInputIsReadOrRefused(Path file) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int seed = 0; seed < 25; seed++) {
            byte[] damaged = seed == 0 ? whole : damaged(whole, new Random(seed));
            assertThatCode(() -> {
                        InputFuzzer.fuzzerTestOneInput(damaged);
                        for (String reader : ReaderFuzzer.readers()) ReaderFuzzer.feed(reader, damaged);
                    })
                    .as("seed %d", seed)
                    .doesNotThrowAnyException();
        }
    }

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        for (int i = random.nextInt(4); i >= 0; i--) {
            int from = random.nextInt(bytes.length);
            Arrays.fill(
                    bytes,
                    from,
                    Math.min(bytes.length, from + 1 + random.nextInt(random.nextBoolean() ? 2 : 12)),
                    (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(3) - 1));
        }
        return bytes;
    }

    @Test
    void verifyFindsAnEdgeThatLeadsDownBehindRightChecksums() throws IOException {
        Path file = Scratch.write(Samples.GRID.builder().kind(IndexKind.CH));
        byte[] bytes = Files.readAllBytes(file);
        try (FileChannel channel = FileChannel.open(file)) {
            Contents.read(channel).entries().stream()
                    .filter(entry -> entry.id() == Section.UP_HEADS.id())
                    .forEach(entry -> bytes[(int) entry.offset()] = 0);
        }
        Files.write(file, IndexFileFuzzer.withRightChecksums(bytes));
        assertThatThrownBy(() -> RouteIndex.open(file, RouteIndex.Option.VERIFY))
                .isInstanceOf(IndexFileException.Damaged.class)
                .hasMessageContaining("element 0 of up_edges");
    }

    @ParameterizedTest
    @MethodSource("dev.cairn.conformance.releases.FixturesTest#fixtures")
    void recordsOnTheEdgeOfAMappingReadTheSame(Path file) throws IOException {
        try (RouteIndex whole = RouteIndex.open(file);
                RouteIndex windowed = SmallWindows.open(file)) {
            assertThat(Samples.answers(windowed)).isEqualTo(Samples.answers(whole));
        }
    }
}
