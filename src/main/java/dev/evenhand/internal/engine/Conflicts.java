package dev.evenhand.internal.engine;

import dev.evenhand.internal.algorithm.Budget;
import dev.evenhand.internal.algorithm.MatroidPartition;
import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.check.ShareEvidence;
import dev.evenhand.internal.exact.Optimiser;
import dev.evenhand.internal.exact.goal.Incumbent;
import dev.evenhand.internal.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.Category;
import dev.evenhand.internal.problem.Constraints;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Words;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Narrows an impossible instance down to a few limits or requirements that cannot all hold, by leaving each out in turn. */
final class Conflicts {
    private record Limit(String text, UnaryOperator<Constraints> lifted) {}

    private Conflicts() {}

    static List<String> amongLimits(Problem problem, Options options, Budget budget) {
        return narrow(
                        limitsOf(problem),
                        (kept, dropped) -> {
                            Constraints constraints = problem.constraints();
                            for (Limit limit : dropped) {
                                constraints = limit.lifted.apply(constraints);
                            }
                            Problem looser = problem.with(constraints);
                            return isImpossible(looser, Demands.none(looser), options, budget.part(0.3));
                        },
                        budget)
                .stream()
                .map(Limit::text)
                .toList();
    }

    static List<String> amongRequirements(
            Problem problem,
            List<Requirement> requirements,
            List<ShareEvidence> shares,
            Options options,
            Budget budget) {
        return narrow(
                        requirements,
                        (kept, dropped) -> !kept.isEmpty()
                                && isImpossible(problem, Demands.of(problem, kept, shares), options, budget.part(0.5)),
                        budget)
                .stream()
                .map(Requirement::toString)
                .toList();
    }

    /** Drops halves, then quarters and so on, whenever what is kept is still proved impossible. */
    private static <T> List<T> narrow(List<T> all, BiPredicate<List<T>, List<T>> impossible, Budget budget) {
        List<T> kept = new ArrayList<>(all);
        List<T> dropped = new ArrayList<>();
        for (int chunk = Integer.highestOneBit(Math.max(1, all.size() / 2)); chunk > 0; chunk /= 2) {
            for (int from = 0; from < kept.size() && !budget.isOver(); ) {
                List<T> rest = new ArrayList<>(kept);
                List<T> trial = rest.subList(from, Math.min(from + chunk, rest.size()));
                List<T> without =
                        Stream.concat(dropped.stream(), trial.stream()).toList();
                trial.clear();
                if (impossible.test(rest, without)) {
                    kept = rest;
                    dropped = without;
                } else {
                    from += chunk;
                }
            }
        }
        return kept;
    }

    private static boolean isImpossible(Problem problem, Demands demands, Options options, Budget budget) {
        MatroidPartition.Finding finding = MatroidPartition.run(problem, budget);
        if (finding.obstacle() != null || (finding.allocation() != null && demands.areEmpty())) {
            return finding.obstacle() != null;
        }
        Optimiser search =
                new Optimiser("", new Incumbent(problem, new Objective.Any(), demands), finding.allocation(), options);
        while (!search.isFinished() && !budget.isOver()) {
            search.advance(budget);
        }
        return search.incumbent().isSettled() && !search.incumbent().exists();
    }

    private static List<Limit> limitsOf(Problem problem) {
        List<Limit> limits = new ArrayList<>();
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
                limits.add(new Limit(
                        "max " + range(category.max(), Category.UNLIMITED) + of,
                        given -> changed(
                                given, index, old -> new Category(old.name(), old.goods(), old.min(), unlimited))));
            }
            if (category.hasMin()) {
                limits.add(new Limit(
                        "min " + range(category.min(), 0) + of,
                        given -> changed(
                                given, index, old -> new Category(old.name(), old.goods(), new int[n], old.max()))));
            }
        }
        GoodsMatroid matroid = problem.matroid();
        if (matroid != null) {
            limits.add(new Limit(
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
            limits.add(new Limit(
                    "every good must be placed, among " + Words.count(n, "agent"), Constraints::withLeftovers));
        }
        return limits;
    }

    private static void addList(
            List<Limit> limits,
            Problem problem,
            int agent,
            String verb,
            List<BitSet> lists,
            UnaryOperator<Constraints> lifted) {
        if (!lists.get(agent).isEmpty()) {
            limits.add(new Limit(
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
