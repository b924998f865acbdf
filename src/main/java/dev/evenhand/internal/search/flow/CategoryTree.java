package dev.evenhand.internal.search.flow;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Category;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The categories that matter, if they nest.
 *
 * @param parents for each of them the one just around it, or {@link #OUTSIDE}
 * @param innermost the same for each good
 */
record CategoryTree(List<Category> categories, int[] parents, int[] innermost) {
    static final int OUTSIDE = -1;

    static Optional<CategoryTree> of(Problem problem) {
        Set<Category> binding = Collections.newSetFromMap(new IdentityHashMap<>());
        binding.addAll(problem.structure().binding());
        List<Category> bySize = problem.categories().stream()
                .filter(category -> binding.contains(category) || category.hasMin())
                .sorted(Comparator.comparingInt(category -> -category.goods().length))
                .toList();
        int[] parents = new int[bySize.size()];
        int[] innermost = new int[problem.goodCount()];
        Arrays.fill(innermost, OUTSIDE);
        for (int c = 0; c < parents.length; c++) {
            int[] goods = bySize.get(c).goods();
            parents[c] = goods.length == 0 ? OUTSIDE : innermost[goods[0]];
            for (int good : goods) {
                if (innermost[good] != parents[c]) {
                    return Optional.empty();
                }
                innermost[good] = c;
            }
        }
        return Optional.of(new CategoryTree(bySize, parents, innermost));
    }
}
