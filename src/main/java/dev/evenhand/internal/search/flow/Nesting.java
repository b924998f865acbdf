package dev.evenhand.internal.search.flow;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Quota;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Sets of goods of which no two cross, the largest first.
 *
 * @param parents for each of them the place of the one just around it, or {@link #OUTSIDE}
 * @param innermost the same for each good
 */
record Nesting<T>(List<T> sets, int[] parents, int[] innermost) {
    static final int OUTSIDE = -1;

    static <T> Optional<Nesting<T>> of(Stream<T> all, Function<T, int[]> goodsOf, int goodCount) {
        List<T> bySize = all.sorted(Comparator.comparingInt(set -> -goodsOf.apply(set).length))
                .toList();
        int[] parents = new int[bySize.size()];
        int[] innermost = new int[goodCount];
        Arrays.fill(innermost, OUTSIDE);
        for (int place = 0; place < parents.length; place++) {
            int[] goods = goodsOf.apply(bySize.get(place));
            parents[place] = goods.length == 0 ? OUTSIDE : innermost[goods[0]];
            for (int good : goods) {
                if (innermost[good] != parents[place]) {
                    return Optional.empty();
                }
                innermost[good] = place;
            }
        }
        return Optional.of(new Nesting<>(bySize, parents, innermost));
    }

    /** The categories that matter. */
    static Optional<Nesting<Category>> ofCategories(Problem problem) {
        Set<Category> binding = Collections.newSetFromMap(new IdentityHashMap<>());
        binding.addAll(problem.structure().binding());
        return of(
                problem.categories().stream().filter(category -> binding.contains(category) || category.hasMin()),
                Category::goods,
                problem.goodCount());
    }

    /** Empty also if one is on only some agents. */
    static Optional<Nesting<Quota>> ofQuotas(Problem problem) {
        return problem.quotas().stream().allMatch(problem.limits().quotas()::coversAll)
                ? of(problem.quotas().stream(), Quota::goods, problem.goodCount())
                : Optional.empty();
    }
}
