package dev.evenhand.internal.cli;

import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.problem.Problem;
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
    int answer(Problem problem, @Nullable Companion companion, OutputStream out) throws IOException {
        return write(Engine.compare(problem, options()), out);
    }
}
