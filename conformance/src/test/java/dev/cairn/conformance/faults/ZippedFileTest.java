package dev.cairn.conformance.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.IndexFileException;
import dev.cairn.runtime.RouteIndex;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Indexes inside a jar or a zip, as a game ships them. */
class ZippedFileTest {
    @TempDir
    Path folder;

    @Test
    void anIndexOpensAndLeavesNoCopy() throws IOException {
        Path built = Scratch.write(Samples.GRID.builder());
        try (FileSystem jar = newJar()) {
            Path inside = Files.copy(built, jar.getPath("map.cairn"));
            try (RouteIndex zipped = RouteIndex.open(inside, RouteIndex.Option.VERIFY);
                    RouteIndex plain = RouteIndex.open(built)) {
                assertThat(Samples.answers(zipped)).isEqualTo(Samples.answers(plain));
            }
            assertThat(Scratch.write(IndexBuilder.customizing(inside, new Changes())))
                    .hasSameBinaryContentAs(built);
        }
        assertThat(folder.toFile().list()).containsExactly("game.jar");
        assertThat(new File(System.getProperty("java.io.tmpdir")).list())
                .noneMatch(name -> name.matches("cairn-zipped-.*"));
    }

    @Test
    void whatIsNoIndexIsRefusedByItsOwnName() throws IOException {
        try (FileSystem jar = newJar()) {
            Path text = Files.writeString(jar.getPath("notes.txt"), "no index");
            assertThatThrownBy(() -> RouteIndex.open(text))
                    .isInstanceOf(IndexFileException.NotAnIndex.class)
                    .hasMessageStartingWith("notes.txt");
            assertThatThrownBy(() -> RouteIndex.open(jar.getPath("absent"))).isInstanceOf(NoSuchFileException.class);
            assertThatThrownBy(() -> Samples.GRID.builder().write(jar.getPath("new.cairn")))
                    .hasMessageContaining("must be a file on disk");
        }
    }

    private FileSystem newJar() throws IOException {
        return FileSystems.newFileSystem(folder.resolve("game.jar"), Map.of("create", true));
    }
}
