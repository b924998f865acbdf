package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.time.Clock;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Improves or proves an incumbent with CP-SAT: solve, cut off what is not lawful, tighten, and solve again. */
public final class SatSearch {
    public static final String NAME = "cp-sat";

    /** Past this many variables, building the model alone would overrun a time limit. */
    private static final long MOST_VARIABLES = 150_000;

    /** Below this a double is within a quarter of the whole number that it stands for. */
    private static final double EXACT_AS_DOUBLE = 0x1p50;

    private static final long UNSAFE_IN_PRESOLVE = 1L << 31;

    /** Each solution on the way yields cuts, so more of them mean fewer solves of a larger model. */
    private static final int SOLUTIONS_KEPT = 8;

    private final Incumbent incumbent;
    private final long seed;
    private @Nullable Formulation formulation;
    private boolean givenUp;

    private record Formulation(
            AllocationModel base,
            @Nullable RankCuts matroid,
            @Nullable EnvyRows envy,
            Aim aim) {
        static Formulation of(Incumbent incumbent, boolean eager) {
            AllocationModel base = new AllocationModel(incumbent);
            GoodsMatroid matroid = base.problem.matroid();
            Notion notion = incumbent.demands().notion();
            return new Formulation(
                    base,
                    matroid == null || matroid.hasCompactRows() ? null : new RankCuts(base, matroid),
                    notion == null ? null : new EnvyRows(base, notion, eager),
                    Aim.of(base, incumbent));
        }

        boolean cutOff(Allocation allocation) {
            return (matroid != null && matroid.cutOff(allocation)) || (envy != null && envy.cutOff(allocation));
        }
    }

    public SatSearch(Incumbent incumbent, long seed) {
        this.incumbent = incumbent;
        this.seed = seed;
        givenUp = !fits(incumbent.problem());
    }

    private static boolean fits(Problem problem) {
        return (long) problem.agentCount() * problem.goodCount() <= MOST_VARIABLES;
    }

    public boolean hasGivenUp() {
        return givenUp;
    }

    public void run(Clock clock) {
        long steps = clock.stepsLeft();
        boolean goOn = true;
        while (goOn && !givenUp && !incumbent.isExhausted() && clock.isLeft()) {
            if (formulation == null) {
                formulation = Formulation.of(incumbent, false);
            }
            goOn = solveOnce(formulation, steps, clock);
        }
    }

    private boolean solveOnce(Formulation rows, long steps, Clock clock) {
        boolean onlyBetter = rows.aim.prepare();
        if (!onlyBetter) {
            incumbent.best().map(rows.base::ordered).ifPresent(rows.base::hint);
        } else {
            rows.base.model.clearHints();
        }
        boolean hasty = rows.aim.wantsFirstSolution();
        Problem problem = incumbent.problem();
        // Presolve has given wrong verdicts on rows with such large coefficients.
        boolean large = IntStream.range(0, problem.agentCount())
                        .anyMatch(agent -> Math.abs(problem.total(agent))
                                >= UNSAFE_IN_PRESOLVE
                                        / (problem.entitlements().areEqual()
                                                ? 1
                                                : problem.entitlements().total()))
                || problem.budgets().stream().anyMatch(budget -> budget.load(budget.goods()) >= UNSAFE_IN_PRESOLVE);
        CreepWatch watch = new CreepWatch(rows.base.utilities);
        CpSolverResponse response = Solving.solve(
                rows.base.model,
                watch,
                seed,
                steps,
                parameters -> parameters
                        .setCpModelPresolve(!large)
                        .setStopAfterFirstSolution(hasty)
                        .setLinearizationLevel(hasty && large ? 0 : 2)
                        .setFillAdditionalSolutionsInResponse(true)
                        .setSolutionPoolSize(SOLUTIONS_KEPT),
                clock);
        if (response.getStatus() == CpSolverStatus.INFEASIBLE) {
            if (rows.aim.movesOn()) {
                return true;
            }
            // A model that admits the incumbent cannot be infeasible: such a verdict is not believed.
            givenUp = incumbent.exists() && !onlyBetter;
            if (!givenUp) {
                incumbent.exhaust(NAME);
            }
            return false;
        }
        if (response.getStatus() == CpSolverStatus.UNKNOWN) {
            return false;
        }
        if (Math.abs(response.getBestObjectiveBound()) < EXACT_AS_DOUBLE) {

            rows.aim.bound(response.getBestObjectiveBound());
        }
        consider(rows, response.getSolutionList());
        response.getAdditionalSolutionsList().forEach(other -> consider(rows, other.getValuesList()));
        boolean optimal = response.getStatus() == CpSolverStatus.OPTIMAL;
        if (optimal && !givenUp && rows.aim.conclude(response.getSolutionList())) {
            incumbent.exhaust(NAME);
        }
        return optimal || hasty || watch.hasStopped();
    }

    private void consider(Formulation rows, List<Long> solution) {
        Allocation allocation = rows.base.read(solution);
        long[] utilities = allocation.utilities(incumbent.problem());
        if (!rows.cutOff(allocation) && incumbent.wouldImprove(utilities)) {
            // The checker could neither accept nor refute it, so no cut would be sound.
            givenUp |= incumbent.offer(allocation, NAME) != Incumbent.Reception.KEPT;
        }
        rows.aim.learn(utilities);
    }

    /** The first model of the search as protocol buffer text, headed by what it leaves to later rounds. */
    public static String export(Incumbent incumbent) {
        Maxima.check(
                "variables (agents times goods) to export",
                (long) incumbent.problem().agentCount() * incumbent.problem().goodCount(),
                MOST_VARIABLES);
        Formulation rows = Formulation.of(incumbent, true);
        StringBuilder text = new StringBuilder(
                "# proto-file: ortools/sat/cp_model.proto\n# proto-message: operations_research.sat.CpModelProto\n");
        rows.aim
                .prepareForExport()
                .ifPresent(note -> text.append("# ").append(note).append('\n'));
        if (rows.matroid != null) {
            text.append("# Of the matroid only the total rank is here: rank cuts are added as solutions break them.\n");
        }
        if (rows.envy != null && !rows.envy.isComplete()) {
            text.append("# Envy towards agents with looser limits is not here: it is cut off as solutions show it.\n");
        }
        return text.append(rows.base.model.model()).toString();
    }
}
