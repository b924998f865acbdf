package dev.evenhand.internal.cli;

import dev.evenhand.internal.check.Rules;
import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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
            description = "ef1, efx, ef, prop, mms or mms:RATIO, with the rules mms, nash, leximin and utilitarian.")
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

    @Spec
    void listRules(CommandSpec spec) {
        StringBuilder footer = new StringBuilder("%nRules:");
        for (Rule each : Rule.values()) {
            footer.append("%n  ")
                    .append((each + " ".repeat(13)).substring(0, 13))
                    .append(Rules.describe(each));
        }
        spec.usageMessage()
                .width(115)
                .footer(
                        footer.toString(),
                        "%nExamples:",
                        "  evenhand solve models/museum.json --certify",
                        "  evenhand solve models/museum.json --rule utilitarian --require ef1,mms:0.9 --output result.json");
    }

    @Override
    void checkFlags() {
        super.checkFlags();
        Rules.checkRequirements(rule, requirements);
    }

    @Override
    int answer(Problem problem, @Nullable Companion companion, OutputStream out) throws IOException {
        Options options = options()
                .withRule(rule)
                .withRequirements(requirements.toArray(Requirement[]::new))
                .withCertify(certify);
        exportModel(model, () -> Engine.exportModel(problem, options, OptionalInt.empty()));
        return write(Engine.solve(problem, options), out);
    }
}
