package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.evenhand.internal.search.ortools.NativeLibrary;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lets CP-SAT choose so many bundles from a list, using no more of a kind of good than there is. If all must be placed, the bundles beyond those needed are empty. */
public final class BundleChoice {
    public record Choice(Verdict verdict, int[][] bundles) {}

    private static final int MOST_BUNDLES = 60_000;

    private BundleChoice() {}

    public static Choice choose(
            List<int[]> bundles, int[] supply, int count, boolean placesAll, long seed, Clock clock) {
        if (bundles.size() > MOST_BUNDLES) {
            return new Choice(Verdict.UNKNOWN, new int[0][]);
        }
        CpModel model = NativeLibrary.newModel();
        LinearExprBuilder[] used =
                Stream.generate(LinearExpr::newBuilder).limit(supply.length).toArray(LinearExprBuilder[]::new);
        IntVar[] times = new IntVar[bundles.size()];
        for (int k = 0; k < times.length; k++) {
            times[k] = model.newIntVar(
                    0,
                    Arrays.stream(bundles.get(k))
                            .map(kind -> supply[kind])
                            .min()
                            .orElse(0),
                    "");
            for (int kind : bundles.get(k)) {
                used[kind].add(times[k]);
            }
        }
        for (int kind = 0; kind < supply.length; kind++) {
            model.addLinearConstraint(used[kind], placesAll ? supply[kind] : 0, supply[kind]);
        }
        model.addLinearConstraint(LinearExpr.sum(times), placesAll ? 0 : count, count);
        CpSolverResponse response = Solving.solve(
                model, null, seed, clock.stepsLeft(), parameters -> parameters.setCpModelPresolve(false), clock);
        if (response.getStatus() != CpSolverStatus.OPTIMAL) {
            return new Choice(
                    response.getStatus() == CpSolverStatus.INFEASIBLE ? Verdict.NO : Verdict.UNKNOWN, new int[0][]);
        }
        Stream<int[]> chosen = IntStream.range(0, times.length)
                .boxed()
                .flatMap(k -> Collections.nCopies((int) response.getSolution(k), bundles.get(k)).stream());
        return new Choice(
                Verdict.YES,
                Stream.concat(chosen, Stream.generate(() -> new int[0]))
                        .limit(count)
                        .toArray(int[][]::new));
    }
}
