package dev.evenhand.internal.cli;

import dev.evenhand.Evenhand;
import dev.evenhand.model.Instance;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code shares}. */
@Command(
        name = "shares",
        description = "Compute every agent's maximin share under the limits.",
        footer = {
            "%nExamples:",
            "  evenhand shares models/museum.json",
            "  evenhand shares models/museum.json --format json   (with the partitions)"
        })
final class SharesCommand extends InstanceCommand {
    @Option(
            names = "--export-model",
            paramLabel = "PATH",
            description = "Also write the CP-SAT model of one share, as protocol buffer text.")
    @Nullable
    Path model;

    @Option(
            names = "--export-agent",
            paramLabel = "NAME",
            description = "Whose share --export-model writes (default: the first agent's).")
    @Nullable
    String agent;

    SharesCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Instance instance, @Nullable Companion companion, OutputStream out) throws IOException {
        exportModel(
                model,
                () -> Evenhand.exportShareModel(
                        instance, agent == null ? instance.agents().get(0) : agent));
        return write(Evenhand.shares(instance, options()), out);
    }
}
