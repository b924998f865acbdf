package dev.evenhand.bench;

import dev.evenhand.Evenhand;
import dev.evenhand.InstanceBuilder;
import dev.evenhand.internal.generate.Extras;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What chores, entitlements, budgets and quotas cost, beside the same instances without them. */
final class Features {
    private static final int SEEDS = 5;

    /** Agents and chores, as in the experiments of Schreiber, Korf and Moffitt. */
    private static final List<List<Integer>> PARTITIONS = List.of(
            List.of(3, 40),
            List.of(5, 30),
            List.of(5, 40),
            List.of(8, 40),
            List.of(12, 40),
            List.of(5, 50),
            List.of(8, 50),
            List.of(10, 50));

    private Features() {}

    static void run(Trial trial) {
        Table.begin("Chores, entitlements, budgets and quotas", "work", "instances", "time", "without");
        Function<Instance, Result> shares = instance -> Evenhand.shares(instance, trial.options());
        Function<Instance, Result> nash =
                instance -> Evenhand.solve(instance, trial.options().withRule(Rule.NASH));
        List<Recipe> twenty = Stream.of(ValueKind.POINTS, ValueKind.CORRELATED)
                .map(kind -> new Recipe(kind, 20, 60, 4, 1000))
                .toList();
        beside(trial, "a share of chores", "those of `shares`", Contest.SHARES, new Extras(true, 1, 0, 0), shares);
        beside(trial, "`nash`, entitlements up to 10", "20 × 60", twenty, new Extras(false, 10, 0, 0), nash);
        beside(trial, "`nash`, a budget", "20 × 60", twenty, new Extras(false, 1, 1, 0), nash);
        Table.row(
                "a share of 48-bit chores",
                "3 × 40 to 10 × 50",
                total(
                        trial.some(PARTITIONS).stream().map(size -> wideChores(size.get(0), size.get(1), trial.seed())),
                        shares),
                "");
        Assignment projects = Assignment.projects(trial.quick() ? 60 : 600, trial.quick() ? 9 : 60);
        for (Rule rule : List.of(Rule.AUTO, Rule.UTILITARIAN)) {
            Table.row(
                    "`" + rule + " --gap 0.1%`, all cores",
                    projects.title(),
                    Table.outcome(Evenhand.solve(
                            projects.generator().apply(trial.seed()),
                            Options.defaults().withRule(rule).withGap(0.001).withTimeLimit(trial.limit()))),
                    "");
        }
    }

    private static void beside(
            Trial trial,
            String work,
            String title,
            List<Recipe> recipes,
            Extras extras,
            Function<Instance, Result> ask) {
        Function<Extras, Stream<Instance>> instances = some -> trial.some(recipes).stream()
                .flatMap(recipe -> LongStream.range(0, trial.quick() ? 1 : SEEDS)
                        .mapToObj(k -> recipe.with(some).generate(trial.seed() + k)));
        String unusedWarmUp = total(instances.apply(extras).limit(SEEDS), ask);
        Table.row(work, title, total(instances.apply(extras), ask), total(instances.apply(Extras.NONE), ask));
    }

    private static String total(Stream<Instance> instances, Function<Instance, Result> ask) {
        List<Result> results = instances.map(ask).toList();
        return Table.time(results.stream().map(Result::time).reduce(Duration.ZERO, Duration::plus)) + ", "
                + results.stream()
                        .filter(result -> result.status() == Status.OPTIMAL)
                        .count() + " of " + results.size() + " proved";
    }

    private static Instance wideChores(int agents, int chores, long seed) {
        List<Long> costs =
                new Random(seed + agents).longs(chores, 1, 1L << 48).boxed().toList();
        InstanceBuilder builder =
                Evenhand.builder().goods(Assignment.names("chore", chores)).chores();
        Assignment.names("agent", agents).forEach(agent -> builder.agent(agent, costs));
        return builder.build();
    }
}
