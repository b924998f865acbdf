package dev.evenhand.internal.cli;

import dev.evenhand.Evenhand;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The command {@code solve}. */
@Command(name = "solve", description = "Find an allocation.")
final class SolveCommand extends InstanceCommand {
    @Option(
            names = "--rule",
            paramLabel = "RULE",
            description = "How to choose the allocation; see below (default: auto).")
    Rule rule = Rule.AUTO;

    @Option(
            names = "--require",
            paramLabel = "P",
            split = ",",
            description = "ef1, efx, ef, prop, mms or mms:RATIO, with the rules marked below.")
    List<Requirement> requirements = new ArrayList<>();

    @Option(names = "--certify", description = "Hold the allocation against the maximin shares and the Nash optimum.")
    boolean certify;

    @Option(
            names = "--export-model",
            paramLabel = "PATH",
            description = "Also write the rule's CP-SAT model, as protocol buffer text.")
    @Nullable
    Path model;

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void complete(CommandSpec spec) {
        super.complete(spec);
        int width = 2
                + Arrays.stream(Rule.values())
                        .mapToInt(each -> each.toString().length())
                        .max()
                        .orElse(0);
        StringBuilder footer = new StringBuilder("%nRules (* takes --require):");
        for (Rule each : Rule.values()) {
            footer.append("%n  ")
                    .append((each + " ".repeat(width)).substring(0, width))
                    .append(Evenhand.describe(each).description())
                    .append(Evenhand.describe(each).takesRequirements() ? " *" : "");
        }
        spec.usageMessage()
                .width(120)
                .footer(
                        footer.toString(),
                        "%nExamples:",
                        "  evenhand solve models/museum.json --certify",
                        "  evenhand solve models/museum.json --rule utilitarian --require ef1,mms:0.9 --output result.json");
    }

    @Override
    void checkFlags() {
        super.checkFlags();
        Evenhand.describe(rule).refusal(requirements).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
    }

    @Override
    int answer(Instance instance, @Nullable Companion companion, OutputStream out) throws IOException {
        Options options = options()
                .withRule(rule)
                .withRequirements(requirements.toArray(Requirement[]::new))
                .withCertify(certify);
        exportModel(model, () -> Evenhand.exportModel(instance, options));
        return write(Evenhand.solve(instance, options), out);
    }
}
