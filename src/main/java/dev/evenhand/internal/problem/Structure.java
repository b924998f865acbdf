package dev.evenhand.internal.problem;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.problem.limit.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What kind of constraints an instance really has, once the limits that can never bind are set aside. */
public final class Structure {
    /** Goods, once per copy that can be placed, of which each bundle holds at most {@code limit}. */
    public record Block(int[] units, int limit) {}

    /** Keeping an implied category is always safe, so the search for them stops before it takes long. */
    private static final long MOST_COMPARISONS = 20_000_000;

    private final List<Category> binding = new ArrayList<>();
    private final List<Category> nested = new ArrayList<>();
    private final BitSet nestedIndices = new BitSet();
    private final List<Budget> bindingBudgets;
    private final boolean hasMin;
    private final boolean matroidal;
    private final boolean nestsWithMatroid;
    private final @Nullable List<Block> blocks;
    private long comparisonsLeft = MOST_COMPARISONS;

    Structure(Problem problem) {
        List<Category> categories = problem.categories();
        boolean anyMin = false;
        for (int c = 0; c < categories.size(); c++) {
            anyMin |= categories.get(c).hasMin();
            if (canBind(problem, categories.get(c)) && !isImplied(problem, c)) {
                binding.add(categories.get(c));
            }
        }
        hasMin = anyMin
                || problem.budgets().stream().anyMatch(Budget::hasMin)
                || problem.quotas().stream().anyMatch(quota -> quota.min() > 0);
        keepNested(problem.goodCount());
        Set<Category> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.addAll(nested);
        IntStream.range(0, categories.size())
                .filter(c -> kept.contains(categories.get(c)))
                .forEach(nestedIndices::set);
        boolean besideMatroid = problem.matroid() == null
                || binding.stream()
                        .flatMapToInt(category -> Arrays.stream(category.goods()))
                        .noneMatch(problem::isInMatroid);
        long mentioned = IntStream.range(0, problem.goodCount())
                .filter(problem::isInMatroid)
                .count();
        nestsWithMatroid = mentioned == 0
                || nested.stream()
                        .mapToLong(category -> Arrays.stream(category.goods())
                                .filter(problem::isInMatroid)
                                .count())
                        .allMatch(count -> count == 0 || count == mentioned);
        bindingBudgets = problem.budgets().stream()
                .filter(budget -> canBind(problem, budget))
                .toList();
        matroidal = nested.size() == binding.size() && besideMatroid && bindingBudgets.isEmpty();
        blocks =
                Set.of(Feature.CATEGORIES, Feature.ENTITLEMENTS, Feature.CHORES).containsAll(problem.features())
                        ? findBlocks(problem)
                        : null;
    }

    /** Whether the bundles that obey one agent's upper limits form a matroid. */
    public boolean isMatroid() {
        return matroidal;
    }

    /** Whether each nested category has all of the matroid's goods or none, so that together they still form a matroid. */
    public boolean nestsWithMatroid() {
        return nestsWithMatroid;
    }

    /** Whether there are no limits at all, but for those that never bind. */
    public boolean isFree() {
        return blocks != null
                && blocks.stream().allMatch(block -> block.units.length <= block.limit && block.limit > 0);
    }

    /** The budgets whose {@code max} matters. */
    public List<Budget> bindingBudgets() {
        return bindingBudgets;
    }

    /** Whether any limit has a min, for which a good of no value may be needed. */
    public boolean hasMin() {
        return hasMin;
    }

    /** The categories whose {@code max} matters. */
    public List<Category> binding() {
        return binding;
    }

    /** Binding categories that do not cross each other, largest first. They relax the limits to a matroid. */
    public List<Category> nested() {
        return nested;
    }

    /** Whether the category with this index is among the {@link #nested} ones. */
    public boolean isNested(int category) {
        return nestedIndices.get(category);
    }

    /** The paper's limits, if these are they: disjoint blocks with shared limits that cover all goods, and nothing else. */
    public Optional<List<Block>> blocks() {
        return Optional.ofNullable(blocks);
    }

    private static boolean canBind(Problem problem, Measure measure) {
        long most = 0;
        for (int good : measure.goods()) {
            most += problem.cap(good) * measure.size(good);
        }
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            if (measure.most(agent) < most) {
                return true;
            }
        }
        return false;
    }

    /** Whether a category that contains this one is as strict. Of two equal ones, the first stays. */
    private boolean isImplied(Problem problem, int index) {
        Category inner = problem.categories().get(index);
        for (int other : problem.categoriesOf(inner.goods()[0])) {
            Category outer = problem.categories().get(other);
            if (comparisonsLeft-- <= 0) {
                return false;
            }
            if (other != index && covers(outer, inner) && (other < index || !covers(inner, outer))) {
                return true;
            }
        }
        return false;
    }

    private boolean covers(Category outer, Category inner) {
        if (outer.goods().length < inner.goods().length) {
            return false;
        }
        for (int good : inner.goods()) {
            comparisonsLeft--;
            if (!outer.contains(good)) {
                return false;
            }
        }
        for (int agent = 0; agent < inner.max().length; agent++) {
            comparisonsLeft--;
            if (outer.max()[agent] > inner.max()[agent]) {
                return false;
            }
        }
        return true;
    }

    private void keepNested(int goodCount) {
        List<Category> bySize = new ArrayList<>(binding);
        bySize.sort(Comparator.comparingInt(category -> -category.goods().length));
        int[] innermost = new int[goodCount];
        for (Category category : bySize) {
            int around = innermost[category.goods()[0]];
            boolean crosses = false;
            for (int good : category.goods()) {
                crosses |= innermost[good] != around;
            }
            if (!crosses) {
                nested.add(category);
                for (int good : category.goods()) {
                    innermost[good] = nested.size();
                }
            }
        }
    }

    private @Nullable List<Block> findBlocks(Problem problem) {
        List<Block> found = new ArrayList<>();
        boolean[] covered = new boolean[problem.goodCount()];
        for (Category category : binding) {
            int limit = category.max()[0];
            IntArrayList units = new IntArrayList();
            for (int good : category.goods()) {
                if (covered[good]
                        || (problem.cap(good) < Math.min(limit, problem.copies(good)) && problem.cap(good) > 0)) {
                    return null;
                }
                covered[good] = true;
                addUnits(problem, good, units);
            }
            found.add(new Block(units.toArray(), limit));
        }
        IntArrayList free = new IntArrayList();
        for (int good = 0; good < covered.length; good++) {
            if (!covered[good] && problem.cap(good) < problem.copies(good)) {
                IntArrayList units = new IntArrayList();
                addUnits(problem, good, units);
                found.add(new Block(units.toArray(), problem.cap(good)));
            } else if (!covered[good]) {
                addUnits(problem, good, free);
            }
        }
        if (!free.isEmpty()) {
            found.add(new Block(free.toArray(), free.size()));
        }
        return found;
    }

    private static void addUnits(Problem problem, int good, IntArrayList units) {
        for (int copy = problem.supply(good); copy > 0; copy--) {
            units.add(good);
        }
    }
}
