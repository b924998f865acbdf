package dev.evenhand.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a whole process shows. */
class LauncherIT {
    private static final String SOLVE = "bin/evenhand solve models/museum.json";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void openShell() throws Exception {
        shell = new Shell(folder);
        shell.run("bin/evenhand --version", 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "EVENHAND_JAVA_OPTS"})
    void theUsersCollectorIsUsedAndABadOptionIsNoAnswer(String variable) throws Exception {
        assertThat(shell.run(variable + "=-XX:+UseG1GC " + SOLVE, 0)).contains("North");
        assertThat(shell.run(variable + "=-Xmx8gb " + SOLVE, 4)).isEmpty();
    }

    @Test
    void aClosedPipeEndsItQuietlyAndAFullDiskDoesNot() throws Exception {
        assertThat(shell.run("{ bin/evenhand generate --goods 50 --count 5000 | head -c 1 >first; } 2>&1", 0))
                .isEmpty();
        assertThat(shell.run(SOLVE + " 2>&1 >/dev/full", 2)).contains("could not be written");
    }

    @Test
    void withNoCacheTheSolverLeavesNothingBehind() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        shell.run(
                "EVENHAND_CACHE=/dev/null/none EVENHAND_JAVA_OPTS=-Djava.io.tmpdir=tmp " + SOLVE + " --method cp-sat",
                0);
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void theNoticesNameEveryJarThatIsShipped() throws IOException {
        try (Stream<Path> jars = Files.list(Path.of("target/launcher/lib"))) {
            assertThat(Files.readString(Path.of("src/dist/THIRD-PARTY.md")))
                    .contains(jars.map(jar -> "`" + jar.getFileName().toString().replaceFirst("-[0-9.]+\\.jar$", "`"))
                            .filter(name -> !name.equals("`evenhand`"))
                            .toList());
        }
    }
}
