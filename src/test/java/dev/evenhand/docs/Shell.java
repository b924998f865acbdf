package dev.evenhand.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs commands in a folder that looks like the checkout, so that what they write does not land in the real one. */
final class Shell {
    private final Path folder;

    Shell(Path folder) throws IOException {
        this.folder = folder;
        Path launcher = Files.createDirectory(folder.resolve("bin")).resolve("evenhand");
        Files.writeString(launcher, "#!/bin/sh\nexec \"$CHECKOUT/bin/evenhand\" \"$@\"\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
        try (Stream<Path> models = Files.walk(Path.of("models"))) {
            for (Path model : models.toList()) {
                Files.copy(model, folder.resolve(model));
            }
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
        builder.environment().put("CHECKOUT", Path.of("").toAbsolutePath().toString());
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
