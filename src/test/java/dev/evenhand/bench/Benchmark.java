package dev.evenhand.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What bin/benchmark runs. The method is in docs/performance.md. */
@Command(name = "benchmark", description = "Times Evenhand on generated instances, and prints Markdown tables.")
public final class Benchmark implements Callable<Integer> {
    enum Section {
        SHARES,
        NASH,
        RULES,
        ASSIGNMENTS,
        PROOFS,
        FEATURES,
        FRONTIER,
        MATROIDS,
        SCALE,
        STARTUP,
        STUDY,
        WORST
    }

    @Option(
            names = "--quick",
            description = "Few, small instances and a short limit: shows only that the benchmark runs.")
    boolean quick;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each search, by Evenhand or a solver (default: 3).")
    Double seconds;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the instances (default: 1).")
    long seed = 1;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Parameters(
            paramLabel = "SECTION",
            description =
                    "shares, nash, rules, assignments, proofs, features, frontier, matroids, scale, startup, study or worst (default: all).")
    List<Section> sections = new ArrayList<>();

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        double limit = seconds != null ? seconds : quick ? 0.5 : 3;
        if (!(limit >= 0.001 && limit <= 86_400)) {
            System.err.println("--time-limit: " + limit + " is out of range. Give seconds from 0.001 to 86400.");
            return 2;
        }
        Trial trial = new Trial(quick, Duration.ofMillis(Math.round(limit * 1000)), seed);
        System.out.printf(
                Locale.ROOT,
                "Java %s, %s %s, %d processors, a heap of %d MB. Seed %d, and %s for each search.%s%n",
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory() >> 20,
                seed,
                Table.time(trial.limit()),
                quick ? " A quick run: not for quoting." : "");
        trial.warmUp();
        for (Section section : sections.isEmpty() ? List.of(Section.values()) : sections) {
            switch (section) {
                case SHARES -> Contest.shares(trial);
                case NASH -> Contest.nash(trial);
                case RULES -> Contest.rules(trial);
                case ASSIGNMENTS -> Assignments.run(trial);
                case PROOFS -> ProofCosts.run(trial);
                case FEATURES -> Features.run(trial);
                case FRONTIER -> Frontier.run(trial);
                case MATROIDS -> Workloads.matroids(trial);
                case SCALE -> Workloads.scale(trial);
                case STARTUP -> Startup.run(trial);
                case STUDY -> WholeStudy.run(trial);
                case WORST -> Hunts.run(trial);
            }
        }
        trial.faults().forEach(fault -> System.err.println("Wrong: " + fault));
        return trial.faults().isEmpty() ? 0 : 1;
    }
}
