package dev.evenhand.internal.cli;

import dev.evenhand.internal.front.Format;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that writes an answer in a format of the user's choice. */
final class OutputFlags {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "By default the name of --output decides. A result is text, json, html, csv or xlsx; verify and worst write text or json; convert json, xlsx or text.")
    @Nullable
    Format chosen;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "Write to this file, whole or not at all.")
    @Nullable
    Path path;

    @Option(
            names = {"-q", "--quiet"},
            description = "No progress and no warnings.")
    boolean quiet;

    Format format(Format usual) {
        return chosen != null
                ? chosen
                : Optional.ofNullable(path).flatMap(Format::ofFile).orElse(usual);
    }
}
