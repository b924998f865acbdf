package dev.evenhand.internal.engine;

import dev.evenhand.internal.problem.Bottleneck;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Category;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bottlenecks that a person would count first. They cover every infeasible instance of disjoint categories. */
final class Suspects {
    private Suspects() {}

    static Stream<Bottleneck> of(Problem problem) {
        int[] claims = new int[problem.goodCount()];
        IntStream.range(0, problem.agentCount())
                .flatMap(agent -> Arrays.stream(problem.requiredOf(agent)))
                .forEach(good -> claims[good]++);
        Stream<Bottleneck> goods = IntStream.range(0, claims.length)
                .filter(good -> claims[good] > problem.supply(good)
                        || (!problem.leftovers() && problem.supply(good) < problem.copies(good)))
                .mapToObj(good -> claims[good] > problem.supply(good)
                        ? new Bottleneck.Contest(good)
                        : new Bottleneck.Crowding(new int[] {good}));
        return Stream.concat(
                goods,
                IntStream.range(0, problem.categories().size())
                        .boxed()
                        .flatMap(category -> ofCategory(problem, category).stream()));
    }

    private static List<Bottleneck> ofCategory(Problem problem, int index) {
        Category category = problem.categories().get(index);
        List<Bottleneck> suspects = new ArrayList<>();
        if (!problem.leftovers()
                && Arrays.stream(category.goods()).mapToLong(problem::copies).sum()
                        > Arrays.stream(category.max()).asLongStream().sum()) {
            suspects.add(new Bottleneck.Crowding(category.goods()));
        }
        if (category.hasMin()) {
            int[] needy = IntStream.range(0, problem.agentCount())
                    .filter(agent -> category.min()[agent] > 0)
                    .toArray();
            suspects.add(new Bottleneck.Shortage(index, needy));
            Arrays.stream(needy)
                    .limit(problem.isPersonal() ? needy.length : 1)
                    .forEach(agent -> suspects.add(new Bottleneck.Shortage(index, new int[] {agent})));
        }
        return suspects;
    }
}
