package dev.cairn.conformance.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.inputs.InputFuzzer;
import dev.cairn.conformance.inputs.ReaderFuzzer;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.IndexFileException;
import dev.cairn.runtime.Reach;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.file.format.Contents;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Mapping;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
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
        for (int seed = 0; seed < Integer.getInteger("rounds", 200); seed++) {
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
        Path file = withZeroed(Samples.GRID.builder().kind(IndexKind.CH), Section.UP_HEADS);
        assertThatThrownBy(() -> RouteIndex.open(file, RouteIndex.Option.VERIFY))
                .isInstanceOf(IndexFileException.Damaged.class)
                .hasMessageContaining("element 0 of up_edges");
    }

    @ParameterizedTest
    @MethodSource("dev.cairn.conformance.releases.FixturesTest#fixtures")
    void recordsOnTheEdgeOfAMappingReadTheSame(Path file) throws IOException {
        try (IndexFile whole = IndexFile.open(file, false, new Mapping(Mapping.WINDOW_BITS));
                IndexFile windowed = IndexFile.open(file, false, new Mapping(6))) {
            for (Section section :
                    Stream.of(Section.values()).filter(whole::has).toList()) {
                assertThat(windowed.numbers(section).stream().toArray())
                        .isEqualTo(whole.numbers(section).stream().toArray());
                for (long bit = 0; bit < Byte.SIZE * whole.stored(section).bytes(); bit += 61)
                    assertThat(windowed.stored(section).bits(bit))
                            .isEqualTo(whole.stored(section).bits(bit));
            }
        }
    }

    @Test
    void damageThatAQueryMeetsNamesTheFileInATypeOfTheApi() throws IOException {
        Path file = withZeroed(Samples.GRID.builder().kind(IndexKind.CH), Section.UNPACK_STEPS);
        try (RouteIndex index = RouteIndex.open(file)) {
            Route route = new Route();
            assertThatThrownBy(() -> index.router().route(0, 9, route))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasCauseInstanceOf(IndexFileException.Damaged.class)
                    .hasMessageStartingWith(file + ": the index is damaged");
            assertThat(route.size()).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LABELLED_NODES", "WALL_TILES", "AHEAD_TILES"})
    void verifyFindsNumbersOutOfRangeBehindRightChecksums(Section section) throws IOException {
        Path file = withDamaged(Scratch.town(36).builder().budget(100_000), section, bytes -> bytes.put((byte) -1));
        assertThatThrownBy(() -> RouteIndex.open(file, RouteIndex.Option.VERIFY))
                .isInstanceOf(IndexFileException.Damaged.class)
                .hasMessageContaining(section.label() + " is impossible");
    }

    @Test
    void whatAVisitorThrowsIsNoDamage() throws IOException {
        try (RouteIndex index = Scratch.open(Samples.GRID.builder())) {
            RuntimeException own = new IndexOutOfBoundsException();
            assertThatThrownBy(() -> index.router().reach(new Reach().places(0), (node, length, next) -> {
                        throw own;
                    }))
                    .isSameAs(own);
        }
    }

    @Test
    void openingKeepsTheCauseOfDamage() throws IOException {
        Path file = Scratch.write(Samples.GRID.builder().radius(0.5));
        String bytes =
                Files.readString(file, StandardCharsets.ISO_8859_1).replace("radius\0" + "0.5", "radius\0" + "o.5");
        Files.writeString(file, bytes, StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> RouteIndex.open(file))
                .isInstanceOf(IndexFileException.Damaged.class)
                .hasRootCauseInstanceOf(NumberFormatException.class);
    }

    private static Path withZeroed(IndexBuilder builder, Section section) throws IOException {
        return withDamaged(builder, section, bytes -> bytes.put(new byte[bytes.remaining()]));
    }

    private static Path withDamaged(IndexBuilder builder, Section section, Consumer<ByteBuffer> damage)
            throws IOException {
        Path file = Scratch.write(builder);
        byte[] bytes = Files.readAllBytes(file);
        try (FileChannel channel = FileChannel.open(file)) {
            Contents.read(channel).entries().stream()
                    .filter(entry -> entry.id() == section.id())
                    .forEach(
                            entry -> damage.accept(ByteBuffer.wrap(bytes, (int) entry.offset(), (int) entry.length())));
        }
        return Files.write(file, IndexFileFuzzer.withRightChecksums(bytes));
    }
}
