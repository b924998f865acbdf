package dev.evenhand.bench;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Share;
import dev.evenhand.model.Status;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Evenhand beside the textbook models, comparing the answers as well as the times. */
final class Contest {
    private final Trial trial;
    private final Textbook.Goal goal;
    private final Map<Textbook.Solver, List<Double>> speedUps = new EnumMap<>(Textbook.Solver.class);

    /** The value that Evenhand reached, and the bound that it proved on every other, if any. */
    private record Claim(Result result, BigInteger reached, Optional<BigInteger> bound) {
        boolean isProved() {
            return result.status() == Status.OPTIMAL;
        }
    }

    private Contest(Trial trial, Textbook.Goal goal) {
        this.trial = trial;
        this.goal = goal;
    }

    /** With identical values there is one share to find, so both sides do the same work. */
    static void shares(Trial trial) {
        new Contest(trial, Textbook.Goal.WORST_BUNDLE)
                .run(
                        "One maximin share",
                        List.of(
                                new Recipe(ValueKind.IDENTICAL, 3, 12, 2, 1000),
                                new Recipe(ValueKind.IDENTICAL, 5, 20, 0, 1_000_000),
                                new Recipe(ValueKind.IDENTICAL, 5, 20, 3, 1000),
                                new Recipe(ValueKind.IDENTICAL, 10, 30, 3, 1000),
                                new Recipe(ValueKind.IDENTICAL, 15, 45, 0, 1000),
                                new Recipe(ValueKind.IDENTICAL, 20, 200, 5, 1000)));
    }

    static void nash(Trial trial) {
        new Contest(trial, Textbook.Goal.PRODUCT)
                .run(
                        "Maximum Nash welfare",
                        List.of(
                                new Recipe(ValueKind.POINTS, 5, 20, 2, 1000),
                                new Recipe(ValueKind.CORRELATED, 5, 20, 2, 100),
                                new Recipe(ValueKind.POINTS, 10, 30, 3, 1000),
                                new Recipe(ValueKind.CORRELATED, 10, 30, 3, 100),
                                new Recipe(ValueKind.POINTS, 20, 60, 4, 1000)));
    }

    private void run(String title, List<Recipe> recipes) {
        List<String> columns = new ArrayList<>(List.of("instance", "Evenhand"));
        for (Textbook.Solver solver : Textbook.Solver.values()) {
            columns.add(solver.title);
            speedUps.put(solver, new ArrayList<>());
        }
        Table.begin(title, columns.toArray(String[]::new));
        trial.some(recipes).forEach(this::race);
        List<String> means = new ArrayList<>(List.of("Evenhand's speed-up, geometric mean", ""));
        speedUps.values()
                .forEach(ratios -> means.add(Table.digits(Math.exp(
                                ratios.stream().mapToDouble(Math::log).average().orElseThrow()))
                        + "×"));
        Table.row(means);
    }

    private void race(Recipe recipe) {
        Instance problem = recipe.generate(trial.seed());
        Claim claim = claim(problem);
        Duration own = claim.result().time();
        List<String> cells = new ArrayList<>(
                List.of(Table.describe(recipe), Table.time(own) + (claim.isProved() ? ", proved" : ", unproved")));
        for (Textbook.Solver solver : Textbook.Solver.values()) {
            Textbook.Attempt attempt = Textbook.solve(Inside.problem(problem), goal, solver, trial.limit());
            cells.add(Table.time(attempt.time())
                    + (attempt.claimsOptimal() ? ", finished, " : ", stopped, ")
                    + attempt.value()
                            .map(value -> judge(value, claim, solver.title + " on " + problem.name()))
                            .orElse("no answer"));
            // A solver earns Evenhand nothing by overrunning the limit.
            speedUps.get(solver)
                    .add((double) Math.min(
                                    attempt.time().toNanos(), trial.limit().toNanos())
                            / own.toNanos());
        }
        Table.row(cells);
    }

    private Claim claim(Instance problem) {
        if (goal == Textbook.Goal.WORST_BUNDLE) {
            Result result = Evenhand.shares(problem, trial.options());
            Share share = result.shares().get(problem.agents().get(0));
            return new Claim(
                    result,
                    share.lower().toBigIntegerExact(),
                    Optional.of(share.upper().toBigIntegerExact()));
        }
        Result result = Evenhand.solve(problem, trial.options().withRule(Rule.NASH));
        BigInteger product = result.values().isEmpty()
                ? BigInteger.ZERO
                : goal.of(result.values().values().stream().map(BigDecimal::toBigIntegerExact));
        return new Claim(result, product, result.status() == Status.OPTIMAL ? Optional.of(product) : Optional.empty());
    }

    private String judge(BigInteger value, Claim claim, String who) {
        if (claim.bound().isPresent() && value.compareTo(claim.bound().get()) > 0) {
            trial.faults()
                    .add(who + " reached " + value + ", above Evenhand's proved bound of "
                            + claim.bound().get() + ".");
            return "**beats the proof**";
        }
        int order = value.compareTo(claim.reached());
        return order == 0 ? "same" : order < 0 ? "worse" : "better";
    }
}
