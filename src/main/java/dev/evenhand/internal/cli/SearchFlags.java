package dev.evenhand.internal.cli;

import dev.evenhand.internal.text.Percent;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that searches. */
final class SearchFlags {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For all the work on one instance; for worst, for all its work (default: 60).")
    double seconds = 60;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many searches run at once (default: one per core).")
    @Nullable
    Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random choice (default: 0).")
    long seed;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto, or cp-sat to have CP-SAT prove every exact figure with no shortcuts.")
    Method method = Method.AUTO;

    @Option(
            names = "--gap",
            paramLabel = "G",
            description =
                    "Stop a search once its interval is this narrow, such as 0.001 or 0.1%% (default: 0). Under leximin it is that of the worst value alone.")
    String gap = "0";

    @Option(
            names = "--prove",
            description = "Add proofs of every optimum, bound and impossibility, for verify to check.")
    boolean prove;

    Options options(Terminal terminal) {
        if (Double.isNaN(seconds) || seconds < 0) {
            throw new InvalidInputException(
                    "--time-limit: found " + seconds + ". Give a number of seconds, 0 or more.");
        }
        return Options.defaults()
                .withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)))
                .withThreads(threads != null ? threads : Options.defaults().threads())
                .withSeed(seed)
                .withGap(Percent.parseGap(gap, "--gap"))
                .withMethod(method)
                .withProve(prove)
                .withCancellation(terminal.interrupt());
    }
}
