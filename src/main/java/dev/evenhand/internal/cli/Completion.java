package dev.evenhand.internal.cli;

import dev.evenhand.model.Cancellation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh to the file that the build names. */
public final class Completion {
    private Completion() {}

    public static void main(String[] args) throws IOException {
        Terminal unused = new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintWriter(Writer.nullWriter()),
                false,
                new Cancellation());
        Path script = Path.of(args[0]).toAbsolutePath();
        Files.createDirectories(script.getParent());
        Files.writeString(script, AutoComplete.bash("evenhand", Commands.commandLine(unused, "")));
    }
}
