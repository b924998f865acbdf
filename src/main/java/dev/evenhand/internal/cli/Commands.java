package dev.evenhand.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.front.Failures;
import dev.evenhand.internal.front.Format;
import dev.evenhand.internal.text.Choices;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Method;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line and runs it. */
@Command(
        name = "evenhand",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        versionProvider = Commands.Version.class,
        description = "Divides indivisible goods fairly under limits, and proves how good the division is.",
        footer = {
            "%nExamples:",
            "  evenhand solve models/museum.json --certify",
            "  evenhand compare models/museum.json",
            "  evenhand solve --help",
            "%nExit codes: 0 answered, 1 the answer is no, 2 bad input, 3 no answer in time, 4 internal error."
        })
public final class Commands {
    private Commands() {}

    public static int run(Terminal terminal, String... args) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true);
        try {
            CommandLine line = commandLine(terminal, args.length == 0 ? "" : args[0])
                    .setOut(out)
                    .setErr(terminal.err());
            line.setParameterExceptionHandler((mistake, unused) -> refuse(terminal, mistake));
            line.setExecutionExceptionHandler((failure, command, parsed) -> fail(terminal, failure));
            return line.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (RuntimeException | Error e) {
            return fail(terminal, e);
        } finally {
            out.flush();
        }
    }

    /** Only the command that is asked for is built, as each costs start-up time. */
    static CommandLine commandLine(Terminal terminal, String asked) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", () -> new SolveCommand(terminal));
        commands.put("shares", () -> new SharesCommand(terminal));
        commands.put("certify", () -> new CertifyCommand(terminal));
        commands.put("verify", () -> new VerifyCommand(terminal));
        commands.put("compare", () -> new CompareCommand(terminal));
        commands.put("convert", () -> new ConvertCommand(terminal));
        commands.put("generate", () -> new GenerateCommand(terminal));
        commands.put("study", () -> new StudyCommand(terminal));
        commands.put("worst", () -> new WorstCommand(terminal));
        commands.put("serve", () -> new ServeCommand(terminal));
        commands.put("help", HelpCommand::new);
        CommandLine line = new CommandLine(new Commands());
        commands.forEach((name, command) -> {
            if (name.equals(asked) || asked.equals("help") || !commands.containsKey(asked)) {
                CommandLine subcommand = new CommandLine(command.get());
                if (subcommand.<Object>getCommand() instanceof InstanceCommand reader) {
                    reader.complete(subcommand.getCommandSpec());
                }
                line.addSubcommand(name, subcommand);
            }
        });
        line.registerConverter(Rule.class, name -> converted(() -> Choices.named(name, Rule.values(), "rule")));
        line.registerConverter(Method.class, name -> converted(() -> Choices.named(name, Method.values(), "method")));
        line.registerConverter(Format.class, name -> converted(() -> Choices.named(name, Format.values(), "format")));

        line.registerConverter(Requirement.class, name -> converted(() -> Choices.requirement(name)));
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static <T> T converted(Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (InvalidInputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static int refuse(Terminal terminal, ParameterException mistake) {
        Set<String> commands = mistake.getCommandLine().getSubcommands().keySet();
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && !commands.isEmpty()) {
            String typed = unmatched.getUnmatched().get(0);
            terminal.tell("There is no command " + Words.quote(typed) + ". " + Words.suggestion(typed, commands));
        } else {
            terminal.tell(String.valueOf(mistake.getMessage()));
            UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
        }
        terminal.err()
                .println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    static int fail(Terminal terminal, Throwable failure) {
        if (StandardOutput.ClosedPipe.caused(failure)) {
            return ExitCode.CLOSED_PIPE;
        }
        terminal.tell(Failures.describe(failure));
        if (Boolean.getBoolean("evenhand.debug") && ExitCode.of(failure) == ExitCode.INTERNAL_ERROR) {
            failure.printStackTrace(terminal.err());
        }
        return ExitCode.of(failure);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "evenhand "
                        + Objects.requireNonNullElse(
                                Commands.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
