package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in format-1 were saved by the first release. They are never regenerated: every later one must open them. */
class SavedFilesTest {
    private static final Path SAVED = Path.of("src/test/resources/format-1");

    @ParameterizedTest
    @ValueSource(strings = {"", "corner-"})
    void savedResultsStillVerify(String prefix) {
        Invocation run = Invocation.of(
                "", "verify", SAVED.resolve(prefix + "instances.jsonl"), SAVED.resolve(prefix + "results.jsonl"));
        assertThat(run.code()).as(run.out()).isZero();
    }

    @Test
    void aSavedStudyOpensWithNothingRunAgain(@TempDir Path folder) throws IOException {
        for (String name : List.of("study.json", "results.jsonl")) {
            Files.copy(SAVED.resolve(name), folder.resolve(name));
        }
        assertThat(Invocation.of("", "study", SAVED.resolve("instances.jsonl"), "--rules", "auto", "--output", folder)
                        .code())
                .isZero();
        assertThat(folder.resolve("results.jsonl")).hasSameBinaryContentAs(SAVED.resolve("results.jsonl"));
    }
}
