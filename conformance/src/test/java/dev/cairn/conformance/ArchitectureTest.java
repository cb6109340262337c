package dev.cairn.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CAIRN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.cairn");

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.cairn.(**)").should().beFreeOfCycles().check(CAIRN);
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
                .resideOutsideOfPackage("dev.cairn.runtime.internal.memory")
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
}
