package dev.cairn.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.text.number.GridSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses CAIRN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.cairn");

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.cairn.(**)").should().beFreeOfCycles().check(CAIRN);
    }

    /** An import that only a comment uses leaves no trace in a class file. */
    @ParameterizedTest
    @CsvSource({
        "collect, file|map|query|verify|access",
        "file, map|query|verify|access",
        "map, query|verify|access",
        "query, verify|access"
    })
    void aLayerOfTheRuntimeImportsNoneAboveIt(String layer, String above) throws IOException {
        assertThat(sourceLines("runtime", "dev/cairn/runtime/internal/" + layer))
                .filteredOn(line -> line.matches(".*dev\\.cairn\\.runtime\\.([A-Z]|internal\\.(" + above + ")\\.).*"))
                .isEmpty();
    }

    @Test
    void theRuntimeNeedsOnlyAgrona() {
        noClasses()
                .that()
                .resideInAPackage("dev.cairn.runtime..")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("dev.cairn.runtime..", "java..", "org.agrona..", "org.jspecify..")
                .check(CAIRN);
    }

    @Test
    void onePackageTouchesChronicle() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.cairn.builder.internal.offheap")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("net.openhft..")
                .check(CAIRN);
    }

    @Test
    void onePackageTouchesMappedMemory() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.cairn.runtime.internal.file.memory")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("MappedByteBuffer")
                .check(CAIRN);
    }

    @Test
    void theServerNeverBuilds() {
        noClasses()
                .that()
                .resideInAPackage("dev.cairn.server..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.cairn.builder..", "dev.cairn.cli..")
                .check(CAIRN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "server", "cli", "spark"})
    void aModuleUsesNoInternals(String module) {
        noClasses()
                .that()
                .resideInAPackage("dev.cairn." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.cairn.*.internal..")
                .check(CAIRN);
    }

    /** The compiler copies a constant into its user, which hides it from the rule above. */
    @ParameterizedTest
    @ValueSource(strings = {"text", "server", "cli", "spark"})
    void aModuleImportsNoInternals(String module) throws IOException {
        assertThat(sourceLines(module, ""))
                .filteredOn(line -> line.matches(".*dev\\.cairn\\.\\w+\\.internal.*"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"runtime", "text", "builder", "server"})
    void aLibraryKnowsNoCommandLine(String module) throws IOException {
        assertThat(sourceLines(module, ""))
                .filteredOn(line -> line.matches(".*\"[^\"]*((?<!-)--[a-z]{2}|CAIRN_OPTS|cairn [a-z]).*"))
                .isEmpty();
    }

    @Test
    void theSecondReaderUsesNoClassOfCairn() {
        noClasses()
                .that()
                .haveNameMatching(".*\\.Spec\\w*(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("dev.cairn.conformance.spec", "java..", "org.assertj..")
                .check(new ClassFileImporter().importPackages("dev.cairn.conformance.spec"));
    }

    @Test
    void theTextModuleKnowsTheLimitsOfAGrid() {
        assertThat(List.of(GridSize.MAX_SIDE, GridSize.MAX_CELLS))
                .containsExactly(GridShape.MAX_SIDE, GridShape.MAX_CELLS);
    }

    private static List<String> sourceLines(String module, String folder) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java", folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) lines.addAll(Files.readAllLines(file));
        }
        assertThat(lines).isNotEmpty();
        return lines;
    }
}
