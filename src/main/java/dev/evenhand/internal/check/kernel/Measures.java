package dev.evenhand.internal.check.kernel;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Measure;
import dev.evenhand.internal.problem.limit.Memberships;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** An instance's categories and budgets together, the widest first, and for each good the places of those that it adds to. */
record Measures(List<Measure> list, int[][] byGood) {
    static Measures of(Problem problem) {
        List<Measure> all = Stream.<Measure>concat(problem.categories().stream(), problem.budgets().stream())
                .sorted(Comparator.comparingInt(measure -> -measure.goods().length))
                .toList();
        return new Measures(
                all, Memberships.invert(all.stream().map(Measure::goods).toList(), problem.goodCount()));
    }
}
