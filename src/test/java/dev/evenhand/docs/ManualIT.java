package dev.evenhand.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Does what the manual tells a newcomer to do. */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("```(\\w+)\n(.*?)\n```", Pattern.DOTALL);
    private static final Pattern EXIT_CODE = Pattern.compile("# exit (\\d)$");

    @TempDir
    Path folder;

    /** Each line of an sh block is run, and a text block must be part of the last command's output. */
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/recipes.md", "docs/proofs.md", "docs/worst.md"})
    void theCommandsDoWhatThePageShows(String page) throws Exception {
        Shell shell = new Shell(folder);
        List<MatchResult> blocks =
                BLOCK.matcher(Files.readString(Path.of(page))).results().toList();
        assertThat(blocks).anyMatch(block -> block.group(1).equals("sh"));
        String output = "";
        for (MatchResult block : blocks) {
            if (block.group(1).equals("sh")) {
                for (String command : block.group(2).lines().toList()) {
                    Matcher code = EXIT_CODE.matcher(command);
                    output = shell.run(command, code.find() ? Integer.parseInt(code.group(1)) : 0);
                }
            } else if (block.group(1).equals("text")) {
                assertThat(output).contains(block.group(2));
            }
        }
    }

    @Test
    void theJavaExampleCompilesAndRuns() throws Exception {
        String source = BLOCK.matcher(Files.readString(Path.of("README.md")))
                .results()
                .filter(block -> block.group(1).equals("java"))
                .findFirst()
                .orElseThrow()
                .group(2);
        Files.writeString(folder.resolve("Example.java"), source);
        Shell shell = new Shell(folder);
        shell.run("bin/evenhand --help", 0);
        assertThat(shell.run("\"$JAVA_HOME/bin/java\" -cp \"$CHECKOUT/target/launcher/lib/*\" Example.java", 0)
                        .lines())
                .containsExactly("{North=[Kouros, Seascape], South=[Sphinx, Amphora]}", "EF1: YES");
    }
}
