package dev.evenhand.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The textbook integer programs, with a Boolean per agent and good. They share no search with the engine. */
final class Textbook {
    /** Each runs silently, on one thread, until no gap is left. */
    enum Solver {
        HIGHS("HiGHS", "HIGHS", "threads=1\nmip_rel_gap=0\noutput_flag=false"),
        SCIP("SCIP", "SCIP", "parallel/maxnthreads = 1"),
        // CP-SAT has only integers, so it must scale the logarithms.
        CP_SAT("CP-SAT", "SAT", "num_workers:1 catch_sigint_signal:false absolute_gap_limit:0 mip_var_scaling:100000");

        final String title;
        private final String id;
        private final String parameters;

        Solver(String title, String id, String parameters) {
            this.title = title;
            this.id = id;
            this.parameters = parameters;
        }
    }

    /** What is maximised, with its exact value for the agents' utilities. */
    enum Goal {
        WORST_BUNDLE,
        PRODUCT,
        SHARE_RATIO,
        LEXIMIN,
        SUM;

        /** The figures that are compared, from the first. */
        List<Fraction> of(long[] utilities, long[] shares) {
            LongStream values = Arrays.stream(utilities);
            return switch (this) {
                case WORST_BUNDLE -> List.of(Fraction.of(values.min().orElseThrow()));
                case PRODUCT ->
                    List.of(values.mapToObj(Fraction::of)
                            .reduce(Fraction::times)
                            .orElseThrow());
                case SHARE_RATIO ->
                    IntStream.range(0, shares.length)
                            .filter(agent -> shares[agent] > 0)
                            .mapToObj(agent -> Fraction.of(utilities[agent], shares[agent]))
                            .sorted()
                            .limit(1)
                            .toList();
                case LEXIMIN -> values.sorted().mapToObj(Fraction::of).toList();
                case SUM -> List.of(Fraction.of(values.sum()));
            };
        }
    }

    /** The values are worked out exactly from the solver's allocation, if it gave a feasible one. */
    record Attempt(boolean claimsOptimal, Optional<long[]> utilities, Duration time) {}

    private final Problem problem;
    private final MPSolver model;
    private final MPVariable[][] holds;

    private Textbook(Problem problem, MPSolver model) {
        this.problem = problem;
        this.model = model;
        holds = new MPVariable[problem.agentCount()][];
        Arrays.setAll(holds, agent -> model.makeBoolVarArray(problem.goodCount()));
    }

    /** The shares are there for the ratio to them. */
    static Attempt solve(Problem problem, Goal goal, long[] shares, Solver solver, Duration limit) {
        MPSolver model =
                Objects.requireNonNull(MPSolver.createSolver(solver.id), solver.title + " is not in this OR-Tools");
        try {
            Textbook textbook = new Textbook(problem, model);
            textbook.placeEveryGood();
            textbook.obeyLimits();
            switch (goal) {
                case WORST_BUNDLE, LEXIMIN -> textbook.maximiseWorstBundle();
                case PRODUCT -> textbook.maximiseLogarithms();
                case SHARE_RATIO -> textbook.maximiseRatio(shares);
                case SUM -> textbook.maximiseSum();
            }
            Attempt first = textbook.run(solver, limit);
            return goal == Goal.LEXIMIN ? textbook.raiseLaterPlaces(first, solver, limit) : first;
        } finally {
            model.delete();
        }
    }

    private void placeEveryGood() {
        for (int good = 0; good < problem.goodCount(); good++) {
            MPConstraint once =
                    model.makeConstraint(problem.leftovers() ? 0 : problem.copies(good), problem.copies(good));
            for (MPVariable[] bundle : holds) {
                once.setCoefficient(bundle[good], 1);
            }
        }
    }

    private void obeyLimits() {
        for (Category category : problem.categories()) {
            for (int agent = 0; agent < holds.length; agent++) {
                MPConstraint limit = model.makeConstraint(category.min()[agent], category.max()[agent]);
                for (int good : category.goods()) {
                    limit.setCoefficient(holds[agent][good], 1);
                }
            }
        }
    }

    private void maximiseWorstBundle() {
        MPVariable worst = model.makeIntVar(0, (double) problem.total(0), "worst");
        for (int agent = 0; agent < holds.length; agent++) {
            keepBelowUtility(worst, agent);
        }
        model.objective().setCoefficient(worst, 1);
    }

    private void maximiseRatio(long[] shares) {
        MPVariable ratio = model.makeNumVar(0, MPSolver.infinity(), "ratio");
        for (int agent = 0; agent < holds.length; agent++) {
            keepBelowUtility(ratio, agent).setCoefficient(ratio, (double) -shares[agent]);
        }
        model.objective().setCoefficient(ratio, 1);
    }

