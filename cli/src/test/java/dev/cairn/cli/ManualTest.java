package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.text.io.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual must stay true. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CHANGELOG.md")),
                            docs.filter(page -> page.toString().endsWith(".md")))
                    .sorted()
                    .toList();
        }
    }

    /** The Spark module compiles the example that needs Spark. */
    @Test
    void everyJavaExampleCompiles() throws IOException {
        StringBuilder examples = new StringBuilder(
                "import dev.cairn.builder.*; import dev.cairn.runtime.*; import java.io.*; import java.nio.file.*; import java.util.*;"
                        + " import java.util.concurrent.locks.*; import java.util.function.*; class Examples { void run() throws Exception {\n");
        for (Path page : pages()) {
            matches(page, "(?s)```java\n(.*?)```")
                    .filter(code -> !code.contains("spark"))
                    .forEach(code -> examples.append("{\n").append(code).append("}\n"));
        }
        assertThat(examples).contains("RouteIndex.open", "IndexBuilder.");
        Path source = Files.writeString(folder.resolve("Examples.java"), examples.append("}}"));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
    }

    @Test
    void theReadmesCommandsRun() throws IOException {
        List<String> commands = matches(ROOT.resolve("README.md"), "\\./cairn ((?:route|build) [^`#\n]*)")
                .toList();
        assertThat(commands)
                .hasSize(2)
                .allSatisfy(command -> Run.of(Words.of(command).stream()
                                .map(word -> word.startsWith("maps/")
                                        ? ROOT.resolve(word)
                                        : word.matches(".*\\.(png|cairn)") ? folder.resolve(word) : word)
                                .toArray())
                        .output());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("route.png", "caves.cairn");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        assertThat(matches(page, "]\\((?!http)([^)#]+)"))
                .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
    }

    private static Stream<String> matches(Path page, String regex) throws IOException {
        return Pattern.compile(regex).matcher(Files.readString(page)).results().map(match -> match.group(1));
    }
}
