package dev.evenhand.internal.cli;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.front.Format;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.OutputFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code generate}. */
@Command(
        name = "generate",
        description = "Write random instances as JSON Lines. The same flags give the same instances.",
        footer = {
            "%nExample:",
            "  evenhand generate --kind points --agents 3..5 --goods 8..14 --count 1000 -o many.jsonl"
        })
final class GenerateCommand implements Callable<Integer> {
    private static final int USUAL_CATEGORIES = 3;

    private final Terminal terminal;

    @Mixin
    RecipeFlags recipe = new RecipeFlags();

    @Option(names = "--count", paramLabel = "K", description = "How many instances (default: ${DEFAULT-VALUE}).")
    long count = 1;

    @Option(names = "--seed", paramLabel = "S", description = "Default: ${DEFAULT-VALUE}.")
    long seed;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "Write to this file, whole or not at all.")
    @Nullable
    Path output;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Function<Random, Instance> instances = recipe.instances(USUAL_CATEGORIES);
        if (count < 1) {
            throw new InvalidInputException("--count: found " + count + ". Give 1 or more.");
        }

        Output.warnOfMisleadingName(output, Format.JSON, terminal);
        Random random = new Random(seed);
        try (Output out = new Output(output, List.of(), terminal)) {
            for (long made = 0; made < count; made++) {
                if (terminal.interrupt().isCancelled()) {
                    return ExitCode.NO_ANSWER;
                }
                Evenhand.write(instances.apply(random), OutputFormat.JSON_LINE, out.stream);
            }
            out.commit();
        }
        return ExitCode.ANSWERED;
    }
}
