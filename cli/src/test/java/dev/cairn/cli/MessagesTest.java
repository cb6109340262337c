package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user's own text and numbers make of a message. */
class MessagesTest {
    private static final String CLEAR_SCREEN = "\u001b[2J";

    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aControlCharacterIsShownAndNotObeyed() throws IOException {
        Path map = Files.writeString(folder.resolve(CLEAR_SCREEN + ".map"), "a title\n..\n..\n");
        Path index = folder.resolve("map.cairn");
        List<Run> runs = List.of(
                Run.of("build", map, "-o", index),
                Run.of("info", index),
                Run.of("verify", Files.copy(index, folder.resolve(CLEAR_SCREEN + ".cairn"))),
                Run.of("info", folder.resolve(CLEAR_SCREEN)),
                Run.of("route", index, CLEAR_SCREEN, "1,1"),
                Run.withInput("from_x,from_y,to_x,to_y," + CLEAR_SCREEN + "\n0,0,1,1,a\rb", "batch", index, "-"),
                Run.withInput(
                        "from_x,from_y,to_x,to_y,note\n0,0,1,1," + CLEAR_SCREEN + "\u009b2J", "batch", index, "-"));
        assertThat(runs)
                .allSatisfy(
                        run -> assertThat(run.out() + run.err()).contains("[2J").doesNotContain("\u001b", "\u009b"));
    }

    @ParameterizedTest
    @CsvSource({
        "--footprint, 99999999999x1",
        "--footprint, 1x99999999999999999999999",
        "--cost, S=99999999999",
        "--moves, 99999999999"
    })
    void aHugeNumberIsCalledTooLarge(String option, String value) throws IOException {
        Path map = Files.writeString(folder.resolve("small.map"), "..\n..\n");
        Run.of("build", map, option, value).failsWith(2, "is too large");
    }

    @Test
    void lengthsAgreeWithPathsWhereEquallyNearEndsTie() throws IOException {
        Path index = folder.resolve("tie.cairn");
        Run.of("build", Files.writeString(folder.resolve("tie.map"), "..@.\n.@@.\n....\n"), "-o", index)
                .output();
        Path from = Files.writeString(folder.resolve("from.txt"), "2 0");
        Path to = Files.writeString(folder.resolve("to.txt"), "3 2");
        assertThat(List.of(
                        Run.withInput("2 0 3 2", "batch", index, "-", "--snap", 1, "--nearest"),
                        Run.withInput("2 0 3 2", "batch", index, "-", "--snap", 1, "--nearest", "--paths"),
                        Run.of("matrix", index, from, to, "--snap", 1, "--nearest")))
                .allSatisfy(run -> assertThat(run.output()).contains("\tok\t2\t"));
    }
}
