package dev.evenhand;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The boundaries that the product's claims rest on. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.evenhand");

    @Test
    void checkingSharesNoCodeWithSearching() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..internal.check..",
                        "..internal.verify..",
                        "..internal.problem..",
                        "..internal.matroid..",
                        "..internal.io..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.algorithm..", "..internal.exact..", "..internal.engine..")
                .check(PRODUCT);
    }

    @Test
    void onlyOnePackageKnowsTheSolver() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.exact.sat")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(PRODUCT);
    }

    @Test
    void internalPackagesFormNoCycle() {
        slices().matching("dev.evenhand.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }
}
