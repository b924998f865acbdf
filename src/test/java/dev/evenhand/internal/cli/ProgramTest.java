package dev.evenhand.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.json.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The user's own programs, in worst and in a study. */
@DisabledOnOs(OS.WINDOWS)
class ProgramTest {
    private static final String ROUND_ROBIN = "python3 models/round_robin.py";

    @TempDir
    Path folder;

    private static Invocation worst(String program) {
        return Invocation.of(
                "",
                "worst",
                "--program",
                program,
                "--agents",
                2,
                "--goods",
                4,
                "--kind",
                "identical",
                "--tries",
                1500,
                "--time-limit",
                program.contains("sleep") ? 1 : 60,
                "--format",
                "json");
    }

    @Test
    void theManualsProgramIsTheOneThatRuns() throws IOException {
        assertThat(Files.readString(Path.of("docs/worst.md")))
                .contains(Files.readString(Path.of("models/round_robin.py")));
        Invocation run = worst(ROUND_ROBIN);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(Json.parse(run.out())
                        .get("result")
                        .get("certificate")
                        .get("mmsRatio")
                        .get("upper")
                        .figure())
                .isLessThan(new BigDecimal("0.7"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "echo oops >&2; exit 7 | exit code 7 | oops",
                "read line; echo why >&2; echo hello; cat | \"hello\" | why",
                "echo stuck >&2; sleep 60 | flush | stuck",
                "read line; echo '{\"allocation\": {\"a1\": [\"g9\"]}}' | g9 | no allocation"
            })
    void aFailureComesWithItsInstanceAndItsErrors(String program, String complaint, String errors) {
        Invocation run = worst(program);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(complaint, errors);
        assertThat(Json.parse(run.out()).get("instance").get("goods").names()).hasSize(4);
    }

    @Test
    void noProcessIsLeftBehind() throws Exception {
        Path pid = folder.resolve("pid");
        worst("sleep 60 & echo $! > '" + pid + "'; sleep 60");
        // One that has ended but is not yet reaped has no command.
        assertThat(ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
                        .flatMap(process -> process.info().command()))
                .isEmpty();
    }

    private Invocation study(String program) {
        return Invocation.of(
                "",
                "study",
                folder.resolve("many.jsonl"),
                "--rules",
                "ef1",
                "--program",
                "mine=" + program,
                "--prove",
                "--output",
                folder.resolve("study"));
    }

    @Test
    void aStudyPutsFailuresFirstAndJudgesARevisionFromWhatItKnows() throws IOException {
        Invocation.of(
                "",
                "generate",
                "--agents",
                2,
                "--goods",
                4,
                "--categories",
                2,
                "--count",
                12,
                "-o",
                folder.resolve("many.jsonl"));
        Invocation failing = study(ROUND_ROBIN);
        assertThat(failing.code()).isEqualTo(1);
        assertThat(failing.out())
                .startsWith("mine FAILED on ")
                .containsPattern("\\nmine +[1-9]\\d* +\\d+ +- +failed")
                .doesNotContainPattern("mine .*100% +100%");
        assertThat(folder.resolve("study/failures/mine.json")).exists();
        assertThat(Files.readAllLines(folder.resolve("study/results.csv")))
                .hasSize(25)
                .anyMatch(row -> row.contains("mine,infeasible,yes"));
        List<String> before = Files.readAllLines(folder.resolve("study/results.jsonl"));

        assertThat(study("exit 3").out()).contains("mine FAILED on 12 instances", "exit code 3");
        study(ROUND_ROBIN + " again");
        List<String> after = Files.readAllLines(folder.resolve("study/results.jsonl"));
        assertThat(after.get(0)).isEqualTo(before.get(0));
        assertThat(after).hasSize(24);
        assertThat(Files.readAllLines(folder.resolve("study/earlier/1/results.jsonl")))
                .isEqualTo(before);
        Invocation verified = Invocation.of(
                "", "verify", folder.resolve("many.jsonl"), folder.resolve("study/results.jsonl"), "--format", "json");
        assertThat(verified.code()).as(verified.err()).isZero();
        assertThat(verified.out().lines()).hasSize(24);
        assertThat(verified.err()).contains("24 results for 12 of 12 instances");
    }

    @Test
    void aBadLineOrAnImpossibleInstanceIsNobodysFailure() throws IOException {
        Files.writeString(
                folder.resolve("many.jsonl"),
                "{\"values\": 1}\n{\"values\": [[1, 2]], \"categories\": [{\"max\": 1}]}\n{\"values\": [[1]], \"chores\": true}\n");
        Invocation run = Invocation.of(
                "", "study", folder.resolve("many.jsonl"), "--rules", "ef1,nash", "--output", folder.resolve("study"));
        assertThat(run.out()).doesNotContain("FAILED").containsPattern("ef1 +0 +1 ");
        assertThat(Files.readAllLines(folder.resolve("study/results.csv"))).hasSize(7);
    }

    @Test
    void timesThatWereNotMeasuredAreBlank() throws IOException {
        Files.writeString(folder.resolve("many.jsonl"), "{\"values\": [[1, 2], [2, 1]]}\n");
        Files.writeString(folder.resolve("mine.jsonl"), "{\"allocation\": {\"a1\": [\"g2\"], \"a2\": [\"g1\"]}}\n");
        Invocation.of(
                "",
                "study",
                folder.resolve("many.jsonl"),
                "--allocations",
                "mine=" + folder.resolve("mine.jsonl"),
                "--output",
                folder.resolve("study"));
        assertThat(Files.readAllLines(folder.resolve("study/results.csv")).get(1))
                .endsWith("yes,yes,,");
        assertThat(Files.readString(folder.resolve("study/summary.csv"))).contains("worst/mine.json,,,");
    }
}
