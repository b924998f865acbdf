package dev.evenhand;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.evenhand.internal.problem.limit.Tally;
import dev.evenhand.internal.problem.matroid.IndependentSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The boundaries that the product's claims rest on. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.evenhand");

    private static final String[] SEARCHING = {
        "..internal.algorithm..", "..internal.division..", "..internal.search..", "..internal.rule.."
    };
    private static final String[] FRONT_ENDS = {
        "..internal.cli..", "..internal.web..", "..internal.study..", "..internal.generate..", "..internal.front.."
    };

    @Test
    void theCheckerAndTheDefinitionsImportNoSearch() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..internal.check..",
                        "..internal.fairness..",
                        "..internal.problem..",
                        "..internal.result..",
                        "..internal.format..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SEARCHING)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("..internal.engine..")
                .check(PRODUCT);
    }

    @Test
    void noSearchTakesAnythingFromTheChecker() {
        noClasses()
                .that()
                .resideInAnyPackage(SEARCHING)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.check..")
                .check(PRODUCT);
    }

    @Test
    void theCheckerUsesNoRunningCountOfTheSearches() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.check..", "..internal.fairness..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Tally.class, IndependentSet.class)
                .check(PRODUCT);
    }

    @Test
    void theFrontEndsReachTheEngineOnlyThroughThePublicApi() {
        Stream<String> plumbing = Stream.of("text", "json", "file", "markup").map(name -> "..internal." + name);
        classes()
                .that()
                .resideInAnyPackage(FRONT_ENDS)
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideOutsideOfPackage("dev.evenhand.internal..")
                        .or(JavaClass.Predicates.resideInAnyPackage(
                                Stream.concat(plumbing, Stream.of(FRONT_ENDS)).toArray(String[]::new))))
                .check(PRODUCT);
    }

    @Test
    void resultsHaveNoFieldThatCanChange() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage("..internal.result..")
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    @Test
    void onlyOnePackageKnowsTheSolver() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..internal.search.sat", "..internal.search.flow", "..internal.search.ortools")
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
    void noPackagesFormACycleAtAnyDepth() {
        slices().matching("dev.evenhand.internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void theKernelHasNoFloatingPoint() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/evenhand/internal/check/kernel"))) {
            for (Path file : files.toList()) {
                assertThat(Files.readString(file))
                        .as(file.toString())
                        .doesNotContainPattern("(?i)double|float|approximately|\\b(log|exp|sqrt)\\(|[0-9]\\.[0-9]");
            }
        }
    }
}
