package dev.evenhand.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.model.Instance;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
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
    int answer(Instance instance, @Nullable Companion companion, OutputStream out) throws IOException {
        Input.Item item = requireNonNull(companion).item();
        Map<String, List<String>> allocation =
                TextFile.within(item.place(), () -> Evenhand.readAllocation(instance, item.bytes(), item.fileName()));
        return write(Evenhand.certify(instance, allocation, options()), out);
    }
}
