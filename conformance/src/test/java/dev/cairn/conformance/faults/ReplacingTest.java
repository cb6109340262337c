package dev.cairn.conformance.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.BuildReport;
import dev.cairn.builder.Changes;
import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing over an index that exists. */
@Timeout(60)
class ReplacingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-r-----", "r--r--r--", "rw-rw-rw-"})
    @DisabledOnOs(OS.WINDOWS)
    void keepsThePermissionsAndNeverShowsMore(String mode) throws IOException {
        Path file = chain();
        Set<PosixFilePermission> allowed = PosixFilePermissions.fromString(mode);
        Files.setPosixFilePermissions(file, allowed);
        List<Set<PosixFilePermission>> meanwhile = new ArrayList<>();
        IndexBuilder.customizing(file, new Changes())
                .progress((stage, done) -> meanwhile.add(permissionsOfPartialFile()))
                .write(file);
        assertThat(meanwhile)
                .isNotEmpty()
                .allSatisfy(shown -> assertThat(allowed).containsAll(shown));
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(allowed);
        assertThat(Files.getPosixFilePermissions(chain())).isEqualTo(allowed);
    }

    private Set<PosixFilePermission> permissionsOfPartialFile() {
        try {
            return Files.getPosixFilePermissions(folder.toFile()
                    .listFiles((parent, name) -> name.endsWith(".partial"))[0]
                    .toPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aSecondCustomizationWaitsAndBothHold() throws Exception {
        Path file = chain();
        assertThat(lengthAfterRacing(file, IndexBuilder.customizing(file, new Changes().setWeight(2, 3, 200))))
                .isEqualTo(300);
    }

    @Test
    void aCustomizationDoesNotUndoABuildThatEndsDuringIt() throws Exception {
        assertThat(lengthAfterRacing(chain(), IndexBuilder.fromGraph(new Graph().addArc(1, 3, 42))))
                .isEqualTo(42);
    }

    /** Starts the second writer while a customization has read the file, and lets it get as far as it can. */
    private double lengthAfterRacing(Path file, IndexBuilder second) throws Exception {
        CompletableFuture<String> waitsOrEnds = new CompletableFuture<>();
        FutureTask<BuildReport> writing = new FutureTask<>(() -> {
            try {
                return second.progress(Scratch.notices(waitsOrEnds::complete)).write(file);
            } finally {
                waitsOrEnds.complete("ended");
            }
        });
        IndexBuilder.customizing(file, new Changes().setWeight(1, 2, 100))
                .progress((stage, done) -> {
                    if (!stage.equals("writing")) return;
                    new Thread(writing).start();
                    waitsOrEnds.join();
                })
                .write(file);
        writing.get();
        assertThat(folder.toFile().list()).containsExactly("chain.cairn");
        try (RouteIndex index = RouteIndex.open(file)) {
            return index.router().distance(index.node(1), index.node(3));
        }
    }

    private Path chain() throws IOException {
        Path file = folder.resolve("chain.cairn");
        IndexBuilder.fromGraph(new Graph().addArc(1, 2, 5).addArc(2, 3, 7))
                .kind(IndexKind.CCH)
                .write(file);
        return file;
    }
}
