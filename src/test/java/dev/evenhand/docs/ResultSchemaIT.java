package dev.evenhand.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what the commands really write against the schema. */
class ResultSchemaIT {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void openShell() throws IOException {
        shell = new Shell(folder);
    }

    @Test
    void everyCommandOnEveryModel() throws Exception {
        List<String> models = new ArrayList<>();
        for (Path model : Models.instances()) {
            models.add(Files.readString(model).replace('\n', ' '));
        }
        Files.write(folder.resolve("models.jsonl"), models);
        for (String command : List.of(
                "solve models.jsonl --rule ef1",
                "certify models.jsonl last.jsonl",
                "shares models.jsonl --prove",
                "compare models.jsonl",
                "compare models.jsonl --prove")) {
            Files.writeString(folder.resolve("last.jsonl"), checkedResults(command, 0, models.size()));
            checkedResults("verify models.jsonl last.jsonl", 0, models.size());
        }
    }

    @Test
    void refusalsAndRounding() throws Exception {
        write("odd.jsonl", """
                {'values': [[1, 1]], 'categories': [{'max': 1}]}
                {'values': [[1], [1]], 'categories': [{'min': 1}]}
                {'values': [[1], [1]], 'required': {'a1': ['g1'], 'a2': ['g1']}}
                {'values': [[1], [1]]}
                {'values': [[1e30, 0.1]]}
                {'values': [[-1]]}
                not JSON
                """);
        assertThat(checkedResults("solve odd.jsonl --rule nash --require ef --prove", 2, 7))
                .contains("\"crowding\"", "\"shortage\"", "\"conflict\"", "\"roundedTo\"", "\"invalid\"");
    }

    @Test
    void poorAllocationsAndFalseResults() throws Exception {
        write("three.jsonl", "{'values': [[2, 1], [1, 2]]}\n".repeat(3));
        write("given.jsonl", """
                {'allocation': {'a1': ['g1']}}
                {'allocation': {'a1': ['g2'], 'a2': ['g1']}}
                {'allocation': {'a1': ['g1', 'g2']}}
                """);
        String results = checkedResults("certify three.jsonl given.jsonl", 1, 3);
        assertThat(results).contains("\"broken\"", "\"paretoImprovement\"");
        write("false.jsonl", results.replace("false", "true"));
        checkedResults("verify three.jsonl false.jsonl", 1, 3);
    }

    private void write(String name, String json) throws IOException {
        Files.writeString(folder.resolve(name), json.replace('\'', '"'));
    }

    private String checkedResults(String command, int exitCode, int count) throws Exception {
        String results = shell.run("bin/evenhand " + command + " --format json", exitCode);
        assertThat(results).hasLineCount(count);
        for (String result : results.lines().toList()) {
            assertThat(Models.violations("result", result)).as(result).isEmpty();
        }
        return results;
    }
}
