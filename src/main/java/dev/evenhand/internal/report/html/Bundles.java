package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.report.words.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Each bundle by category, with the limits that it uses. */
final class Bundles {
    /** With more categories than this, a card leaves out those that it has nothing of. */
    private static final int MOST_EMPTY_CATEGORIES = 5;

    private Bundles() {}

    static Html of(Problem problem, Allocation allocation) {
        int[] unplaced = allocation.unplaced(problem);
        List<String> spare = IntStream.range(0, unplaced.length)
                .filter(good -> unplaced[good] > 0)
                .mapToObj(good -> problem.goodNames().get(good) + (unplaced[good] > 1 ? " x" + unplaced[good] : ""))
                .toList();
        return Html.section(
                "Who gets what",
                "",
                tag(
                        "div.cards",
                        IntStream.range(0, allocation.size())
                                .mapToObj(agent -> card(problem, agent, allocation.bundle(agent)))),
                spare.isEmpty() ? Html.EMPTY : Html.join(tag("h3", "Left over"), chips(spare)),
                quotas(problem, allocation));
    }

    private static Html quotas(Problem problem, Allocation allocation) {
        long[] counts = problem.limits()
                .quotas()
                .counts(IntStream.range(0, allocation.size())
                        .mapToObj(allocation::bundle)
                        .toArray(int[][]::new));
        return counts.length == 0
                ? Html.EMPTY
                : Html.join(
                        tag("h3", "Quotas"),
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
                                + (min.isEmpty() ? "" : ", at least " + min)
                                + (broken ? " ✗ broken" : "")));
    }

    private static Html card(Problem problem, int agent, int[] bundle) {
        List<Html> groups = new ArrayList<>();
        for (Category category : problem.categories()) {
            int[] held = Arrays.stream(bundle).filter(category::contains).toArray();
            int min = category.min()[agent];
            int max = category.max()[agent];
            if (held.length > 0 || min > 0 || problem.categories().size() <= MOST_EMPTY_CATEGORIES) {
                boolean broken = held.length < min || held.length > max;
                // A good is shown once, under the smallest category that has it.
                int[] shown = Arrays.stream(held)
                        .filter(good -> narrowest(problem, good).name().equals(category.name()))
                        .toArray();
                groups.add(Html.join(
                        usage(
                                category.name(),
                                "" + held.length,
                                max == Category.UNLIMITED ? "" : "" + max,
                                min == 0 ? "" : "" + min,
                                broken),
                        chips(Figures.goods(problem, shown))));
            }
        }
        int[] free = Arrays.stream(bundle)
                .filter(good -> problem.categoriesOf(good).length == 0)
                .toArray();
        if (free.length > 0) {
            groups.add(Html.join(
                    groups.isEmpty() ? Html.EMPTY : tag("p.limit", tag("span", "in no category")),
                    chips(Figures.goods(problem, free))));
        }
        for (Budget budget : problem.budgets()) {
            long load = budget.load(bundle);
            groups.add(usage(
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
        return tag(
                "div.card",
                tag(
                        "h3",
                        tag("span", problem.agentNames().get(agent)),
                        tag("span.value", Figures.amount(problem, problem.value(agent, bundle)))),
                groups,
                bundle.length == 0 ? tag("p.note", "Nothing") : Html.EMPTY);
    }

    private static Category narrowest(Problem problem, int good) {
        return Arrays.stream(problem.categoriesOf(good))
                .mapToObj(problem.categories()::get)
                .min(Comparator.comparingInt(category -> category.goods().length))
                .orElseThrow();
    }

    private static Html chips(List<String> names) {
        return names.isEmpty() ? Html.EMPTY : tag("ul.chips", names.stream().map(name -> tag("li", name)));
    }
}
