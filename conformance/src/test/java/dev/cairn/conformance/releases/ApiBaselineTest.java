package dev.cairn.conformance.releases;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.cairn.cli.commands.Commands;
import dev.cairn.cli.console.Streams;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** What a release offered must stay. {@code -Drecord} adds what is new to the baseline, and removes nothing. */
class ApiBaselineTest {
    private static final Path BASELINE = Path.of("src/test/resources/api-baseline.txt");

    @Test
    void nothingPublicIsLostOrAddedByAccident() throws IOException {
        Set<String> current = Stream.concat(javaApi(), commandLine()).collect(Collectors.toCollection(TreeSet::new));
        Set<String> recorded = new TreeSet<>(Files.readAllLines(BASELINE));
        assertThat(current).as("a break").containsAll(recorded);
        if (Boolean.getBoolean("record")) Files.write(BASELINE, current);
        else
            assertThat(recorded)
                    .as("additions, which -Drecord promises for good")
                    .containsAll(current);
    }

    private static Stream<String> javaApi() {
        return new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.cairn.runtime", "dev.cairn.builder")
                        .stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers())
                                && (type.getEnclosingClass() == null
                                        || Modifier.isPublic(
                                                type.getEnclosingClass().getModifiers())))
                        .flatMap(ApiBaselineTest::describe);
    }

    private static Stream<String> describe(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .map(parent -> "public " + type.getName() + " is " + parent.getName());
        return Stream.of(
                        supertypes,
                        Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredMethods()).map(Method::toGenericString),
                        Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
                .flatMap(lines -> lines)
                .filter(line -> line.startsWith("public "))
                .map(line -> line.replaceAll("^public |java\\.lang\\.|dev\\.cairn\\.", ""));
    }

    private static Stream<String> commandLine() {
        return Commands.byName(Streams.standard()).entrySet().stream()
                .flatMap(command -> new CommandLine(command.getValue().get())
                        .getCommandSpec().args().stream()
                                .flatMap(arg -> arg instanceof CommandLine.Model.OptionSpec option
                                        ? Stream.of(option.names())
                                        : Stream.of(arg.paramLabel()))
                                .map(name -> "cairn " + command.getKey() + " " + name));
    }
}
