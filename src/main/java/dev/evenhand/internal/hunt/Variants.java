package dev.evenhand.internal.hunt;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Values;
import dev.evenhand.internal.problem.draft.Counts;
import dev.evenhand.internal.problem.draft.DecimalRow;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Instances that differ a little from another. Values are whole numbers, and a chore's is given as its cost. */
final class Variants {
    private static final Set<Feature> RESHAPED = EnumSet.of(Feature.CATEGORIES, Feature.ENTITLEMENTS, Feature.CHORES);

    private Variants() {}

    static long[] amounts(Problem problem, int agent) {
        long[] row = problem.row(agent).clone();
        Arrays.setAll(row, good -> Math.abs(row[good]));
        return row;
    }

    /** Drops the name and the scale. */
    static Problem withAmounts(Problem problem, IntFunction<long[]> amounts) {
        long[][] rows = new long[problem.agentCount()][];
        for (int agent = 0; agent < rows.length; agent++) {
            put(rows, agent, signed(amounts.apply(agent), problem));
        }
        return new Problem(
                "", new Values(rows, 0, false, problem.hasChores()), problem.entitlements(), problem.limits());
    }

    /** The rows of the others stay the same arrays, by which their shares are known. */
    static Problem withRow(Problem problem, int agent, long[] amounts, boolean forAll) {
        long[][] rows = problem.values().rows().clone();
        put(rows, agent, signed(amounts, problem));
        if (forAll) {
            Arrays.fill(rows, rows[agent]);
        }
        return problem.with(rows);
    }

    /** Equal rows are one array, as they are in an instance that is read from a file. */
    private static void put(long[][] rows, int agent, long[] row) {
        long[] shared = row;
        for (long[] other : rows) {
            shared = Arrays.equals(other, row) ? other : shared;
        }
        rows[agent] = shared;
    }

    private static long[] signed(long[] amounts, Problem problem) {
        return problem.hasChores() ? Arrays.stream(amounts).map(cost -> -cost).toArray() : amounts;
    }

    /** Whether its only limits are disjoint categories, whose feasibility is a matter of counting. */
    static boolean isReshapable(Problem problem) {
        return RESHAPED.containsAll(problem.features())
                && !problem.leftovers()
                && problem.categories().stream().allMatch(category -> category.max()[0] != Category.UNLIMITED)
                && IntStream.range(0, problem.goodCount())
                        .allMatch(good -> problem.copies(good) == 1 && problem.categoriesOf(good).length <= 1);
    }

    /** With one good in another category, or one max changed. Each max stays high enough to place its goods. */
    static Problem recategorised(Problem problem, SplittableRandom random) {
        int good = random.nextInt(problem.goodCount());
        int target = random.nextInt(problem.categories().size());
        boolean moves = random.nextBoolean()
                && Arrays.stream(problem.categoriesOf(good))
                        .allMatch(from -> problem.categories().get(from).goods().length > 1);
        List<Category> categories = new ArrayList<>();
        for (Category old : problem.categories()) {
            boolean isTarget = categories.size() == target;
            int[] goods = !moves
                    ? old.goods()
                    : IntStream.concat(
                                    Arrays.stream(old.goods()).filter(other -> other != good),
                                    isTarget ? IntStream.of(good) : IntStream.empty())
                            .sorted()
                            .toArray();
            int[] max = new int[problem.agentCount()];
            Arrays.fill(
                    max,
                    fitting(
                            old.max()[0] + (isTarget && !moves ? 2 * random.nextInt(2) - 1 : 0),
                            goods.length,
                            max.length));
            categories.add(new Category(old.name(), goods, old.min(), max));
        }
        return problem.with(problem.limits().with(problem.limits().categories().only(List.copyOf(categories))));
    }

    private static int fitting(int max, int size, int agents) {
        return Math.max((size + agents - 1) / agents, Math.min(max, size));
    }

    /** The goods are named anew, so that no number is missing. */
    static Problem without(Problem problem, int dropped) {
        Draft draft = new Draft();
        draft.agents = problem.agentNames().list();
        draft.goods = problem.goodNames().list().subList(0, problem.goodCount() - 1);
        draft.chores = problem.hasChores();
        draft.rows = IntStream.range(0, problem.agentCount())
                .mapToObj(agent -> {
                    DecimalRow row = new DecimalRow(0);
                    IntStream.range(0, problem.goodCount())
                            .filter(good -> good != dropped)
                            .forEach(good -> row.add(Math.abs(problem.value(agent, good))));
                    return row;
                })
                .toList();
        draft.entitlements.putAll(problem.agentNames()
                .map(agent -> String.valueOf(problem.entitlements().of(agent))));
        for (Category category : problem.categories()) {
            List<String> goods = Arrays.stream(category.goods())
                    .filter(good -> good != dropped)
                    .mapToObj(good -> draft.goods.get(good < dropped ? good : good - 1))
                    .toList();
            if (!goods.isEmpty()) {
                draft.categories.add(new Draft.NamedCategory(
                        category.name(),
                        goods,
                        Counts.UNSET,
                        Counts.of(fitting(category.max()[0], goods.size(), problem.agentCount()))));
            }
        }
        return draft.build();
    }

    /** In the same proportions as near as can be, with this as their sum. */
    static long[] withTotal(long[] amounts, long total) {
        long sum = Arrays.stream(amounts).sum();
        long[] scaled = new long[amounts.length];
        long before = 0;
        long reached = 0;
        for (int good = 0; good < scaled.length; good++) {
            before += amounts[good];
            scaled[good] = (sum == 0 ? total : Math.round((double) before * (double) total / (double) sum)) - reached;
            reached += scaled[good];
        }
        return scaled;
    }
}
