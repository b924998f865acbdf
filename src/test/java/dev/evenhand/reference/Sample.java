package dev.evenhand.reference;

import static java.util.stream.Collectors.joining;

import dev.evenhand.Evenhand;
import dev.evenhand.InstanceBuilder;
import dev.evenhand.model.Instance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An instance as plain arrays, which the tests understand without the product's help. */
public final class Sample {
    static final int NO_MAX = Integer.MAX_VALUE;

    /** A category, with each agent's limits. */
    record Group(List<Integer> goods, int[] min, int[] max) {}

    /** A budget. Its sizes and bounds count halves. */
    record Purse(int[] sizes, int[] min, int[] max) {}

    /** A quota. */
    record Pool(List<Integer> agents, List<Integer> goods, int min, int max, boolean orNone) {}

    public final int agents;
    public final int goods;
    final long[][] units;
    final int[] copies;
    final int[] copiesPerAgent;
    final boolean[][] forbidden;
    final boolean[][] required;
    final List<Group> groups = new ArrayList<>();
    final List<Purse> purses = new ArrayList<>();
    final List<Pool> pools = new ArrayList<>();

    /** With no common divisor. */
    final int[] weights;

    /** The units are then costs. */
    public boolean chores;

    int decimals;
    boolean leftovers;
    Independence matroid = Independence.FREE;

    Sample(int agents, int goods) {
        this.agents = agents;
        this.goods = goods;
        units = new long[agents][goods];
        weights = filled(agents, 1);
        copies = filled(goods, 1);
        copiesPerAgent = filled(goods, 1);
        forbidden = new boolean[agents][goods];
        required = new boolean[agents][goods];
    }

    static int[] filled(int length, int value) {
        int[] array = new int[length];
        Arrays.fill(array, value);
        return array;
    }

    public static String agent(int index) {
        return "a" + (index + 1);
    }

    public static String good(int index) {
        return "g" + (index + 1);
    }

    static int index(String name) {
        return Integer.parseInt(name.substring(1)) - 1;
    }

    /** A value as users see it, which for chores is a cost. */
    public BigDecimal decimal(long amount) {
        return BigDecimal.valueOf(Math.abs(amount), decimals);
    }

    /** The copies of each good in a bundle. */
    public int[] counts(List<String> bundle) {
        int[] counts = new int[goods];
        bundle.forEach(name -> counts[index(name)]++);
        return counts;
    }

    /** Negative for chores. */
    public long value(int agent, int[] counts) {
        return (chores ? -1 : 1)
                * IntStream.range(0, goods)
                        .mapToLong(g -> counts[g] * units[agent][g])
                        .sum();
    }

    /** Whether the agent's upper limits and forbidden list allow the bundle. */
    public boolean mayHold(int agent, int[] counts) {
        return IntStream.range(0, goods).allMatch(g -> counts[g] <= (forbidden[agent][g] ? 0 : copiesPerAgent[g]))
                && groups.stream().allMatch(group -> held(group, counts) <= group.max()[agent])
                && purses.stream().allMatch(purse -> load(purse, counts) <= purse.max()[agent])
                && matroid.allows(counts);
    }

    boolean hasEnough(int agent, int[] counts) {
        return IntStream.range(0, goods).allMatch(g -> !required[agent][g] || counts[g] > 0)
                && groups.stream().allMatch(group -> held(group, counts) >= group.min()[agent])
                && purses.stream().allMatch(purse -> load(purse, counts) >= purse.min()[agent]);
    }

    private int load(Purse purse, int[] counts) {
        return IntStream.range(0, goods).map(g -> purse.sizes()[g] * counts[g]).sum();
    }

    boolean meetsQuotas(IntFunction<int[]> countsOf) {
        return pools.stream().allMatch(pool -> {
            int count = pool.agents().stream()
                    .mapToInt(i -> pool.goods().stream()
                            .mapToInt(g -> countsOf.apply(i)[g])
                            .sum())
                    .sum();
            return (pool.min() <= count && count <= pool.max()) || (pool.orNone() && count == 0);
        });
    }

    public boolean hasEqualWeights() {
        return !differs(weights);
    }

    /** Whether each share is made under its owner's limits. */
    public boolean hasOwnShares() {
        return isPersonal() && !chores;
    }

    private static int held(Group group, int[] counts) {
        return group.goods().stream().mapToInt(g -> counts[g]).sum();
    }

    public boolean isFeasible(Map<String, List<String>> allocation) {
        int[] given = counts(allocation.values().stream().flatMap(List::stream).toList());
        return IntStream.range(0, goods).allMatch(g -> leftovers ? given[g] <= copies[g] : given[g] == copies[g])
                && meetsQuotas(i -> counts(allocation.get(agent(i))))
                && IntStream.range(0, agents).allMatch(i -> {
                    int[] bundle = counts(allocation.get(agent(i)));
                    return mayHold(i, bundle) && hasEnough(i, bundle);
                });
    }

    /** EF1 by plain sums, which is the definition where the instance is not personal. */
    public boolean isPlainEf1(Map<String, List<String>> allocation) {
        return IntStream.range(0, agents).allMatch(i -> {
            long own = value(i, counts(allocation.get(agent(i))));
            return allocation.values().stream()
                    .allMatch(other -> own
                            >= value(i, counts(other))
                                    - other.stream()
                                            .mapToLong(name -> units[i][index(name)])
                                            .max()
                                            .orElse(0));
        });
    }

