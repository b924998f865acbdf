package dev.evenhand.bench;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Share;
import dev.evenhand.model.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Evenhand beside the textbook models, comparing the answers as well as the times. */
final class Contest {
    static final List<Recipe> SMALL = List.of(
            new Recipe(ValueKind.POINTS, 5, 20, 2, 1000),
            new Recipe(ValueKind.CORRELATED, 5, 20, 2, 100),
            new Recipe(ValueKind.POINTS, 10, 30, 3, 1000),
            new Recipe(ValueKind.CORRELATED, 10, 30, 3, 100),
            new Recipe(ValueKind.POINTS, 20, 60, 4, 1000));

    static final List<Recipe> SHARES = List.of(
            new Recipe(ValueKind.IDENTICAL, 3, 12, 2, 1000),
            new Recipe(ValueKind.IDENTICAL, 5, 20, 0, 1_000_000),
            new Recipe(ValueKind.IDENTICAL, 5, 20, 3, 1000),
            new Recipe(ValueKind.IDENTICAL, 10, 30, 3, 1000),
            new Recipe(ValueKind.IDENTICAL, 15, 45, 0, 1000),
            new Recipe(ValueKind.IDENTICAL, 20, 200, 5, 1000));

    private final Trial trial;
    private final Textbook.Goal goal;
    private final List<Textbook.Solver> solvers;
    private final Map<Textbook.Solver, List<Double>> speedUps = new EnumMap<>(Textbook.Solver.class);

    /** The figures that Evenhand reached, and the bound that it proved on every other's, if any. */
    private record Claim(Result result, long[] shares, List<Fraction> reached, Optional<List<Fraction>> bound) {}

    private Contest(Trial trial, Textbook.Goal goal, Textbook.Solver... solvers) {
        this.trial = trial;
        this.goal = goal;
        this.solvers = List.of(solvers);
    }

    /** With identical values there is one share to find, so both sides do the same work. */
    static void shares(Trial trial) {
        new Contest(trial, Textbook.Goal.WORST_BUNDLE, Textbook.Solver.values()).run("One maximin share", SHARES);
    }

    static void nash(Trial trial) {
        new Contest(trial, Textbook.Goal.PRODUCT, Textbook.Solver.values()).run("Maximum Nash welfare", SMALL);
    }

    static void rules(Trial trial) {
        new Contest(trial, Textbook.Goal.SHARE_RATIO, Textbook.Solver.HIGHS).run("The rule `mms`", SMALL);
        new Contest(trial, Textbook.Goal.LEXIMIN, Textbook.Solver.HIGHS).run("The rule `leximin`", SMALL);
    }

    private void run(String title, List<Recipe> recipes) {
        List<String> columns = new ArrayList<>(List.of("instance", "Evenhand"));
        for (Textbook.Solver solver : solvers) {
            columns.add(solver.title);
            speedUps.put(solver, new ArrayList<>());
        }
        Table.begin(title, columns.toArray(String[]::new));
        trial.some(recipes).forEach(this::race);
        List<String> means = new ArrayList<>(List.of("Evenhand's speed-up, geometric mean", ""));
        speedUps.values().forEach(ratios -> means.add(Table.meanRatio(ratios)));
        Table.row(means);
    }

    private void race(Recipe recipe) {
        Instance problem = recipe.generate(trial.seed());
        Claim claim = claim(problem);
        List<String> cells = new ArrayList<>(List.of(Table.describe(recipe), Table.outcome(claim.result())));
        for (Textbook.Solver solver : solvers) {
            Textbook.Attempt attempt =
                    Textbook.solve(Inside.problem(problem), goal, claim.shares(), solver, trial.limit());
            cells.add(Table.time(attempt.time())
                    + (attempt.claimsOptimal() ? ", finished, " : ", stopped, ")
                    + attempt.utilities()
                            .map(values -> judge(
                                    goal.of(values, claim.shares()), claim, solver.title + " on " + problem.name()))
                            .orElse("no answer"));
            speedUps.get(solver).add(trial.speedUp(claim.result().time(), attempt.time()));
        }
        Table.row(cells);
    }

    private Claim claim(Instance problem) {
        Result result = switch (goal) {
            case WORST_BUNDLE -> Evenhand.shares(problem, trial.options());
            case PRODUCT -> Evenhand.solve(problem, trial.options().withRule(Rule.NASH));
            case SHARE_RATIO -> Evenhand.solve(problem, trial.options().withRule(Rule.MMS));
            case LEXIMIN -> Evenhand.solve(problem, trial.options().withRule(Rule.LEXIMIN));
            case SUM -> Evenhand.solve(problem, trial.options().withRule(Rule.UTILITARIAN));
        };
        long[] shares = result.shares().values().stream()
                .mapToLong(share -> share.upper().longValueExact())
                .toArray();
        if (goal == Textbook.Goal.WORST_BUNDLE) {
            Share share = result.shares().get(problem.agents().get(0));
            return new Claim(
                    result,
                    shares,
                    List.of(Fraction.of(share.lower())),
                    Optional.of(List.of(Fraction.of(share.upper()))));
        }
        List<Fraction> reached = goal.of(
                result.values().values().stream()
                        .mapToLong(BigDecimal::longValueExact)
                        .toArray(),
                shares);
        return new Claim(
                result, shares, reached, Optional.of(reached).filter(any -> result.status() == Status.OPTIMAL));
    }

    private String judge(List<Fraction> figures, Claim claim, String who) {
        if (claim.bound().isPresent() && compare(figures, claim.bound().get()) > 0) {
            trial.faults()
                    .add(who + " reached " + figures + ", above Evenhand's proved bound of "
                            + claim.bound().get() + ".");
            return "**beats the proof**";
        }
        int order = compare(figures, claim.reached());
        return order == 0 ? "same" : order < 0 ? "worse" : "better";
    }

    private static int compare(List<Fraction> first, List<Fraction> second) {
        return Arrays.compare(first.toArray(Fraction[]::new), second.toArray(Fraction[]::new));
    }
}
