package dev.cairn.builder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other tests run on the class path, where a library that no descriptor asks for is found all the same. */
class ModulePathTest {
    private static final String PROGRAM = """
            package app;

            import dev.cairn.builder.IndexBuilder;
            import dev.cairn.runtime.RouteIndex;
            import java.nio.file.Path;

            public class Main {
                public static void main(String[] args) throws Exception {
                    Path file = Path.of("door.cairn");
                    IndexBuilder.fromGrid(3, 3, (x, y) -> x != 1 || y == 2).write(file);
                    try (RouteIndex index = RouteIndex.open(file)) {
                        System.out.print(index.router().distance(index.cell(0, 0), index.cell(2, 0)));
                    }
                }
            }
            """;

    @Test
    void aModuleThatRequiresOnlyTheBuilderBuildsAndQueries(@TempDir Path folder) throws Exception {
        Path descriptor =
                Files.writeString(folder.resolve("module-info.java"), "module app { requires dev.cairn.builder; }");
        Path main = Files.writeString(folder.resolve("Main.java"), PROGRAM);
        Path classes = folder.resolve("classes");
        String libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.endsWith("test-classes"))
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-p",
                                libraries,
                                "-d",
                                classes.toString(),
                                descriptor.toString(),
                                main.toString()))
                .isZero();

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process app = new ProcessBuilder(
                        java,
                        "-p",
                        classes + File.pathSeparator + libraries,
                        "--limit-modules",
                        "app",
                        "-m",
                        "app/app.Main")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(app.getInputStream().readAllBytes(), UTF_8)).endsWith("6.0");
    }
}