    public boolean isPersonal() {
        return IntStream.range(0, agents)
                        .anyMatch(i -> !marked(forbidden[i]).isEmpty()
                                || !marked(required[i]).isEmpty())
                || groups.stream().anyMatch(group -> differs(group.min()) || differs(group.max()))
                || purses.stream().anyMatch(purse -> differs(purse.min()) || differs(purse.max()))
                || pools.stream().anyMatch(pool -> pool.agents().size() < agents);
    }

    private static boolean differs(int[] limits) {
        return Arrays.stream(limits).distinct().count() > 1;
    }

    private List<Integer> marked(boolean[] marks) {
        return IntStream.range(0, goods).filter(g -> marks[g]).boxed().toList();
    }

    public Instance instance() {
        return Evenhand.parse(toString());
    }

    /** The same values and matroid, with the matroid given only by its independence test. */
    public Instance asOracle() {
        InstanceBuilder builder = Evenhand.builder()
                .goods(IntStream.range(0, goods).mapToObj(Sample::good).toList());
        for (int i = 0; i < agents; i++) {
            builder.agent(
                    agent(i), Arrays.stream(units[i]).mapToObj(this::decimal).toList());
        }
        if (leftovers) {
            builder.allowLeftovers();
        }
        return builder.matroid(set -> mayHold(0, counts(List.copyOf(set)))).build();
    }

    /** The instance as one line of JSON, so that a failure shows its own reproducer. */
    @Override
    public String toString() {
        List<String> fields = new ArrayList<>();
        fields.add("'values':"
                + Arrays.stream(units)
                        .map(row -> Arrays.stream(row)
                                .mapToObj(v -> decimal(v).toPlainString())
                                .toList())
                        .toList());
        if (!groups.isEmpty() || !purses.isEmpty()) {
            fields.add("'categories':"
                    + Stream.concat(
                                    purses.stream().map(this::budget),
                                    IntStream.range(0, groups.size()).mapToObj(this::category))
                            .toList());
        }
        if (!pools.isEmpty()) {
            fields.add("'quotas':"
                    + pools.stream()
                            .map(pool -> "{'agents':"
                                    + pool.agents().stream()
                                            .map(i -> "'" + agent(i) + "'")
                                            .toList() + ",'goods':" + names(pool.goods()) + ",'min':" + pool.min()
                                    + (pool.max() == NO_MAX ? "" : ",'max':" + pool.max()) + ",'orNone':"
                                    + pool.orNone() + "}")
                            .toList());
        }
        addMap(fields, "entitlements", agents, Sample::agent, i -> hasEqualWeights() ? "" : "'" + weights[i] + "/7'");
        if (chores) {
            fields.add("'chores':true");
        }
        if (!matroid.json().isEmpty()) {
            fields.add("'matroid':" + matroid.json());
        }
        addMap(fields, "copies", goods, Sample::good, g -> copies[g] == 1 ? "" : "" + copies[g]);
        addMap(
                fields,
                "copiesPerAgent",
                goods,
                Sample::good,
                g -> copiesPerAgent[g] == 1 ? "" : "" + copiesPerAgent[g]);
        addMap(
                fields,
                "forbidden",
                agents,
                Sample::agent,
                i -> names(marked(forbidden[i])).replace("[]", ""));
        addMap(
                fields,
                "required",
                agents,
                Sample::agent,
                i -> names(marked(required[i])).replace("[]", ""));
        if (leftovers) {
            fields.add("'leftovers':true");
        }
        return ("{" + String.join(",", fields) + "}").replace('\'', '"').replace(" ", "");
    }

    private String category(int index) {
        Group group = groups.get(index);
        List<String> fields = new ArrayList<>(List.of("'name':'c" + index + "'", "'goods':" + names(group.goods())));
        addLimit(fields, "min", group.min(), 0, String::valueOf);
        addLimit(fields, "max", group.max(), NO_MAX, String::valueOf);
        return "{" + String.join(",", fields) + "}";
    }

    private String budget(Purse purse) {
        List<String> fields = new ArrayList<>();
        IntFunction<String> halved = halves -> String.valueOf(halves / 2.0);
        addMap(fields, "sizes", goods, Sample::good, g -> halved.apply(purse.sizes()[g]));
        addLimit(fields, "min", purse.min(), 0, halved);
        addLimit(fields, "max", purse.max(), NO_MAX, halved);
        return "{" + String.join(",", fields) + "}";
    }

    private void addLimit(List<String> fields, String name, int[] limits, int none, IntFunction<String> written) {
        if (differs(limits)) {
            addMap(fields, name, agents, Sample::agent, i -> limits[i] == none ? "" : written.apply(limits[i]));
        } else if (limits[0] != none) {
            fields.add("'" + name + "':" + written.apply(limits[0]));
        }
    }

    private static void addMap(
            List<String> fields, String name, int size, IntFunction<String> key, IntFunction<String> value) {
        String entries = IntStream.range(0, size)
                .filter(k -> !value.apply(k).isEmpty())
                .mapToObj(k -> "'" + key.apply(k) + "':" + value.apply(k))
                .collect(joining(","));
        if (!entries.isEmpty()) {
            fields.add("'" + name + "':{" + entries + "}");
        }
    }

    static String names(List<Integer> goods) {
        return goods.stream().map(g -> "'" + good(g) + "'").toList().toString();
    }
}
