package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.LinearExpr;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.search.Incumbent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An objective in CP-SAT's terms. Between solves it tightens the model around the incumbent. */
interface Aim {
    /** Sets the objective and rows for the next solve. True if they admit only allocations that beat the incumbent. */
    boolean prepare();

    /** Sets the objective of a model that is solved elsewhere, and says in what it falls short of the real one. */
    default Optional<String> prepareForExport() {
        prepare();
        return Optional.empty();
    }

    /** Told the solver's optimum for the model as prepared. True if the incumbent is thereby proved best. */
    default boolean conclude(List<Long> solution) {
        return false;
    }

    /** Told that the model as prepared has no solution. True if it then has another question to ask. */
    default boolean movesOn() {
        return false;
    }

    /** Whether the next solve should come back with its first solution. */
    default boolean wantsFirstSolution() {
        return false;
    }

    /** Told the values of each solution, lawful or not. */
    default void learn(long[] utilities) {}

    /** Told the solver's bound on the objective as prepared. */
    default void bound(double bound) {}

    /** The whole number that a bound on a whole objective stands for. */
    static Merit whole(double bound) {
        return Merit.of(Fraction.of((long) Math.floor(bound + 0.5)));
    }

    static Aim of(AllocationModel base, Incumbent incumbent) {
        return incumbent.objective().match(new Objective.Cases<>() {
            @Override
            public Aim any() {
                return () -> true;
            }

            @Override
            public Aim nash(Entitlements entitlements) {
                return new NashAim(base, incumbent);
            }

            @Override
            public Aim improvement(Objective.Improvement objective) {
                base.model.addGreaterThan(
                        LinearExpr.sum(base.utilities),
                        Arrays.stream(objective.base()).sum());
                return any();
            }

            @Override
            public Aim sum() {
                return new SumAim(base, incumbent);
            }

            @Override
            public Aim leximin(Ranking ranking) {
                return ranking.isPlain()
                        ? new LeximinAim(base, incumbent, ranking, base.utilities.length)
                        : new StagesAim(base, incumbent, ranking);
            }

            @Override
            public Aim maximin(Ranking ranking) {
                return ranking.isPlain()
                        ? new LeximinAim(base, incumbent, ranking, 1)
                        : new StagesAim(base, incumbent, ranking);
            }
        });
    }
}
