package dev.evenhand.bench;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;

/** What proofs cost to write and to check, on the instances of the contests. */
final class ProofCosts {
    private ProofCosts() {}

    static void run(Trial trial) throws IOException, InterruptedException {
        Table.begin(
                "Proofs",
                "question",
                "instances, wholly proved",
                "solving",
                "solving and proving",
                "checking",
                "largest file");
        row(trial, "one share", Contest.SHARES, Evenhand::shares);
        for (Rule rule : List.of(Rule.NASH, Rule.MMS, Rule.LEXIMIN, Rule.UTILITARIAN)) {
            row(
                    trial,
                    "`" + rule + "`",
                    Contest.SMALL,
                    (instance, options) -> Evenhand.solve(instance, options.withRule(rule)));
        }
        processes(trial);
    }

    private static void row(
            Trial trial, String question, List<Recipe> recipes, BiFunction<Instance, Options, Result> ask) {
        Duration solving = Duration.ZERO;
        Duration proving = Duration.ZERO;
        Duration checking = Duration.ZERO;
        int proved = 0;
        int largest = 0;
        for (Recipe recipe : trial.some(recipes)) {
            Instance instance = recipe.generate(trial.seed());
            solving = solving.plus(ask.apply(instance, trial.options()).time());
            Result result = ask.apply(instance, trial.options().withProve(true));
            proving = proving.plus(result.time());
            String json = result.toJson();
            largest = Math.max(largest, json.length());
            long start = System.nanoTime();
            Verification verification = Evenhand.verify(instance, json);
            checking = checking.plusNanos(System.nanoTime() - start);
            proved += verification.trusted().isEmpty() ? 1 : 0;
            trial.faults().addAll(verification.refuted());
        }
        Table.row(
                question,
                proved + " of " + trial.some(recipes).size(),
                Table.time(solving),
                Table.time(proving),
                Table.time(checking),
                kilobytes(largest));
    }

    private static void processes(Trial trial) throws IOException, InterruptedException {
        Table.begin(
                "A proved certificate, as whole processes",
                "instance",
                "`solve --certify --prove`",
                "`verify --strict`",
                "file");
        Path instance = Path.of("target/benchmark/instance.json");
        Path result = Path.of("target/benchmark/result.json");
        for (Recipe recipe : Contest.SMALL.subList(0, 2)) {
            Files.writeString(instance, Evenhand.toJson(recipe.generate(trial.seed())));
            Duration proving = Startup.time("bin/evenhand solve " + instance + " --certify --prove --output " + result);
            Duration checking = Startup.time("bin/evenhand verify " + instance + " " + result + " --strict");
            Table.row(Table.describe(recipe), Table.time(proving), Table.time(checking), kilobytes(Files.size(result)));
        }
    }

    private static String kilobytes(long bytes) {
        return Table.digits(bytes / 1000.0) + " kB";
    }
}
