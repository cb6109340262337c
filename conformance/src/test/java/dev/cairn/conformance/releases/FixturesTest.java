package dev.cairn.conformance.releases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.file.format.Header;
import dev.cairn.runtime.internal.file.format.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that a release wrote must open for good. {@code -Drecord} adds those that are missing, and replaces none. */
public class FixturesTest {
    private static final Path FOLDER = Path.of("src/test/resources/format-" + Header.VERSION);

    @BeforeAll
    static void record() throws IOException {
        if (!Boolean.getBoolean("record")) return;
        for (Map.Entry<String, IndexBuilder> sample : Samples.all().entrySet()) {
            Path file = Files.createDirectories(FOLDER).resolve(sample.getKey() + ".cairn");
            if (Files.exists(file)) continue;
            sample.getValue().write(file);
            try (RouteIndex index = RouteIndex.open(file)) {
                Files.writeString(answersOf(file), Samples.answers(index));
            }
        }
    }

    public static List<Path> fixtures() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER.getParent())) {
            return files.filter(file -> file.toString().endsWith(".cairn"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void opensAndGivesItsAnswers(Path file) throws IOException {
        try (RouteIndex index = RouteIndex.open(file, RouteIndex.Option.VERIFY, RouteIndex.Option.PRELOAD)) {
            assertThat(Samples.answers(index).lines()).containsAll(Files.readAllLines(answersOf(file)));
        }
    }

    @Test
    void everyKindHasOne() {
        assertThat(Samples.all().keySet())
                .allSatisfy(name -> assertThat(FOLDER.resolve(name + ".cairn")).exists());
    }

    @Test
    void anOldFileCanStillBeCustomized() throws IOException {
        try (RouteIndex index = Scratch.open(
                IndexBuilder.customizing(FOLDER.resolve("graph-cch.cairn"), new Changes().setWeight(3, 6, 0)))) {
            assertThat(index.router().distance(index.node(0), index.node(9))).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void customizingWithNoChangeKeepsItsLengths(Path file) throws IOException {
        try (RouteIndex old = RouteIndex.open(file)) {
            // That one had cells closed without their radius, which customizing corrects.
            if (!old.capabilities().contains(Capability.CUSTOMIZING) || file.endsWith("cch-radius-closed.cairn"))
                return;
            try (RouteIndex copy = Scratch.open(IndexBuilder.customizing(file, new Changes()))) {
                assertThat(copy.capabilities()).contains(Capability.OVERLAYS);
                assertThat(Samples.answers(copy).lines().filter(line -> line.matches("(matrix|roads) .*")))
                        .isNotEmpty()
                        .isSubsetOf(Files.readAllLines(answersOf(file)));
            }
        }
    }

    private static Path answersOf(Path file) {
        return Path.of(file.toString().replace(".cairn", ".answers"));
    }

    @Test
    void everySectionHasOne() throws IOException {
        Set<String> missing =
                new TreeSet<>(Stream.of(Section.values()).map(Section::label).toList());
        for (Path file : fixtures()) {
            try (RouteIndex index = RouteIndex.open(file)) {
                missing.removeAll(index.info().sections().keySet());
            }
        }
        // Only a graph with weights near 2⁶⁰ needs these, and GraphTest builds one.
        assertThat(missing).containsExactly("down_weight_tops", "up_weight_tops");
    }
}
