package dev.evenhand.internal.problem;

import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.problem.limit.Limit;
import dev.evenhand.internal.problem.limit.Limits;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.problem.limit.Supply;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A valid instance, by indices. Immutable: callers never write to the arrays that it hands out. */
public final class Problem {
    private static final int STEPS_PER_PLAIN_TEST = 6;

    private final String name;
    private final Values values;
    private final Entitlements entitlements;
    private final Limits limits;
    private final Set<Feature> features;
    private final boolean personal;
    private final int[] caps;
    private final List<String> reading;
    private volatile @Nullable Structure structure;

    public Problem(String name, Values values, Entitlements entitlements, Limits limits) {
        reading = List.of();
        this.entitlements = entitlements;
        this.name = name;
        this.values = values;
        this.limits = limits;
        features = EnumSet.noneOf(Feature.class);
        limits.all().forEach(limit -> features.addAll(limit.features()));
        if (!entitlements.areEqual()) {
            features.add(Feature.ENTITLEMENTS);
        }
        if (values.chores()) {
            features.add(Feature.CHORES);
        }
        personal = limits.all().stream().anyMatch(Limit::isPersonal);
        Supply supply = limits.supply();
        GoodsMatroid matroid = limits.independence().matroid();
        caps = new int[supply.copies().length];
        for (int good = 0; good < caps.length; good++) {
            int cap = Math.min(supply.copies()[good], supply.copiesPerAgent()[good]);
            caps[good] = cap > 1 && matroid != null && matroid.mentions(good) ? 1 : cap;
        }
    }

    private Problem(Problem other, Values values, List<String> reading) {
        this.values = values;
        this.reading = reading;
        entitlements = other.entitlements;
        name = other.name;
        limits = other.limits;
        features = other.features;
        personal = other.personal;
        caps = other.caps;
        structure = other.structure;
    }

    public Problem with(Limits others) {
        return new Problem(name, values, entitlements, others);
    }

    /** With other values, of the same sign and scale. */
    public Problem with(long[][] rows) {
        Problem other = new Problem(this, values.with(rows), List.of());
        other.structure = structure();
        return other;
    }

    public Problem withReading(List<String> sentences) {
        return new Problem(this, values, List.copyOf(sentences));
    }

    /** How the tables that it came from were read. It bears on no answer. */
    public List<String> reading() {
        return reading;
    }

    public String name() {
        return name;
    }

    public Names agentNames() {
        return limits.supply().agents();
    }

    public Names goodNames() {
        return limits.supply().goods();
    }

    public int agentCount() {
        return values.rows().length;
    }

    public int goodCount() {
        return caps.length;
    }

    /** Agents times goods. */
    public long size() {
        return (long) agentCount() * goodCount();
    }

    public Values values() {
        return values;
    }

    public long[] row(int agent) {
        return values.rows()[agent];
    }

    public long value(int agent, int good) {
        return values.rows()[agent][good];
    }

    public long value(int agent, int[] bundle) {
        long[] row = row(agent);
        long sum = 0;
        for (int good : bundle) {
            sum += row[good];
        }
        return sum;
    }

    /** An agent's plain value for all copies of all goods. */
    public long total(int agent) {
        long[] row = row(agent);
        int[] copies = limits.supply().copies();
        long total = 0;
        for (int good = 0; good < row.length; good++) {
            total += row[good] * copies[good];
        }
        return total;
    }

    /** No bundle is worth less to the agent. */
    public long lowest(int agent) {
        return hasChores() ? total(agent) : 0;
    }

    /** No bundle is worth more to the agent. */
    public long highest(int agent) {
        return hasChores() ? 0 : total(agent);
    }

    public boolean hasChores() {
        return values.chores();
    }

    public Entitlements entitlements() {
        return entitlements;
    }

    public boolean hasIdenticalValues() {
        return Arrays.stream(values.rows()).allMatch(row -> Arrays.equals(row, row(0)));
    }

    public BigDecimal decimal(long scaled) {
        return values.decimal(scaled);
    }

    /** The step to which values were rounded, if they were too fine to keep exactly. */
    public Optional<BigDecimal> roundedTo() {
        return values.rounded() ? Optional.of(decimal(1).abs()) : Optional.empty();
    }

    public Limits limits() {
        return limits;
    }

    public Set<Feature> features() {
        return Collections.unmodifiableSet(features);
    }

    public List<Category> categories() {
        return limits.categories().list();
    }

    public int[] categoriesOf(int good) {
        return limits.categories().of(good);
    }

    public List<Budget> budgets() {
        return limits.budgets().list();
    }

    public List<Quota> quotas() {
        return limits.quotas().list();
    }

    public @Nullable GoodsMatroid matroid() {
        return limits.independence().matroid();
    }

    /** About how many of a clock's steps it takes to try a trade against the limits. */
    public int stepsPerTest() {
        GoodsMatroid matroid = matroid();
        return matroid == null ? STEPS_PER_PLAIN_TEST : matroid.stepsPerTest();
    }

    public boolean isInMatroid(int good) {
        GoodsMatroid matroid = matroid();
        return matroid != null && matroid.mentions(good);
    }

    public int copies(int good) {
        return limits.supply().copies()[good];
    }

    public boolean leftovers() {
        return limits.supply().leftovers();
    }

    public boolean isForbidden(int agent, int good) {
        return limits.forbidden().lists().has(agent, good);
    }

    public boolean isRequired(int agent, int good) {
        return limits.required().lists().has(agent, good);
    }

    public int[] requiredOf(int agent) {
        return limits.required().lists().of(agent).stream().toArray();
    }

    public boolean isPersonal() {
        return personal;
    }

    /** The most copies of a good in one bundle, categories and forbidden lists aside. */
    public int cap(int good) {
        return caps[good];
    }

    public int cap(int agent, int good) {
        return personal && isForbidden(agent, good) ? 0 : caps[good];
    }

    /** The copies of a good that could be placed at all, which is few even if a course has 500 seats. */
    public int supply(int good) {
        return (int) Math.min(copies(good), (long) caps[good] * agentCount());
    }

    /** The same for all goods together. */
    public long units() {
        return IntStream.range(0, caps.length).mapToLong(this::supply).sum();
    }

    public Structure structure() {
        Structure known = structure;
        if (known == null) {
            known = new Structure(this);
            structure = known;
        }
        return known;
    }

    /** For each agent, the first with the same values and limits, which may be themselves. Entitlements may differ. */
    public int[] firstAlike() {
        IdentityHashMap<long[], Integer> rows = new IdentityHashMap<>();
        Map<List<Object>, Integer> first = new HashMap<>();
        int[] alike = new int[agentCount()];
        for (int agent = 0; agent < alike.length; agent++) {
            int self = agent;
            List<Object> key = new ArrayList<>(List.of(rows.computeIfAbsent(row(agent), row -> self)));
            if (personal) {
                limits.all().forEach(limit -> key.add(limit.keyOf(self)));
            }
            alike[agent] = first.computeIfAbsent(key, unused -> self);
        }
        return alike;
    }
}
