package dev.evenhand.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Category;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The textbook integer programs, with a Boolean per agent and good. They share no code with the engine. */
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
        PRODUCT;

        BigInteger of(Stream<BigInteger> utilities) {
            return utilities
                    .reduce(this == PRODUCT ? BigInteger::multiply : BigInteger::min)
                    .orElseThrow();
        }
    }

    /** The value is worked out exactly from the solver's allocation, if it gave a feasible one. */
    record Attempt(boolean claimsOptimal, Optional<BigInteger> value, Duration time) {}

    private final Problem problem;
    private final MPSolver model;
    private final MPVariable[][] holds;

    private Textbook(Problem problem, MPSolver model) {
        this.problem = problem;
        this.model = model;
        holds = new MPVariable[problem.agentCount()][];
        Arrays.setAll(holds, agent -> model.makeBoolVarArray(problem.goodCount()));
    }

    static Attempt solve(Problem problem, Goal goal, Solver solver, Duration limit) {
        MPSolver model =
                Objects.requireNonNull(MPSolver.createSolver(solver.id), solver.title + " is not in this OR-Tools");
        try {
            Textbook textbook = new Textbook(problem, model);
            textbook.placeEveryGood();
            textbook.obeyLimits();
            switch (goal) {
                case WORST_BUNDLE -> textbook.maximiseWorstBundle();
                case PRODUCT -> textbook.maximiseLogarithms();
            }
            return textbook.run(goal, solver, limit);
        } finally {
            model.delete();
        }
    }

    private void placeEveryGood() {
        for (int good = 0; good < problem.goodCount(); good++) {
            MPConstraint once = model.makeConstraint(1, 1);
            for (MPVariable[] bundle : holds) {
                once.setCoefficient(bundle[good], 1);
            }
        }
    }

    private void obeyLimits() {
        for (Category category : problem.categories()) {
            for (int agent = 0; agent < holds.length; agent++) {
                MPConstraint limit = model.makeConstraint(0, category.max()[agent]);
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

    private void keepBelowUtility(MPVariable variable, int agent) {
        MPConstraint row = model.makeConstraint(0, MPSolver.infinity());
        row.setCoefficient(variable, -1);
        for (int good = 0; good < problem.goodCount(); good++) {
            row.setCoefficient(holds[agent][good], (double) problem.value(agent, good));
        }
    }

    private Attempt run(Goal goal, Solver solver, Duration limit) {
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
                optimal,
                optimal || status == MPSolver.ResultStatus.FEASIBLE ? exactValue(goal) : Optional.empty(),
                time);
    }

    private Optional<BigInteger> exactValue(Goal goal) {
        int[][] bundles = new int[holds.length][];
        Arrays.setAll(
                bundles,
                agent -> IntStream.range(0, problem.goodCount())
                        .filter(good -> holds[agent][good].solutionValue() > 0.5)
                        .toArray());
        int[] placed =
                Arrays.stream(bundles).flatMapToInt(Arrays::stream).sorted().toArray();
        boolean feasible =
                Arrays.equals(placed, IntStream.range(0, problem.goodCount()).toArray())
                        && problem.categories().stream()
                                .allMatch(category -> IntStream.range(0, bundles.length)
                                        .allMatch(agent -> Arrays.stream(bundles[agent])
                                                        .filter(category::contains)
                                                        .count()
                                                <= category.max()[agent]));
        return feasible
                ? Optional.of(goal.of(IntStream.range(0, bundles.length)
                        .mapToObj(agent -> BigInteger.valueOf(problem.value(agent, bundles[agent])))))
                : Optional.empty();
    }
}
