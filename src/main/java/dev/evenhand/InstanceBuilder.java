package dev.evenhand;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.draft.Amounts;
import dev.evenhand.internal.problem.draft.Counts;
import dev.evenhand.internal.problem.draft.DecimalRow;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.problem.draft.NamedBudget;
import dev.evenhand.internal.problem.draft.NamedQuota;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.matroid.NamedMatroids;
import dev.evenhand.internal.problem.matroid.OracleMatroid;
import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Names;
import dev.evenhand.model.CategoryLimit;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Matroid;
import dev.evenhand.model.QuotaLimit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects an instance by names. {@link #build} checks them all. Not for several threads. */
public final class InstanceBuilder {
    private final Draft draft = new Draft();
    private final List<String> agents = new ArrayList<>();
    private final List<DecimalRow> rows = new ArrayList<>();
    private final Map<String, Integer> copies = new LinkedHashMap<>();
    private final Map<String, Integer> copiesPerAgent = new LinkedHashMap<>();

    /** Whether the rows come from an instance, whose order of goods the user did not choose. */
    private boolean isInherited;

    InstanceBuilder() {}

    InstanceBuilder(InstanceView instance) {
        Problem problem = instance.problem();
        name(instance.name()).goods(instance.goods());
        agents.addAll(instance.agents());
        IdentityHashMap<long[], DecimalRow> known = new IdentityHashMap<>();
        for (long[] values : problem.values().rows()) {
            rows.add(known.computeIfAbsent(
                    values,
                    unused -> row(
                            0, Arrays.stream(values).mapToObj(problem::decimal).toList())));
        }
        isInherited = true;
        for (CategoryLimit category : instance.categories()) {
            draft.categories.add(new Draft.NamedCategory(
                    category.name(),
                    category.goods().size() == problem.goodCount() ? null : category.goods(),
                    forEveryone(category.min()),
                    forEveryone(category.max())));
        }
        instance.goods().stream()
                .filter(good -> instance.copies(good) != 1 || instance.copiesPerAgent(good) != 1)
                .forEach(good -> copies(good, instance.copies(good), instance.copiesPerAgent(good)));
        instance.forbidden().forEach((agent, goods) -> goods.forEach(good -> forbid(agent, good)));
        instance.required().forEach((agent, goods) -> goods.forEach(good -> require(agent, good)));
        draft.leftovers = instance.leftovers();
        draft.chores = instance.chores();
        instance.budgets()
                .forEach(budget -> budget(
                        budget.name(),
                        budget.sizes(),
                        amountsForEveryone(budget.min()),
                        amountsForEveryone(budget.max())));
        instance.quotas().forEach(this::quota);
        instance.agents().stream()
                .filter(agent -> instance.entitlement(agent) > 1)
                .forEach(agent -> entitlement(agent, instance.entitlement(agent)));
        GoodsMatroid matroid = problem.matroid();
        if (matroid instanceof OracleMatroid own) {
            matroid(own.oracle());
        } else if (matroid != null) {
            // By way of its JSON, as goods may yet come and go.
            Map<String, @Nullable Object> document = new LinkedHashMap<>();
            problem.limits().independence().write(document);
            draft.matroid = InstanceReader.matroid(
                    Json.parse(JsonText.of(document, false)).get("matroid"));
        }
    }

    /** A limit that all agents share holds for those who join them too. */
    private Counts forEveryone(Map<String, Integer> byAgent) {
        Set<Integer> counts = Set.copyOf(byAgent.values());
        return byAgent.size() == agents.size() && counts.size() == 1
                ? Counts.of(counts.iterator().next())
                : Counts.of(byAgent);
    }

    private Amounts amountsForEveryone(Map<String, BigDecimal> byAgent) {
        Set<BigDecimal> amounts = Set.copyOf(byAgent.values());
        return byAgent.size() == agents.size() && amounts.size() == 1
                ? Amounts.of(amounts.iterator().next())
                : Amounts.of(byAgent);
    }

    /**
     * {@return this builder, with a name for the instance}
     *
     * @param name shown in results
     */
    public InstanceBuilder name(String name) {
        draft.name = requireNonNull(name, "name");
        return this;
    }

    /**
     * {@return this builder, with these goods}
     *
     * @param names all the goods, in the order of each agent's values
     */
    public InstanceBuilder goods(List<String> names) {
        if (isInherited && movesGoods(names)) {
            throw new InvalidInputException(
                    "goods: the order of the instance's goods has changed, and each agent's values would go to other goods. Keep the order, or start from Evenhand.builder().");
        }
        draft.goods = List.copyOf(names);
        return this;
    }

    private boolean movesGoods(List<String> names) {
        Set<String> known = Set.copyOf(draft.goods);
        return names.size() == draft.goods.size()
                && IntStream.range(0, names.size())
                        .anyMatch(k ->
                                known.contains(names.get(k)) && !names.get(k).equals(draft.goods.get(k)));
    }

    /**
     * {@return this builder, with one more agent}
     *
     * @param name the agent's name
     * @param values one per good, none negative; a double counts as the decimal that it prints as
     */
    public InstanceBuilder agent(String name, List<? extends Number> values) {
        rows.add(row(agents.size(), values));
        agents.add(name);
        return this;
    }

    /**
     * {@return this builder, with other values for an agent that it has}
     *
     * @param name the agent's name
     * @param values one per good, as for {@link #agent}
     */
    public InstanceBuilder values(String name, List<? extends Number> values) {
        int agent = new Names("agent", agents).indexOf(name, "values");
        rows.set(agent, row(agent, values));
        return this;
    }

    private static DecimalRow row(int agent, List<? extends Number> values) {
        DecimalRow row = new DecimalRow(0);
        Supplier<String> place = () -> "values[" + agent + "][" + row.size() + "]";
        for (Number value : values) {
            if (value instanceof Integer whole && whole >= 0) {
                row.add(whole);
                continue;
            }
            row.add(Decimals.value(Decimals.of(value, place), place));
        }
        return row.trimmed();
    }

    /**
     * {@return this builder, with a limit for every bundle}
     *
     * @param name the category's name
     * @param goods its goods
     * @param max the most of them that one bundle holds
     */
    public InstanceBuilder category(String name, List<String> goods, int max) {
        return category(name, goods, 0, max);
    }

    /**
     * {@return this builder, with a lower and an upper limit for every bundle}
     *
     * @param name the category's name
     * @param goods its goods
     * @param min the least of them that one bundle holds
     * @param max the most
     */
    public InstanceBuilder category(String name, List<String> goods, int min, int max) {
        draft.categories.add(new Draft.NamedCategory(name, List.copyOf(goods), Counts.of(min), Counts.of(max)));
        return this;
    }

    /**
     * {@return this builder, with limits that differ between agents} An agent who is not named has no such limit.
     *
     * @param name the category's name
     * @param goods its goods
     * @param min by agent, the least of them that the bundle holds
     * @param max by agent, the most
     */
    public InstanceBuilder category(
            String name, List<String> goods, Map<String, Integer> min, Map<String, Integer> max) {
        draft.categories.add(new Draft.NamedCategory(name, List.copyOf(goods), Counts.of(min), Counts.of(max)));
        return this;
    }

    /**
     * {@return this builder, without a category or a budget} Another of the same name may then take its place.
     *
     * @param name the category's name
     */
    public InstanceBuilder withoutCategory(String name) {
        int place = new Names(
                        "category",
                        Stream.concat(
                                        draft.categories.stream().map(Draft.NamedCategory::name),
                                        draft.budgets.stream().map(NamedBudget::name))
                                .toList())
                .indexOf(name, "withoutCategory");
        if (place < draft.categories.size()) {
            draft.categories.remove(place);
        } else {
            draft.budgets.remove(place - draft.categories.size());
        }
        return this;
    }

    /**
     * {@return this builder, with bounds on every bundle's total size}
     *
     * @param name the budget's name
     * @param sizes by good, its size; a good that is not named has none
     * @param min the least total
     * @param max the most
     */
    public InstanceBuilder budget(String name, Map<String, ? extends Number> sizes, Number min, Number max) {
        return budget(
                name,
                decimals(sizes, name),
                Amounts.of(Decimals.of(min, () -> name)),
                Amounts.of(Decimals.of(max, () -> name)));
    }

    /**
     * {@return this builder, with bounds on total size that differ between agents} An agent who is not named has none.
     *
     * @param name the budget's name
     * @param sizes by good, its size; a good that is not named has none
     * @param min by agent, the least total
     * @param max by agent, the most
     */
    public InstanceBuilder budget(
            String name,
            Map<String, ? extends Number> sizes,
            Map<String, ? extends Number> min,
            Map<String, ? extends Number> max) {
        return budget(name, decimals(sizes, name), Amounts.of(decimals(min, name)), Amounts.of(decimals(max, name)));
    }

    private InstanceBuilder budget(String name, Map<String, BigDecimal> sizes, Amounts min, Amounts max) {
        draft.budgets.add(new NamedBudget(name, sizes, min, max, draft.categories.size() + draft.budgets.size()));
        return this;
    }

    private static Map<String, BigDecimal> decimals(Map<String, ? extends Number> numbers, String place) {
        Map<String, BigDecimal> decimals = new LinkedHashMap<>();
        numbers.forEach((name, number) -> decimals.put(name, Decimals.of(number, () -> place + "." + name)));
        return decimals;
    }

    /**
     * {@return this builder, with a limit on agents together}
     *
     * @param quota such as {@code QuotaLimit.named("Biology").of(projects).atMost(3)}
     */
    public InstanceBuilder quota(QuotaLimit quota) {
        draft.quotas.add(new NamedQuota(
                quota.name(),
                quota.agents().map(List::copyOf).orElse(null),
                quota.goods().map(List::copyOf).orElse(null),
                quota.min(),
                quota.max().orElse(Quota.UNLIMITED),
                quota.orNone()));
        return this;
    }

    /**
     * {@return this builder, without a quota}
     *
     * @param name the quota's name
     */
    public InstanceBuilder withoutQuota(String name) {
        draft.quotas.remove(
                new Names("quota", draft.quotas.stream().map(NamedQuota::name).toList()).indexOf(name, "withoutQuota"));
        return this;
    }

    /**
     * {@return this builder, with an agent's entitlement} Only the proportions count, and it is 1 unless given.
     *
     * @param agent the agent's name
     * @param amount above 0
     */
    public InstanceBuilder entitlement(String agent, Number amount) {
        draft.entitlements.put(agent, amount.toString());
        return this;
    }

    /**
     * {@return this builder, with an agent's entitlement as a fraction}
     *
     * @param agent the agent's name
     * @param numerator above 0
     * @param denominator above 0
     */
    public InstanceBuilder entitlement(String agent, long numerator, long denominator) {
        draft.entitlements.put(agent, numerator + "/" + denominator);
        return this;
    }

    /** {@return this builder, whose values are costs} */
    public InstanceBuilder chores() {
        draft.chores = true;
        return this;
    }

    /**
     * {@return this builder, in which a good is neither forbidden to an agent nor required}
     *
     * @param agent the agent's name
     * @param good the good's name
     */
    public InstanceBuilder free(String agent, String good) {
        new Names("agent", agents).indexOf(agent, "free");
        new Names("good", draft.goods).indexOf(good, "free");
        Stream.of(draft.forbidden, draft.required)
                .forEach(lists -> lists.getOrDefault(agent, new ArrayList<>()).removeIf(good::equals));
        return this;
    }

    /**
     * {@return this builder, with a matroid in which every bundle is independent} There is one matroid, so each of these methods replaces the last.
     *
     * @param matroid its independence test
     */
    public InstanceBuilder matroid(Matroid matroid) {
        draft.matroid = goods -> NamedMatroids.oracle(goods, matroid);
        return this;
    }

    /**
     * {@return this builder, with goods as the edges of a graph, of which no bundle holds a cycle}
     *
     * @param edges by good, its two ends
     */
    public InstanceBuilder graphicMatroid(Map<String, List<String>> edges) {
        Map<String, List<String>> kept = copyOf(edges, Function.identity());
        draft.matroid = goods -> NamedMatroids.graphic(goods, kept);
        return this;
    }

    /**
     * {@return this builder, with bundles whose goods can each take a different slot}
     *
     * @param slots by good, the slots that it fits
     */
    public InstanceBuilder transversalMatroid(Map<String, List<String>> slots) {
        Map<String, List<String>> kept = copyOf(slots, Function.identity());
        draft.matroid = goods -> NamedMatroids.transversal(goods, kept);
        return this;
    }

    /**
     * {@return this builder, with bundles whose vectors are linearly independent over the rationals}
     *
     * @param vectors by good, whole numbers
     */
    public InstanceBuilder linearMatroid(Map<String, ? extends List<? extends Number>> vectors) {
        return linear(vectors, null);
    }

    /**
     * {@return this builder, with bundles whose vectors are linearly independent modulo a prime}
     *
     * @param vectors by good, whole numbers
     * @param prime the modulus
     */
    public InstanceBuilder linearMatroid(Map<String, ? extends List<? extends Number>> vectors, Number prime) {
        return linear(vectors, whole(prime));
    }

    private InstanceBuilder linear(Map<String, ? extends List<? extends Number>> vectors, @Nullable BigInteger prime) {
        Map<String, List<BigInteger>> kept =
                InstanceBuilder.<Number, BigInteger>copyOf(vectors, InstanceBuilder::whole);
        draft.matroid = goods -> NamedMatroids.linear(goods, kept, prime);
        return this;
    }

    private static BigInteger whole(Number number) {
        try {
            return Decimals.inRange(new BigDecimal(number.toString()), () -> "matroid")
                    .toBigIntegerExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw new InvalidInputException("matroid: found " + number + ". Give a whole number.", e);
        }
    }

    private static <T, U> Map<String, List<U>> copyOf(
            Map<String, ? extends List<? extends T>> lists, Function<T, U> each) {
        Map<String, List<U>> copy = new LinkedHashMap<>();
        lists.forEach((good, list) -> copy.put(good, list.stream().map(each).toList()));
        return copy;
    }

    /**
     * {@return this builder, with bundles that hold none of these sets whole}
     *
     * @param circuits sets of goods that obey the circuit axioms
     */
    public InstanceBuilder circuitsMatroid(List<List<String>> circuits) {
        List<List<String>> kept = circuits.stream().map(List::copyOf).toList();
        draft.matroid = goods -> NamedMatroids.circuits(goods, kept);
        return this;
    }

    /**
     * {@return this builder, with several copies of a good}
     *
     * @param good the good's name
     * @param count how many there are
     * @param perAgent how many of them one agent may hold
     */
    public InstanceBuilder copies(String good, int count, int perAgent) {
        copies.put(good, count);
        copiesPerAgent.put(good, perAgent);
        return this;
    }

    /**
     * {@return this builder, with a good that an agent never gets}
     *
     * @param agent the agent's name
     * @param good the good's name
     */
    public InstanceBuilder forbid(String agent, String good) {
        draft.forbidden.computeIfAbsent(agent, unused -> new ArrayList<>()).add(good);
        return this;
    }

    /**
     * {@return this builder, with a good that an agent always gets}
     *
     * @param agent the agent's name
     * @param good the good's name
     */
    public InstanceBuilder require(String agent, String good) {
        draft.required.computeIfAbsent(agent, unused -> new ArrayList<>()).add(good);
        return this;
    }

    /** {@return this builder, letting goods stay unallocated} */
    public InstanceBuilder allowLeftovers() {
        draft.leftovers = true;
        return this;
    }

    /** {@return the instance} It throws {@link InvalidInputException} if anything in it is wrong. */
    public Instance build() {
        draft.agents = agents;
        draft.rows = rows;
        draft.copies = Counts.of(copies);
        draft.copiesPerAgent = Counts.of(copiesPerAgent);
        return new InstanceView(draft.build());
    }
}
