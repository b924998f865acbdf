package dev.evenhand.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.model.Rule;
import dev.evenhand.reference.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** The commands' files, streams and exit codes. */
class CommandsTest {
    private static final String ESTATE =
            "{\"agents\":[\"Ann\",\"Bo\"],\"goods\":[\"vase\",\"desk\",\"lamp\"],\"values\":[[5,3,1],[2,6,2]]}";
    private static final String CROWDED =
            "{\"agents\":3,\"values\":[1,2,3,4,5,6,7],\"categories\":[{\"name\":\"statues\",\"max\":2}]}";

    @TempDir
    Path folder;

    private Path estate;

    @BeforeEach
    void writeInstance() throws IOException {
        estate = Files.writeString(folder.resolve("estate.json"), ESTATE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "shares", "certify", "verify", "compare"})
    void everyCommandHasHelpWithExamples(String command) {
        Invocation run = Invocation.of("", command, "--help");
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("Usage", "Example");
    }

    @Test
    void textNamesWhoGetsWhat() {
        Invocation run = Invocation.of("", "solve", estate, "--certify");
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .containsPattern("Ann.*vase")
                .containsPattern("Bo.*desk")
                .contains("EF1");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void compareListsEveryRuleForGoods() {
        assertThat(Invocation.of("", "compare", estate).out())
                .contains(Stream.of(Rule.values())
                        .filter(rule -> rule != Rule.MMS_DOUBLE)
                        .map(Rule::toString)
                        .toList());
    }

    @Test
    void aLimitThatCannotBeMetIsToldWithItsNumbers() {
        Invocation run = Invocation.of(CROWDED, "solve", "-");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("statues", "7", "3 agents", "2");
    }

    @Test
    void aRequirementThatCannotBeMetIsNamed() {
        Invocation run =
                Invocation.of("{\"values\":[[1],[1]]}", "solve", "-", "--rule", "nash", "--require", "ef1,prop");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).containsIgnoringCase("prop");
    }

    @Test
    void noAnswerInTimeIsExitCodeThree() {
        Invocation run = Invocation.of(
                Samples.hard(9, 60, 1).toString(),
                "solve",
                "-",
                "--rule",
                "nash",
                "--require",
                "efx,mms",
                "--time-limit",
                "0.01",
                "--format",
                "json");
        assertThat(run.code()).isEqualTo(3);
        assertThat(statuses(List.of(run.out()))).containsExactly("unknown");
    }

    @Test
    void certifyAnswersNoToAnInfeasibleAllocation() {
        Invocation run =
                Invocation.of("{\"allocation\":{\"Ann\":[\"vase\"],\"Bo\":[\"desk\"]}}", "certify", estate, "-");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("lamp");
    }

    @Test
    void aSavedResultVerifiesUntilItIsChanged() throws IOException {
        Path saved = folder.resolve("result.json");
        assertThat(Invocation.of("", "solve", estate, "--certify", "--format", "json", "--output", saved))
                .isEqualTo(new Invocation(0, "", ""));
        assertThat(Invocation.of("", "verify", estate, saved).code()).isZero();
        assertThat(Invocation.of("", "certify", estate, saved).code()).isZero();
        Files.writeString(saved, Files.readString(saved).replace("\"ef1\": true", "\"ef1\": false"));
        assertThat(Invocation.of("", "verify", estate, saved).code()).isEqualTo(1);
    }

    @Test
    void aBadLineDoesNotStopTheOthers() throws IOException {
        Path lines = Files.write(folder.resolve("many.jsonl"), List.of(ESTATE, "{\"values\":[[1,", CROWDED, ESTATE));
        Invocation run = Invocation.of("", "solve", lines, "--format", "json");
        assertThat(run.code()).isEqualTo(2);
        assertThat(statuses(run.out().lines().toList())).containsExactly("optimal", "invalid", "infeasible", "optimal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--output", "--export-model"})
    void theInputIsNeverOverwritten(String flag) throws IOException {
        for (Path target : List.of(estate, folder.resolve(".").resolve("estate.json"))) {
            assertThat(Invocation.of("", "solve", estate, "--rule", "nash", flag, target)
                            .code())
                    .isEqualTo(2);
            assertThat(Files.readString(estate)).isEqualTo(ESTATE);
        }
    }

    @Test
    void theAllocationToCertifyIsNeverOverwritten() throws IOException {
        String allocation = "{\"allocation\":{\"Ann\":[\"vase\"],\"Bo\":[\"desk\",\"lamp\"]}}";
        Path given = Files.writeString(folder.resolve("given.json"), allocation);
        assertThat(Invocation.of("", "certify", estate, given, "--output", given)
                        .code())
                .isEqualTo(2);
        assertThat(given).hasContent(allocation);
    }

    @Test
    void aFailedRunLeavesTheOldOutputAndNoOtherFile() throws IOException {
        Path old = Files.writeString(folder.resolve("old.txt"), "kept");
        assertThat(Invocation.of("{", "solve", "-", "--output", old).code()).isEqualTo(2);
        assertThat(old).hasContent("kept");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("estate.json", "old.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nash", "mms", "leximin", "utilitarian"})
    void anExportedModelNamesAgentsAndGoods(String rule) throws IOException {
        Path model = folder.resolve("model.txt");
        assertThat(Invocation.of("", "solve", estate, "--rule", rule, "--export-model", model)
                        .code())
                .isZero();
        assertThat(Files.readString(model)).contains("variables", "constraints", "objective", "Ann", "vase");
    }

    @Test
    void valuesTooFineToKeepAreRoundedWithAWarning() {
        Invocation run =
                Invocation.of("{\"values\":[[0.12345678901234567,98765.4],[1,2]]}", "solve", "-", "--format", "json");
        assertThat(run.code()).isZero();
        assertThat(run.err()).containsIgnoringCase("round");
        assertThat(run.out()).containsIgnoringCase("round");
    }

    @Test
    void controlCharactersInNamesDoNotReachTheTerminal() {
        Invocation run = Invocation.of("{\"agents\":[\"\\u001b[2JAnn\"],\"values\":[[1]]}", "solve", "-");
        assertThat(run.out()).contains("Ann").doesNotContain("\033");
    }

    private static List<String> statuses(List<String> results) {
        return results.stream()
                .map(result -> new JsonMapper().readTree(result).get("status").asString())
                .toList();
    }
}
