package dev.evenhand.internal.check;

import dev.evenhand.internal.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.Category;
import dev.evenhand.internal.problem.Constraints;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One limit of an instance in words, and how to lift it. A result's {@code conflict} lists these words, so saved results
 * depend on them staying as they are.
 */
public record Restriction(String text, UnaryOperator<Constraints> lifted) {
    /** The instance without these limits. */
    public static Problem lift(Problem problem, List<Restriction> dropped) {
        Constraints constraints = problem.constraints();
        for (Restriction restriction : dropped) {
            constraints = restriction.lifted.apply(constraints);
        }
        return problem.with(constraints);
    }

    public static List<Restriction> of(Problem problem) {
        List<Restriction> limits = new ArrayList<>();
        int n = problem.agentCount();
        for (int c = 0; c < problem.categories().size(); c++) {
            int index = c;
            Category category = problem.categories().get(c);
            String of = " of " + Words.quote(category.name()) + " ("
                    + Words.count(
                            Arrays.stream(category.goods())
                                    .mapToLong(problem::copies)
                                    .sum(),
                            "good") + ")";
            if (Arrays.stream(category.max()).anyMatch(max -> max != Category.UNLIMITED)) {
                int[] unlimited =
                        IntStream.generate(() -> Category.UNLIMITED).limit(n).toArray();
                limits.add(new Restriction(
                        "max " + range(category.max(), Category.UNLIMITED) + of,
                        given -> changed(
                                given, index, old -> new Category(old.name(), old.goods(), old.min(), unlimited))));
            }
            if (category.hasMin()) {
                limits.add(new Restriction(
                        "min " + range(category.min(), 0) + of,
                        given -> changed(
                                given, index, old -> new Category(old.name(), old.goods(), new int[n], old.max()))));
            }
        }
        GoodsMatroid matroid = problem.matroid();
        if (matroid != null) {
            limits.add(new Restriction(
                    "the " + matroid.kind() + " matroid", given -> given.withCategories(given.categories(), null)));
        }
        for (int agent = 0; agent < n; agent++) {
            int who = agent;
            addList(
                    limits,
                    problem,
                    agent,
                    " may not hold ",
                    problem.constraints().forbidden(),
                    given -> given.withLists(cleared(given.forbidden(), who), given.required()));
            addList(
                    limits,
                    problem,
                    agent,
                    " must hold ",
                    problem.constraints().required(),
                    given -> given.withLists(given.forbidden(), cleared(given.required(), who)));
        }
        if (!problem.leftovers()) {
            limits.add(new Restriction(
                    "every good must be placed, among " + Words.count(n, "agent"), Constraints::withLeftovers));
        }
        return limits;
    }

    private static void addList(
            List<Restriction> limits,
            Problem problem,
            int agent,
            String verb,
            List<BitSet> lists,
            UnaryOperator<Constraints> lifted) {
        if (!lists.get(agent).isEmpty()) {
            limits.add(new Restriction(
                    problem.agentNames().get(agent)
                            + verb
                            + Words.list(problem.goodNames()
                                    .of(lists.get(agent).stream().toArray())),
                    lifted));
        }
    }

    private static String range(int[] counts, int unset) {
        int[] set =
                Arrays.stream(counts).filter(count -> count != unset).sorted().toArray();
        return set[0]
                + (set[0] == set[set.length - 1] ? "" : " to " + set[set.length - 1])
                + (set.length < counts.length ? " for " + Words.count(set.length, "agent") : "");
    }

    private static Constraints changed(Constraints given, int index, UnaryOperator<Category> change) {
        List<Category> categories = new ArrayList<>(given.categories());
        categories.set(index, change.apply(categories.get(index)));
        return given.withCategories(categories, given.matroid());
    }

    private static List<BitSet> cleared(List<BitSet> lists, int agent) {
        List<BitSet> fewer = new ArrayList<>(lists);
        fewer.set(agent, new BitSet());
        return fewer;
    }
}
