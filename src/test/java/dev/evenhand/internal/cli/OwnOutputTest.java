package dev.evenhand.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** What the commands write, as people and the commands themselves read it again. */
class OwnOutputTest {
    private static final String ODD = """
            {"agents": [" a", "a", "a ", "x\\n=1"], "goods": ["=1+1", "a;=2+3", "b;'-1", " pad ", "=\\"7\\"", "007"],
             "values": [[1, 2, 3, 4, 5, 6], [6, 5, 4, 3, 2, 1], [1, 1, 9, 1, 1, 1], [1, 9, 1, 1, 1, 1]]}""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void certifyReadsOurOwnTablesWhateverTheNames(String format) {
        Path table = folder.resolve("own." + format);
        Invocation.of(ODD, "solve", "-", "--output", table);
        JsonMapper json = new JsonMapper();
        assertThat(json.readTree(Invocation.of(ODD, "certify", "-", table, "--format=json")
                                .out())
                        .get("allocation"))
                .isEqualTo(json.readTree(Invocation.of(ODD, "solve", "-", "--format=json")
                                .out())
                        .get("allocation"));
    }

    @Test
    void noCellStartsAFormulaWhereverASpreadsheetSplits() {
        assertThat(Invocation.of(ODD, "solve", "-", "--format=csv").out().split("[,;\t\n]"))
                .noneMatch(cell -> cell.matches("(?s)\"*[=+@-].*"));
    }

    @Test
    void aNameThatPromisesAnotherFormatDrawsAWarning() {
        assertThat(Invocation.of(ODD, "solve", "-", "-o", folder.resolve("x.pdf"))
                        .err())
                .contains("not as pdf");
        assertThat(Invocation.of(ODD, "solve", "-", "-o", folder.resolve("x.txt"))
                        .err())
                .isEmpty();
    }

    @Test
    void verifyDoesNotSoundLikeApprovalOfADivisionThatBreaksALimit() throws IOException {
        Path given = Files.writeString(folder.resolve("given.json"), "{\"allocation\": {}}");
        Path result = folder.resolve("result.json");
        Invocation.of(ODD, "certify", "-", given, "-o", result);
        assertThat(Invocation.of(ODD, "verify", "-", result).out()).startsWith("The division BREAKS the limits");
    }
}
