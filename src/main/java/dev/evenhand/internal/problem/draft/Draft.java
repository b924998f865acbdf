package dev.evenhand.internal.problem.draft;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Values;
import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.problem.limit.Budgets;
import dev.evenhand.internal.problem.limit.Categories;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Forbidden;
import dev.evenhand.internal.problem.limit.GoodLists;
import dev.evenhand.internal.problem.limit.Independence;
import dev.evenhand.internal.problem.limit.Limits;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.problem.limit.Quotas;
import dev.evenhand.internal.problem.limit.Required;
import dev.evenhand.internal.problem.limit.Supply;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An instance by names, as a reader or the builder collects it. {@link #build} is the one place that validates it. */
public final class Draft {
    /** A category; without goods it covers them all. */
    public record NamedCategory(String name, @Nullable List<String> goods, Counts min, Counts max) {}

    public String name = "";
    public List<String> agents = List.of();
    public List<String> goods = List.of();

    /** One row per agent; agents may share a row. */
    public List<DecimalRow> rows = List.of();

    public final List<NamedCategory> categories = new ArrayList<>();
    public @Nullable Function<Names, GoodsMatroid> matroid;
    public Counts copies = Counts.UNSET;
    public Counts copiesPerAgent = Counts.UNSET;
    public final Map<String, List<String>> forbidden = new LinkedHashMap<>();
    public final Map<String, List<String>> required = new LinkedHashMap<>();
    public boolean leftovers;
    public final List<NamedBudget> budgets = new ArrayList<>();
    public final List<NamedQuota> quotas = new ArrayList<>();

    /** As written: a decimal, a fraction or a percentage. */
    public final Map<String, String> entitlements = new LinkedHashMap<>();

    public boolean chores;

    public Problem build() {
        Maxima.checkSize(agents.size(), goods.size());
        if (agents.isEmpty()) {
            throw new InvalidInputException("agents: there are none. Give at least one agent, with a row of values.");
        }
        Names agentNames = new Names("agent", agents);
        Names goodNames = new Names("good", goods);
        checkShape();
        if (chores && leftovers) {
            throw new InvalidInputException(
                    "leftovers: with chores, everything would be left over. Remove leftovers, or add an agent who stands for leaving a chore undone.");
        }
        List<Category> built = buildCategories(agentNames, goodNames);
        Independence independence =
                new Independence(agentNames, goodNames, matroid == null ? null : matroid.apply(goodNames));
        int[] counts = copies.spread(goodNames, 1, "copies");
        Limits limits = new Limits(
                new Categories(agentNames, goodNames, built, counts),
                new Budgets(agentNames, goodNames, buildBudgets(agentNames, goodNames, counts), counts),
                independence,
                new Supply(
                        agentNames,
                        goodNames,
                        counts,
                        copiesPerAgent.spread(goodNames, 1, "copiesPerAgent"),
                        leftovers),
                new Forbidden(goodsByAgent(forbidden, agentNames, goodNames, "forbidden")),
                new Required(goodsByAgent(required, agentNames, goodNames, "required")),
                new Quotas(agentNames, goodNames, buildQuotas(agentNames, goodNames)));
        Values values = Scaling.scale(rows, counts, chores);
        Problem problem = new Problem(name, values, Proportions.of(entitlements, agentNames, values, counts), limits);
        Maxima.check("copies that agents could hold", problem.units(), Maxima.PLACED_COPIES);
        refuseContradictions(problem);
        return problem;
    }

    private void checkShape() {
        if (rows.size() != agents.size()) {
            throw new InvalidInputException("values: " + Words.count(rows.size(), "row") + " for "
                    + Words.count(agents.size(), "agent") + ". Give one row per agent.");
        }
        for (int agent = 0; agent < rows.size(); agent++) {
            if (rows.get(agent).size() != goods.size()) {
                throw new InvalidInputException("values[" + agent + "]: the row of " + Words.quote(agents.get(agent))
                        + " has " + Words.count(rows.get(agent).size(), "value") + ", but there are "
                        + Words.count(goods.size(), "good") + ". Give one value per good, 0 if it is worth nothing.");
            }
        }
    }

    private List<Category> buildCategories(Names agentNames, Names goodNames) {
        Maxima.check("categories", categories.size(), Maxima.CATEGORIES);
        Maxima.check("limits (categories times agents)", (long) categories.size() * agents.size(), Maxima.VALUES / 5);
        Maxima.check(
                "goods in categories",
                categories.stream()
                        .mapToLong(limit -> limit.goods() == null
                                ? goods.size()
                                : limit.goods().size())
                        .sum(),
                Maxima.VALUES / 5);
        List<Category> built = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (NamedCategory limit : categories) {
            String place = placeOfCategory(built.size());
            refuseRepeat(names, limit.name(), place, "category");
            int[] members = limit.goods() == null
                    ? IntStream.range(0, goods.size()).toArray()
                    : goodNames.setOf(limit.goods(), place + ".goods");
            built.add(new Category(
                    limit.name(),
                    members,
                    limit.min().spread(agentNames, 0, place + ".min"),
                    limit.max().spread(agentNames, Category.UNLIMITED, place + ".max")));
        }
        return List.copyOf(built);
    }

    /** Budgets stand in the same list. */
    private String placeOfCategory(int index) {
        int position = index;
        for (NamedBudget budget : budgets) {
            position += budget.position() <= position ? 1 : 0;
        }
        return "categories[" + position + "]";
    }

    private static void refuseRepeat(Set<String> names, String name, String place, String noun) {
        if (!names.add(Names.key(name))) {
            throw new InvalidInputException(place + ": " + Words.quote(name) + " is already the name of a " + noun
                    + ". Give each its own name.");
        }
    }

    private List<Budget> buildBudgets(Names agentNames, Names goodNames, int[] counts) {
        Maxima.check("budgets", budgets.size(), Maxima.BUDGETS);
        Maxima.check("sizes (budgets times goods)", (long) budgets.size() * goods.size(), Maxima.VALUES / 5);
        Set<String> names = categories.stream()
                .map(limit -> Names.key(limit.name()))
                .collect(Collectors.toCollection(HashSet::new));
        budgets.forEach(
                budget -> refuseRepeat(names, budget.name(), "categories[" + budget.position() + "]", "category"));
        return budgets.stream()
                .map(budget -> budget.build(agentNames, goodNames, counts))
                .toList();
    }

    private List<Quota> buildQuotas(Names agentNames, Names goodNames) {
        Maxima.check("quotas", quotas.size(), Maxima.CATEGORIES);
        Maxima.check(
                "goods in quotas",
                quotas.stream()
                        .mapToLong(quota -> quota.goods() == null
                                ? goods.size()
                                : quota.goods().size())
                        .sum(),
                Maxima.VALUES / 5);
        Set<String> names = new HashSet<>();
        List<Quota> built = new ArrayList<>();
        for (NamedQuota quota : quotas) {
            String place = "quotas[" + built.size() + "]";
            refuseRepeat(names, quota.name(), place, "quota");
            built.add(quota.build(agentNames, goodNames, place));
        }
        return List.copyOf(built);
    }

    private static GoodLists goodsByAgent(Map<String, List<String>> lists, Names agents, Names goods, String field) {
        List<BitSet> sets = Stream.generate(BitSet::new).limit(agents.size()).toList();
        lists.forEach((agent, names) -> {
            BitSet set = sets.get(agents.indexOf(agent, field));
            Arrays.stream(goods.setOf(names, field + "." + Words.printable(agent)))
                    .forEach(set::set);
        });
        return new GoodLists(agents, goods, sets);
    }

    private void refuseContradictions(Problem problem) {
        for (int agent = 0; agent < agents.size(); agent++) {
            String who = Words.quote(agents.get(agent));
            for (int good : problem.requiredOf(agent)) {
                if (problem.isForbidden(agent, good)) {
                    throw new InvalidInputException(
                            "required: " + Words.quote(goods.get(good)) + " is both required and forbidden for " + who
                                    + ", which is a contradiction. Take it off one of the two lists.");
                }
            }
            for (int c = 0; c < categories.size(); c++) {
                Category category = problem.categories().get(c);
                if (category.min()[agent] > category.max()[agent]) {
                    throw new InvalidInputException(placeOfCategory(c) + ": in " + Words.quote(category.name())
                            + ", min " + category.min()[agent] + " is above max " + category.max()[agent]
                            + (category.isShared() ? "" : " for " + who)
                            + ", which is a contradiction. Lower min or raise max.");
                }
            }
        }
    }
}
