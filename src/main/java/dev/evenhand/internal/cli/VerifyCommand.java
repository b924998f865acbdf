package dev.evenhand.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.front.Format;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Audit;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code verify}. */
@Command(
        name = "verify",
        description = "Check a saved result again in exact arithmetic, with no solver.",
        footer = {
            "%nExample:",
            "  evenhand solve models/museum.json --certify --prove --output result.json",
            "  evenhand verify models/museum.json result.json --strict"
        })
final class VerifyCommand extends InstanceCommand {
    @Parameters(index = "1", paramLabel = "RESULT", description = "A result in JSON, or a study's results.jsonl.")
    String resultFile = "";

    @Option(names = "--strict", description = "Exit with 1 if any claim had to be taken on trust.")
    boolean strict;

    VerifyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Optional<String> secondFile() {
        return Optional.of(resultFile);
    }

    @Override
    void prepare(Companions companions, Supplier<Instance> first) {
        companions.matchByIndexUnless(result -> {
            try {
                return Evenhand.audit(first.get(), result, options())
                        .verification()
                        .holds();
            } catch (InvalidInputException e) {
                return false;
            }
        });
    }

    @Override
    void checkFlags() {
        super.checkFlags();
        if (search.prove) {
            throw new InvalidInputException(
                    "verify checks proofs and makes none. Give --prove to the command that makes the result, and --strict here.");
        }
        if (!format().takesSeveral()) {
            throw new InvalidInputException("verify does not write " + format() + ". Use --format text or json.");
        }
    }

    @Override
    int answer(Instance instance, @Nullable Companion companion, OutputStream out) throws IOException {
        Input.Item item = requireNonNull(companion).item();
        Audit audit = TextFile.within(item.place(), () -> Evenhand.audit(instance, item.bytes(), options()));
        String report = format() == Format.JSON
                ? audit.toJson(!several) + "\n"
                : several ? Words.printable(item.place()) + ": " + audit.toText() + "\n" : audit.toText();
        out.write(report.getBytes(UTF_8));
        return !audit.verification().holds()
                        || (strict && !audit.verification().trusted().isEmpty())
                ? ExitCode.NO
                : audit.isComplete() ? ExitCode.ANSWERED : ExitCode.NO_ANSWER;
    }
}
