package dev.cairn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Faults that need a JVM of their own. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
    @TempDir
    Path folder;

    private Path map;
    private Path index;

    @BeforeEach
    void prepare() throws IOException {
        map = folder.resolve("large.map");
        Run.of("generate", "random", "--size", "700x700", "-o", map).output();
        index = Files.writeString(folder.resolve("large.cairn"), "old");
    }

    @Test
    void aKilledBuildLeavesNothingThatOpens() throws Exception {
        Process build = Forked.start("true", "-Xmx1g", "build", map);
        while (build.isAlive() && leftovers().noneMatch(file -> file.length() > 1_000_000)) Thread.sleep(10);
        build.destroyForcibly().waitFor();
        assertThat(index).hasContent("old");
        assertThat(leftovers())
                .singleElement()
                .satisfies(file -> Run.of("info", file).failsWith(1, "not a Cairn index"));
    }

    @Test
    void aBuildThatCannotWriteLeavesNothing() throws Exception {
        assertFails(Forked.start("ulimit -f 1000", "-Xmx1g", "build", map), "large.cairn: File too large");
    }

    @Test
    void aBuildThatCannotFitIsRefusedWithTheRemedy() throws Exception {
        assertFails(Forked.start("true", "-Xmx48m", "build", map, "--index", "ch"), "CAIRN_OPTS=-Xmx1g");
    }

    @Test
    @Timeout(120)
    void customizationsInSeveralProcessesAllHold() throws Exception {
        Path chain = folder.resolve("chain.cairn");
        Run.of("build", Files.writeString(folder.resolve("chain.gr"), "a 1 2 1\na 2 3 1\na 3 4 1"), "--index", "cch")
                .output();
        List<Process> all = new ArrayList<>();
        for (int from = 1; from <= 3; from++) {
            Path changes = Files.writeString(folder.resolve(from + ".txt"), from + " " + (from + 1) + " 100");
            all.add(Forked.start("true", "-Xmx128m", "customize", chain, changes, "-o", chain));
        }
        for (Process one : all) assertThat(one.waitFor()).isZero();
        assertThat(Run.of("route", chain, 1, 4).output()).startsWith("length     300\n");
    }

    private void assertFails(Process build, String message) throws Exception {
        assertThat(new String(build.getErrorStream().readAllBytes(), UTF_8))
                .contains(message)
                .hasLineCount(1);
        assertThat(build.waitFor()).isEqualTo(1);
        assertThat(index).hasContent("old");
        assertThat(leftovers()).isEmpty();
    }

    private Stream<File> leftovers() {
        return Stream.of(folder.toFile().listFiles((parent, name) -> !name.startsWith("large.")));
    }
}
