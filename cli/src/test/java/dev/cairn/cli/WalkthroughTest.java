package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.text.io.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the pages that lead through an example. In a {@code console} block, {@code cat} shows a file for the test to
 * make, and {@code cairn} must print what follows it. Each Java block must print what its comments say.
 */
class WalkthroughTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"games.md", "robots.md"})
    void everyExampleDoesWhatThePageSays(String page) throws Exception {
        String text = Files.readString(Path.of("../docs", page));
        List<String> commands = matches(text, "(?sm)^\\$ (.*?)(?=^\\$ |^```)");
        List<String> programs = matches(text, "(?s)```java\n(.*?)```");
        assertThat(commands).isNotEmpty();
        assertThat(programs).isNotEmpty();
        for (String command : commands) run(command);
        for (String program : programs)
            assertThat(printedBy(program).lines().toList()).isEqualTo(matches(program, "// prints (.*)"));
    }

    private void run(String example) throws IOException {
        List<String> words = Words.of(example.substring(0, example.indexOf('\n')));
        String shown = example.substring(example.indexOf('\n') + 1);
        if (words.get(0).equals("cat")) {
            Files.writeString(folder.resolve(words.get(1)), shown);
            return;
        }
        Run run = Run.of(words.stream()
                .skip(1)
                .map(word -> word.matches("\\w+\\.[a-z]+") ? folder.resolve(word) : word)
                .toArray());
        assertThat(run.status() == 0 ? run.out() : run.err()).as(example).isEqualToNormalizingWhitespace(shown);
    }

    private String printedBy(String program) throws Exception {
        String source = "import dev.cairn.builder.*; import dev.cairn.runtime.*; import java.nio.file.*;"
                + " public class Example { public static void run(Path folder, java.io.PrintWriter out) throws Exception {\n"
                + program.replace("Path.of(", "folder.resolve(").replace("System.out", "out") + "}}";
        Path file = Files.writeString(folder.resolve("Example.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()))
                .isZero();
        StringWriter printed = new StringWriter();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example")
                    .getMethod("run", Path.class, PrintWriter.class)
                    .invoke(null, folder, new PrintWriter(printed));
        }
        return printed.toString();
    }

    private static List<String> matches(String text, String regex) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
