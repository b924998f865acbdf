package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.cli.Commands;
import dev.evenhand.internal.cli.Terminal;
import dev.evenhand.model.Cancellation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files in format-1 were saved by the first release. They are never regenerated: every later one must open them. */
class SavedFilesTest {
    private static final Path SAVED = Path.of("src/test/resources/format-1");

    private static int run(String... words) {
        return Commands.run(
                new Terminal(
                        InputStream.nullInputStream(),
                        new ByteArrayOutputStream(),
                        new PrintWriter(new StringWriter()),
                        false,
                        new Cancellation()),
                words);
    }

    @Test
    void savedResultsStillVerify() {
        assertThat(run(
                        "verify",
                        SAVED.resolve("instances.jsonl").toString(),
                        SAVED.resolve("results.jsonl").toString()))
                .isZero();
    }

    @Test
    void aSavedStudyOpensWithNothingRunAgain(@TempDir Path folder) throws IOException {
        for (String name : List.of("study.json", "results.jsonl")) {
            Files.copy(SAVED.resolve(name), folder.resolve(name));
        }
        assertThat(run(
                        "study",
                        SAVED.resolve("instances.jsonl").toString(),
                        "--rules",
                        "auto",
                        "--output",
                        folder.toString()))
                .isZero();
        assertThat(folder.resolve("results.jsonl")).hasSameBinaryContentAs(SAVED.resolve("results.jsonl"));
    }
}
