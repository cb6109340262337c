package dev.cairn.builder.internal.output.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Mapping;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexWriterTest {
    @TempDir
    Path folder;

    private Path target() {
        return folder.resolve("map.cairn");
    }

    private IndexWriter writer() throws IOException {
        return new IndexWriter(target(), notice -> {});
    }

    private IndexFile verified() throws IOException {
        return IndexFile.open(target(), true, new Mapping(Mapping.WINDOW_BITS));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aSectionGetsTheNarrowestWidthThatHoldsIt(int width) throws IOException {
        long[] elements = {0, 1L << Byte.SIZE * (width - 1), -1L >>> Long.SIZE - Byte.SIZE * width};
        try (IndexWriter file = writer()) {
            file.write(Section.COMPONENTS, elements);
            assertThat(file.commit()).isEqualTo(Files.size(target()));
        }
        try (IndexFile file = verified()) {
            assertThat(file.column(Section.COMPONENTS).stream().toArray()).isEqualTo(elements);
            assertThat(file.column(Section.COMPONENTS).bytes()).isEqualTo(3L * width);
        }
    }

    @Test
    void aSideThatIsNotWrittenSharesTheBytesOfTheOther() throws IOException {
        try (IndexWriter file = writer()) {
            file.write(Section.UP_HEADS, new int[] {1, 2});
            file.write(Section.UP_EDGES, new int[] {3});
            file.write(Section.DOWN_EDGES, new int[] {4});
            file.commit();
        }
        try (IndexFile file = verified()) {
            assertThat(file.column(Section.DOWN_HEADS)).isSameAs(file.column(Section.UP_HEADS));
            assertThat(file.column(Section.DOWN_EDGES).toInts()).containsExactly(4);
        }
    }

    @Test
    void aFileThatIsNotCommittedLeavesTheOldOneAlone() throws IOException {
        Files.writeString(target(), "old");
        try (IndexWriter file = writer()) {
            file.write(Section.COMPONENTS, new int[] {7});
        }
        assertThat(target()).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("map.cairn");
    }

    /** A folder in the target's place makes the rename fail on every system, as an open index does on Windows. */
    @Test
    void aTargetThatCannotBeReplacedIsNamedWithTheRemedy() throws IOException {
        try (IndexWriter file = writer()) {
            Files.createDirectories(target().resolve("inside"));
            assertThatThrownBy(file::commit)
                    .hasMessageContainingAll("map.cairn: it cannot be replaced", "write to a new name");
        }
        assertThat(folder.toFile().list()).containsExactly("map.cairn");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void windowsReplacesAnIndexOnlyOnceItIsClosed() throws IOException {
        IndexBuilder builder = IndexBuilder.fromGrid(2, 2, (x, y) -> true);
        builder.write(target());
        try (RouteIndex open = RouteIndex.open(target())) {
            assertThatThrownBy(() -> builder.write(target())).hasMessageContaining("write to a new name");
            assertThat(open.router().distance(0, 1)).isEqualTo(1);
        }
        assertThat(builder.write(target()).bytes()).isEqualTo(Files.size(target()));
    }
}
