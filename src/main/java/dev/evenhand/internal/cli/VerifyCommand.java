package dev.evenhand.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.io.TextFile;
import dev.evenhand.internal.load.Loader;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Words;
import dev.evenhand.internal.report.Format;
import dev.evenhand.internal.report.JsonReport;
import dev.evenhand.internal.report.TextReport;
import dev.evenhand.internal.verify.Audit;
import dev.evenhand.internal.verify.Verifier;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Verification;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code verify}. */
@Command(
        name = "verify",
        description = "Check a saved result again in exact arithmetic, with no solver.",
        footer = {
            "%nExample:",
            "  evenhand solve models/museum.json --certify --output result.json",
            "  evenhand verify models/museum.json result.json"
        })
final class VerifyCommand extends InstanceCommand {
    @Parameters(index = "1", paramLabel = "RESULT", description = "A result in JSON.")
    String resultFile = "";

    VerifyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Optional<String> secondFile() {
        return Optional.of(resultFile);
    }

    @Override
    void checkFlags() {
        super.checkFlags();
        if (!format().takesSeveral()) {
            throw new InvalidInputException("verify does not write " + format() + ". Use --format text or json.");
        }
    }

    @Override
    int answer(Problem problem, @Nullable Companion companion, OutputStream out) throws IOException {
        Input.Item item = requireNonNull(companion).item();
        Audit audit =
                TextFile.within(item.place(), () -> Verifier.verify(problem, Loader.result(item.bytes()), options()));
        Verification verification = audit.verification();
        if (format() == Format.JSON) {
            Format.writeJson(JsonReport.document(verification), several, out);
        } else {
            out.write(((several ? Words.printable(item.place()) + ": " : "")
                            + TextReport.of(audit)
                            + (several ? "\n" : ""))
                    .getBytes(UTF_8));
        }
        return verification.holds() ? ExitCode.ANSWERED : ExitCode.NO;
    }
}
