package dev.evenhand.internal.cli;

import dev.evenhand.Evenhand;
import dev.evenhand.model.Instance;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The command {@code compare}. */
@Command(
        name = "compare",
        description = "Run every rule that applies, and show what each costs.",
        footer = {"%nExample:", "  evenhand compare models/museum.json"})
final class CompareCommand extends InstanceCommand {
    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Instance instance, @Nullable Companion companion, OutputStream out) throws IOException {
        return write(Evenhand.comparison(instance, options()), out);
    }
}
