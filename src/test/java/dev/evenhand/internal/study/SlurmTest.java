package dev.evenhand.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is handed to sbatch, which a script stands in for. .ci/slurm-test uses a real Slurm. */
class SlurmTest {
    @TempDir
    Path folder;

    private List<Slurm.Job> submit(String sbatch, String... options) throws Exception {
        for (String program : List.of("sbatch", "scancel")) {
            String body = "#!/bin/sh\necho " + program + " \"$@\" >>calls\n" + (program.equals("sbatch") ? sbatch : "");
            Files.setPosixFilePermissions(
                    Files.writeString(folder.resolve(program), body), PosixFilePermissions.fromString("rwx------"));
        }
        Map<String, String> environment =
                Map.of("JAVA_HOME", "/opt/it's java", "EVENHAND_JAVA_OPTS", "-Xmx2g", "EVENHAND_TOKEN", "secret");
        return Slurm.submit(List.of("evenhand", "study"), environment, folder, 8, List.of(options), folder);
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(folder.resolve("slurm/calls"));
    }

    @Test
    void theClusterAndTheThrottleAreKept() throws Exception {
        List<Slurm.Job> jobs = submit("echo '4711;alpha'", "--array=1-100%4", "--clusters=alpha,beta", "--time=5");

        assertThat(jobs.get(0)).hasToString("4711 on alpha");
        assertThat(calls().get(0))
                .contains("--array=1-8%4", "--clusters=alpha,beta")
                .doesNotContain("1-100");
        assertThat(calls().get(1))
                .contains("--clusters=alpha ", "afterany:4711", "--time=5")
                .doesNotContain("--array", "beta");
    }

    @Test
    void theScriptsCarryWhatStartsJava() throws Exception {
        submit("echo 1");
        assertThat(Files.readString(folder.resolve("slurm/shard.sh")))
                .contains("export JAVA_HOME='/opt/it'\\''s java'", "export EVENHAND_JAVA_OPTS='-Xmx2g'")
                .doesNotContain("secret");
    }

    @Test
    void anArrayWhoseMergeIsRefusedIsNamedAndCancelled() throws Exception {
        assertThatThrownBy(() -> submit("case \"$*\" in *merge.sh) echo no; exit 1;; *) echo '4711;alpha';; esac"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("4711 on alpha was cancelled");
        assertThat(calls()).contains("scancel --clusters=alpha 4711");
    }

    @Test
    void aRangeOfTheUsersIsRefused() {
        assertThatThrownBy(() -> submit("echo 1", "-a", "3-5")).hasMessageContaining("--array=%N");
    }
}
