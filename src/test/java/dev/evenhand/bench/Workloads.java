package dev.evenhand.bench;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.generate.MatroidKind;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.model.Certificate;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Evenhand alone, under matroids and on large instances. */
final class Workloads {
    /** The polynomial methods are timed to their end, so this only stops a run that is stuck. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private Workloads() {}

    static void matroids(Trial trial) {
        Table.begin("Matroids", "work", "instance", "time", "outcome");
        for (MatroidKind matroid : List.of(MatroidKind.GRAPHIC, MatroidKind.TRANSVERSAL, MatroidKind.LINEAR)) {
            for (int agents : trial.quick() ? List.of(3) : List.of(4, 6)) {
                Recipe recipe = new Recipe(ValueKind.UNIFORM, agents, agents * (agents + 2), 0, 1000, matroid);
                Result result = Evenhand.solve(
                        recipe.generate(trial.seed()), trial.options().withRule(Rule.NASH));
                report(trial, "`nash`", recipe, result, result.status() == Status.OPTIMAL ? "proved" : "unproved");
            }
        }
        int goods = trial.quick() ? 500 : 5000;
        // Every good is worth 1 and every feasible bundle is a spanning tree, so to be feasible is to be EF1.
        polynomial(
                trial, "feasibility", Rule.EF1, new Recipe(ValueKind.IDENTICAL, 10, goods, 0, 1, MatroidKind.GRAPHIC));
        polynomial(trial, "`ef1`", Rule.EF1, new Recipe(ValueKind.IDENTICAL, 50, goods, 5, 1000, MatroidKind.LAMINAR));
    }

    static void scale(Trial trial) {
        Table.begin("Large instances", "work", "instance", "time", "outcome");
        int agents = trial.quick() ? 20 : 200;
        Recipe large = new Recipe(ValueKind.UNIFORM, agents, 50 * agents, 50, 1000);
        for (Rule rule : List.of(Rule.EF1, Rule.MMS_THIRD, Rule.MMS_HALF)) {
            polynomial(trial, "`" + rule + "`", rule, large);
        }
        polynomial(trial, "`ef1`", Rule.EF1, new Recipe(ValueKind.UNIFORM, agents, 500 * agents, 50, 1000));
        Result result = Evenhand.solve(
                large.generate(trial.seed()), trial.options().withRule(Rule.EF1).withCertify(true));
        report(
                trial,
                "`ef1 --certify`",
                large,
                result,
                "MMS ratio " + ratio(result, Certificate::mmsRatio) + ", Nash ratio "
                        + ratio(result, Certificate::nashRatio));
    }

    private static void polynomial(Trial trial, String work, Rule rule, Recipe recipe) {
        Instance problem = recipe.generate(trial.seed());
        Result result = Evenhand.solve(problem, trial.options().withRule(rule).withTimeLimit(PATIENCE));
        String outcome = result.certificate()
                .map(proved ->
                        !proved.feasible() ? "infeasible" : proved.ef1() == Verdict.YES ? "feasible, EF1" : "feasible")
                .orElse("no answer");
        report(trial, work, recipe, result, outcome);
    }

    private static String ratio(Result result, Function<Certificate, Optional<Interval>> which) {
        return result.certificate().flatMap(which).map(Table::interval).orElse("unknown");
    }

    private static void report(Trial trial, String work, Recipe recipe, Result result, String outcome) {
        if (result.status() == Status.INFEASIBLE) {
            trial.faults()
                    .add(work + " on " + Table.describe(recipe)
                            + " is called infeasible, but an allocation was planted.");
        }
        Table.row(work, Table.describe(recipe), Table.time(result.time()), outcome);
    }
}
