package dev.evenhand.internal.problem;

import dev.evenhand.internal.matroid.GoodsMatroid;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An instance by names, as a reader or the builder collects it. {@link #build} is the one place that validates it. */
public final class Draft {
    /** A category; without goods it covers them all. */
    public record Limit(String name, @Nullable List<String> goods, Counts min, Counts max) {}

    public String name = "";
    public List<String> agents = List.of();
    public List<String> goods = List.of();

    /** One row per agent; agents may share a row. */
    public List<DecimalRow> rows = List.of();

    public final List<Limit> categories = new ArrayList<>();
    public @Nullable Function<Names, GoodsMatroid> matroid;
    public Counts copies = Counts.UNSET;
    public Counts copiesPerAgent = Counts.UNSET;
    public final Map<String, List<String>> forbidden = new LinkedHashMap<>();
    public final Map<String, List<String>> required = new LinkedHashMap<>();
    public boolean leftovers;

    public static void checkSize(long agentCount, long goodCount) {
        Capacity.check("agents", agentCount, Capacity.AGENTS);
        Capacity.check("goods", goodCount, Capacity.GOODS);
        Capacity.check("values (agents times goods)", agentCount * goodCount, Capacity.VALUES);
    }

    public Problem build() {
        checkSize(agents.size(), goods.size());
        if (agents.isEmpty()) {
            throw new InvalidInputException("agents: there are none. Give at least one agent, with a row of values.");
        }
        Names agentNames = new Names("agent", agents);
        Names goodNames = new Names("good", goods);
        checkShape();
        Constraints constraints = new Constraints(
                buildCategories(agentNames, goodNames),
                matroid == null ? null : matroid.apply(goodNames),
                copies.spread(goodNames, 1, "copies"),
                copiesPerAgent.spread(goodNames, 1, "copiesPerAgent"),
                goodsByAgent(forbidden, agentNames, goodNames, "forbidden"),
                goodsByAgent(required, agentNames, goodNames, "required"),
                leftovers);
        Problem problem =
                new Problem(name, agentNames, goodNames, Scaling.scale(rows, constraints.copies()), constraints);
        long placeable = 0;
        for (int good = 0; good < goods.size(); good++) {
            placeable += problem.supply(good);
        }
        Capacity.check("copies that agents could hold", placeable, Capacity.PLACED_COPIES);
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
        Capacity.check("categories", categories.size(), Capacity.CATEGORIES);
        Capacity.check(
                "limits (categories times agents)", (long) categories.size() * agents.size(), Capacity.VALUES / 5);
        Capacity.check(
                "goods in categories",
                categories.stream()
                        .mapToLong(limit -> limit.goods() == null
                                ? goods.size()
                                : limit.goods().size())
                        .sum(),
                Capacity.VALUES / 5);
        List<Category> built = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Limit limit : categories) {
            String place = "categories[" + built.size() + "]";
            if (!names.add(Names.key(limit.name()))) {
                throw new InvalidInputException(place + ": " + Words.quote(limit.name())
                        + " is already the name of a category. Give each its own name.");
            }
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

    private static List<BitSet> goodsByAgent(Map<String, List<String>> lists, Names agents, Names goods, String field) {
        List<BitSet> sets = Stream.generate(BitSet::new).limit(agents.size()).toList();
        lists.forEach((agent, names) -> {
            BitSet set = sets.get(agents.indexOf(agent, field));
            Arrays.stream(goods.setOf(names, field + "." + Words.printable(agent)))
                    .forEach(set::set);
        });
        return sets;
    }

    private void refuseContradictions(Problem problem) {
        for (int agent = 0; agent < agents.size(); agent++) {
            String who = Words.quote(agents.get(agent));
            for (int good : problem.constraints().required().get(agent).stream().toArray()) {
                if (problem.isForbidden(agent, good)) {
                    throw new InvalidInputException(
                            "required: " + Words.quote(goods.get(good)) + " is both required and forbidden for " + who
                                    + ", which is a contradiction. Take it off one of the two lists.");
                }
            }
            for (int c = 0; c < categories.size(); c++) {
                Category category = problem.categories().get(c);
                if (category.min()[agent] > category.max()[agent]) {
                    throw new InvalidInputException("categories[" + c + "]: in " + Words.quote(category.name())
                            + ", min " + category.min()[agent] + " is above max " + category.max()[agent]
                            + (category.isShared() ? "" : " for " + who)
                            + ", which is a contradiction. Lower min or raise max.");
                }
            }
        }
    }
}
