package dev.evenhand.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs commands in a folder that looks like the checkout, so that what they write does not land in the real one. */
final class Shell {
    private final Path folder;

    Shell(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectory(folder.resolve("bin"));
        for (String name : new String[] {"bin/evenhand", "models"}) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
    }

    /** Returns the standard output. */
    String run(String command, int exitCode) throws IOException, InterruptedException {
        Path out = folder.resolve("stdout");
        Path errors = folder.resolve("stderr");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(errors.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put("EVENHAND_CACHE", Path.of("target/native").toAbsolutePath().toString());
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertThat(process.exitValue())
                .as("%s%n%s", command, Files.readString(errors))
                .isEqualTo(exitCode);
        return Files.readString(out);
    }
}
