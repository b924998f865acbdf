package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The worst off by ratios to unequal divisors, which no one variable can hold exactly. Each solve asks for the first
 * goal of being better that is still open, in exact thresholds, and a rounded ratio guides it.
 */
final class StagesAim implements Aim {
    private static final int STEPS = 4096;

    /** Below this, values are multiplied so that a step need not be a whole number of them. */
    private static final long SMALL_TOTAL = 1L << 36;

    private final AllocationModel base;
    private final Incumbent incumbent;
    private final Ranking ranking;
    private final List<Goal> refuted = new ArrayList<>();
    private @Nullable Goal asked;

    /** The rows of the last question hold where this does. */
    private @Nullable BoolVar isAsked;

    StagesAim(AllocationModel base, Incumbent incumbent, Ranking ranking) {
        this.base = base;
        this.incumbent = incumbent;
        this.ranking = ranking;
    }

    private Optional<Goal> firstOpen() {
        return incumbent
                .objective()
                .better(incumbent.utilities(), incumbent.demands())
                .filter(goal -> refuted.stream().noneMatch(goal::implies))
                .findFirst();
    }

    @Override
    public boolean prepare() {
        if (isAsked != null) {
            isAsked.getBuilder().setDomain(0, 0).setDomain(1, 0);
        }
        BoolVar present = base.model.newBoolVar("asked");
        isAsked = present;
        Optional<Goal> goal = incumbent.exists() ? firstOpen() : Optional.empty();
        asked = goal.orElse(null);
        if (goal.isPresent()) {
            demand(goal.get().floors(), 0, present);
            goal.get().levels().forEach(level -> demand(level.thresholds(), level.most(), present));
        } else if (incumbent.exists()) {
            base.model.addBoolOr(List.of());
        }
        guide(
                goal.stream()
                        .flatMap(each -> each.levels().stream())
                        .mapToLong(Goal.Level::most)
                        .max()
                        .orElse(0),
                present);
        present.getBuilder().setDomain(0, 1);
        return true;
    }

    private void demand(long[] thresholds, long mostBelow, BoolVar present) {
        atLeast(
                agent -> thresholds[agent] == Goal.NO_FLOOR
                        ? Optional.empty()
                        : Optional.of(base.model.addGreaterOrEqual(base.utilities[agent], thresholds[agent])),
                mostBelow,
                present);
    }

    /** All but so many of the agents' rows hold. */
    private void atLeast(IntFunction<Optional<Constraint>> rowOf, long mostExempt, BoolVar present) {
        LinearExprBuilder exempted = LinearExpr.newBuilder();
        for (int agent = 0; agent < base.utilities.length; agent++) {
            rowOf.apply(agent).ifPresent(row -> {
                row.onlyEnforceIf(present);
                if (mostExempt > 0) {
                    BoolVar exempt = base.model.newBoolVar("");
                    row.onlyEnforceIf(exempt.not());
                    exempted.add(exempt);
                }
            });
        }
        base.model.addLessOrEqual(exempted, mostExempt);
    }

    /** At no steps its rows hold of everything that is as good for the worst off, so they cut nothing off. */
    private void guide(long mostExempt, BoolVar present) {
        Problem problem = base.problem;
        IntVar steps = base.model.newIntVar(0, STEPS, "ratioSteps");
        base.model.maximize(steps);
        if (ranking.size() == 0) {
            return;
        }
        long[] lowest = IntStream.range(0, base.utilities.length)
                .mapToLong(problem::lowest)
                .toArray();
        long[] highest = IntStream.range(0, base.utilities.length)
                .mapToLong(problem::highest)
                .toArray();
        Fraction from = incumbent
                .objective()
                .merit(incumbent.exists() ? incumbent.utilities() : lowest)
                .figure();
        int limiting = ranking.worstFirst(highest)[(int) mostExempt];
        Fraction stride = ranking.ratio(limiting, highest[limiting]).minus(from).over(Fraction.of(STEPS));
        atLeast(
                agent -> {
                    if (ranking.divisor(agent).signum() == 0) {
                        return Optional.empty();
                    }
                    long span = highest[agent] - lowest[agent];
                    Fraction factor = Fraction.of(span < SMALL_TOTAL ? STEPS : 1);
                    Fraction divisor = ranking.divisor(agent).times(factor);
                    long reach = span * factor.floor();
                    return Optional.of(base.model.addGreaterOrEqual(
                            LinearExpr.term(base.utilities[agent], factor.floor()),
                            LinearExpr.affine(
                                    steps,
                                    Math.min(
                                            reach / STEPS + 1,
                                            stride.times(divisor).floor()),
                                    Math.max(-reach, from.times(divisor).floor()))));
                },
                mostExempt,
                present);
    }

    @Override
    public boolean movesOn() {
        if (asked != null) {
            refuted.add(asked);
        }
        return asked != null && firstOpen().isPresent();
    }

    @Override
    public Optional<String> prepareForExport() {
        prepare();
        return Optional.of("The worst off's ratio is rounded down to one of " + STEPS + " steps.");
    }
}
