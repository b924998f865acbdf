package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.report.words.Figures;
import dev.evenhand.internal.report.words.Gist;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Each bundle as a card, with the limits that it uses. */
final class Bundles {
    /** With more categories than this, a card shows only those that are broken. */
    private static final int MOST_CATEGORIES_SHOWN = 4;

    private Bundles() {}

    static Html cards(Outcome outcome, Allocation allocation) {
        return tag(
                "div.cards",
                IntStream.range(0, allocation.size())
                        .mapToObj(agent -> card(outcome, agent, allocation.bundle(agent))));
    }

    static Html leftOver(Problem problem, Allocation allocation) {
        int[] unplaced = allocation.unplaced(problem);
        List<String> spare = IntStream.range(0, unplaced.length)
                .filter(good -> unplaced[good] > 0)
                .mapToObj(good -> problem.goodNames().get(good) + (unplaced[good] > 1 ? " x" + unplaced[good] : ""))
                .toList();
        return spare.isEmpty() ? Html.EMPTY : tag("p.note", tag("strong", "Left over: "), Words.list(spare));
    }

    static Html quotas(Problem problem, Allocation allocation) {
        long[] counts = problem.limits()
                .quotas()
                .counts(IntStream.range(0, allocation.size())
                        .mapToObj(allocation::bundle)
                        .toArray(int[][]::new));
        return counts.length == 0
                ? Html.EMPTY
                : tag(
                        IntStream.range(0, counts.length)
                                        .allMatch(q -> problem.quotas().get(q).allows(counts[q]))
                                ? "details"
                                : "details.no",
                        tag("summary", "Quotas"),
                        tag("div.cards", IntStream.range(0, counts.length).mapToObj(q -> {
                            Quota quota = problem.quotas().get(q);
                            return tag(
                                    "div.card",
                                    usage(
                                            quota.name(),
                                            "" + counts[q],
                                            quota.max() == Quota.UNLIMITED ? "" : "" + quota.max(),
                                            quota.min() == 0 ? "" : quota.min() + (quota.orNone() ? " or none" : ""),
                                            !quota.allows(counts[q])));
                        })));
    }

    /** A bound that is not set is empty. */
    private static Html usage(String name, String held, String max, String min, boolean broken) {
        return tag(
                broken ? "p.limit.no" : "p.limit",
                tag("span", name),
                tag(
                        "span",
                        held
                                + (max.isEmpty() ? "" : " of " + max)
                                + (min.isEmpty() || min.equals(max) ? "" : ", at least " + min)
                                + (broken ? " ✗ broken" : "")));
    }

    private static Html card(Outcome outcome, int agent, int[] bundle) {
        Problem problem = outcome.problem();
        Vocabulary words = Vocabulary.of(problem);
        boolean isShort = new Gist(outcome).hasShare(agent) == Verdict.NO;
        return tag(
                "div.card",
                tag("h3", problem.agentNames().get(agent)),
                bundle.length == 0
                        ? tag("p.nothing", "Nothing")
                        : tag(
                                "ul.chips",
                                Figures.goods(problem, bundle).stream().map(name -> tag("li", name))),
                tag(
                        isShort ? "p.worth.short" : "p.worth",
                        words.either("Worth ", "Costs them "),
                        tag("strong", Figures.rounded(problem, problem.value(agent, bundle))),
                        words.either(" to them", ""),
                        isShort ? words.either(": less", ": more") + " than their share" : ""),
                limits(problem, agent, bundle));
    }

    private static List<Html> limits(Problem problem, int agent, int[] bundle) {
        List<Html> limits = new ArrayList<>();
        for (Category category : problem.categories()) {
            long held = Arrays.stream(bundle).filter(category::contains).count();
            int min = category.min()[agent];
            int max = category.max()[agent];
            boolean broken = held < min || held > max;
            if (broken
                    || (problem.categories().size() <= MOST_CATEGORIES_SHOWN
                            && (min > 0 || max != Category.UNLIMITED))) {
                limits.add(usage(
                        category.name(),
                        "" + held,
                        max == Category.UNLIMITED ? "" : "" + max,
                        min == 0 ? "" : "" + min,
                        broken));
            }
        }
        for (Budget budget : problem.budgets()) {
            long load = budget.load(bundle);
            limits.add(usage(
                    budget.name(),
                    budget.decimal(load).toPlainString(),
                    budget.most(agent) == Budget.UNLIMITED
                            ? ""
                            : budget.decimal(budget.most(agent)).toPlainString(),
                    budget.least(agent) == 0
                            ? ""
                            : budget.decimal(budget.least(agent)).toPlainString(),
                    load < budget.least(agent) || load > budget.most(agent)));
        }
        return limits;
    }
}