    private void maximiseSum() {
        for (int agent = 0; agent < holds.length; agent++) {
            for (int good = 0; good < problem.goodCount(); good++) {
                model.objective().setCoefficient(holds[agent][good], (double) problem.value(agent, good));
            }
        }
    }

    /** Each solve keeps the sums of the worst values so far, and maximises that of one more. After Ogryczak and Śliwiński (2003). */
    private Attempt raiseLaterPlaces(Attempt first, Solver solver, Duration limit) {
        Attempt last = first;
        MPVariable sum = model.lookupVariableOrNull("worst");
        for (int places = 1; places < holds.length && last.claimsOptimal(); places++) {
            sum.setLb((double) Arrays.stream(last.utilities().orElseThrow())
                    .sorted()
                    .limit(places)
                    .sum());
            sum = sumOfWorst(places + 1);
            model.objective().clear();
            model.objective().setCoefficient(sum, 1);
            Attempt next = run(solver, Collections.max(List.of(limit.minus(last.time()), Duration.ofMillis(1))));
            last = new Attempt(
                    next.claimsOptimal(),
                    next.utilities().isPresent() ? next.utilities() : last.utilities(),
                    last.time().plus(next.time()));
        }
        return last;
    }

    private MPVariable sumOfWorst(int count) {
        MPVariable sum = model.makeIntVar(0, MPSolver.infinity(), "");
        MPVariable level = model.makeNumVar(0, MPSolver.infinity(), "");
        MPConstraint total = model.makeConstraint(0, MPSolver.infinity());
        total.setCoefficient(sum, -1);
        total.setCoefficient(level, count);
        for (int agent = 0; agent < holds.length; agent++) {
            MPVariable shortfall = model.makeNumVar(0, MPSolver.infinity(), "");
            keepBelowUtility(level, agent).setCoefficient(shortfall, 1);
            total.setCoefficient(shortfall, -1);
        }
        return sum;
    }

    /** The chords from k to k + 1, for odd k, meet the logarithm at every whole number. */
    private void maximiseLogarithms() {
        for (int agent = 0; agent < holds.length; agent++) {
            double total = (double) problem.total(agent);
            MPVariable utility = model.makeIntVar(1, total, "utility" + agent);
            MPVariable logarithm = model.makeNumVar(0, Math.log(total), "logarithm" + agent);
            keepBelowUtility(utility, agent);
            for (int k = 1; k <= total; k += 2) {
                double slope = Math.log1p(1.0 / k);
                MPConstraint chord = model.makeConstraint(-MPSolver.infinity(), Math.log(k) - slope * k);
                chord.setCoefficient(logarithm, 1);
                chord.setCoefficient(utility, -slope);
            }
            model.objective().setCoefficient(logarithm, 1);
        }
    }

    private MPConstraint keepBelowUtility(MPVariable variable, int agent) {
        MPConstraint row = model.makeConstraint(0, MPSolver.infinity());
        row.setCoefficient(variable, -1);
        for (int good = 0; good < problem.goodCount(); good++) {
            row.setCoefficient(holds[agent][good], (double) problem.value(agent, good));
        }
        return row;
    }

    private Attempt run(Solver solver, Duration limit) {
        model.objective().setMaximization();
        model.suppressOutput();
        model.setTimeLimit(limit.toMillis());
        model.setSolverSpecificParametersAsString(solver.parameters);
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        long start = System.nanoTime();
        MPSolver.ResultStatus status;
        try {
            status = model.solve(parameters);
        } catch (IllegalArgumentException e) {
            // When HiGHS runs out of time, it returns a status that the Java binding has no name for.
            status = MPSolver.ResultStatus.NOT_SOLVED;
        }
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        boolean optimal = status == MPSolver.ResultStatus.OPTIMAL;
        return new Attempt(
                optimal, optimal || status == MPSolver.ResultStatus.FEASIBLE ? exactValues() : Optional.empty(), time);
    }

    private Optional<long[]> exactValues() {
        int[][] bundles = new int[holds.length][];
        Arrays.setAll(
                bundles,
                agent -> IntStream.range(0, problem.goodCount())
                        .filter(good -> holds[agent][good].solutionValue() > 0.5)
                        .toArray());
        return Optional.of(new Allocation(bundles))
                .filter(allocation ->
                        allocation.breaches(problem, Clock.unlimited()).isEmpty())
                .map(allocation -> allocation.utilities(problem));
    }
}
