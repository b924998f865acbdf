package dev.evenhand.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.io.TextFile;
import dev.evenhand.internal.load.Loader;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code certify}. */
@Command(
        name = "certify",
        description = "Judge an allocation made anywhere, and hold it against the optima.",
        footer = {"%nExample:", "  evenhand certify models/museum.json allocation.json"})
final class CertifyCommand extends InstanceCommand {
    @Parameters(
            index = "1",
            paramLabel = "ALLOCATION",
            description = "A table of agent and good, or any JSON object with an allocation field, such as a result.")
    String allocationFile = "";

    CertifyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Optional<String> secondFile() {
        return Optional.of(allocationFile);
    }

    @Override
    int answer(Problem problem, @Nullable Companion companion, OutputStream out) throws IOException {
        Input.Item item = requireNonNull(companion).item();
        Allocation allocation =
                TextFile.within(item.place(), () -> Loader.allocation(problem, item.fileName(), item.bytes()));
        return write(Engine.certify(problem, allocation, options()), out);
    }
}
