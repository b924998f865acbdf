package dev.evenhand.internal.problem;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.matroid.GoodsMatroid;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A valid instance, by indices. Immutable: callers never write to the arrays that it hands out. */
public final class Problem implements Instance {
    private static final int[] NONE = {};

    private final String name;
    private final Names agents;
    private final Names goods;
    private final Values values;
    private final Constraints constraints;
    private final int[][] categoriesOf;
    private final boolean personal;
    private volatile @Nullable Structure structure;

    Problem(String name, Names agents, Names goods, Values values, Constraints constraints) {
        this.name = name;
        this.agents = agents;
        this.goods = goods;
        this.values = values;
        this.constraints = constraints;
        categoriesOf = invert(constraints.categories(), goods.size());
        boolean differs = false;
        for (int agent = 0; agent < agents.size(); agent++) {
            differs |= !constraints.forbidden().get(agent).isEmpty()
                    || !constraints.required().get(agent).isEmpty();
        }
        for (Category category : constraints.categories()) {
            differs |= !category.isShared();
        }
        personal = differs;
    }

    public static Problem of(Instance instance) {
        if (instance instanceof Problem problem) {
            return problem;
        }
        throw new InvalidInputException(
                "This Instance was not made by Evenhand. Use Evenhand.builder(), read or parse.");
    }

    private static int[][] invert(List<Category> categories, int goodCount) {
        int[] counts = new int[goodCount];
        for (Category category : categories) {
            for (int good : category.goods()) {
                counts[good]++;
            }
        }
        int[][] inverse = new int[goodCount][];
        for (int good = 0; good < goodCount; good++) {
            inverse[good] = counts[good] == 0 ? NONE : new int[counts[good]];
        }
        for (int c = categories.size() - 1; c >= 0; c--) {
            for (int good : categories.get(c).goods()) {
                inverse[good][--counts[good]] = c;
            }
        }
        return inverse;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> agents() {
        return agents.list();
    }

    @Override
    public List<String> goods() {
        return goods.list();
    }

    @Override
    public BigDecimal value(String agent, String good) {
        return decimal(value(agents.indexOf(agent, "value"), goods.indexOf(good, "value")));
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

    @Override
    public Optional<BigDecimal> roundedTo() {
        return values.rounded() ? Optional.of(decimal(1)) : Optional.empty();
    }

    public Names agentNames() {
        return agents;
    }

    public Names goodNames() {
        return goods;
    }

    public int agentCount() {
        return agents.size();
    }

    public int goodCount() {
        return goods.size();
    }

    public Values values() {
        return values;
    }

    public long[] row(int agent) {
        return values.rows()[agent];
    }

    public BigDecimal decimal(long scaled) {
        return values.decimal(scaled);
    }

    public Constraints constraints() {
        return constraints;
    }

    public List<Category> categories() {
        return constraints.categories();
    }

    public int[] categoriesOf(int good) {
        return categoriesOf[good];
    }

    public @Nullable GoodsMatroid matroid() {
        return constraints.matroid();
    }

    public int copies(int good) {
        return constraints.copies()[good];
    }

    public boolean leftovers() {
        return constraints.leftovers();
    }

    public boolean isForbidden(int agent, int good) {
        return constraints.forbidden().get(agent).get(good);
    }

    public boolean isRequired(int agent, int good) {
        return constraints.required().get(agent).get(good);
    }

    public boolean isPersonal() {
        return personal;
    }

    public boolean isInMatroid(int good) {
        GoodsMatroid matroid = matroid();
        return matroid != null && matroid.mentions(good);
    }

    /** The most copies of a good in one bundle, categories and forbidden lists aside. */
    public int cap(int good) {
        int cap = Math.min(copies(good), constraints.copiesPerAgent()[good]);
        return cap > 1 && isInMatroid(good) ? 1 : cap;
    }

    public int cap(int agent, int good) {
        return personal && isForbidden(agent, good) ? 0 : cap(good);
    }

    /** The copies of a good that could be placed at all, which is few even if a course has 500 seats. */
    public int supply(int good) {
        return (int) Math.min(copies(good), (long) cap(good) * agentCount());
    }

    /** An agent's plain value for all copies of all goods. */
    public long total(int agent) {
        long[] row = row(agent);
        long total = 0;
        for (int good = 0; good < row.length; good++) {
            total += row[good] * copies(good);
        }
        return total;
    }

    public boolean hasIdenticalValues() {
        return Arrays.stream(values.rows()).allMatch(row -> Arrays.equals(row, row(0)));
    }

    public Structure structure() {
        Structure known = structure;
        if (known == null) {
            known = new Structure(this);
            structure = known;
        }
        return known;
    }

    public Problem with(Constraints others) {
        return new Problem(name, agents, goods, values, others);
    }

    /** The instance whose best worst bundle is this agent's share: every agent is their double. */
    public Problem shareProblem(int agent) {
        long[][] rows = new long[agentCount()][];
        Arrays.fill(rows, row(agent));
        Values own = new Values(rows, values.scale(), values.rounded());
        if (!personal) {
            return new Problem(this, own);
        }
        int[] zeros = new int[agentCount()];
        List<Category> limits = new ArrayList<>();
        for (Category category : categories()) {
            int[] max = new int[agentCount()];
            Arrays.fill(max, category.max()[agent]);
            limits.add(new Category(category.name(), category.goods(), zeros, max));
        }
        int[] copies = constraints.copies().clone();
        constraints.forbidden().get(agent).stream().forEach(good -> copies[good] = 0);
        List<BitSet> nothing = Collections.nCopies(agentCount(), new BitSet());
        return new Problem(
                name,
                agents,
                goods,
                own,
                new Constraints(limits, matroid(), copies, constraints.copiesPerAgent(), nothing, nothing, true));
    }

    private Problem(Problem other, Values values) {
        this.name = other.name;
        this.agents = other.agents;
        this.goods = other.goods;
        this.values = values;
        this.constraints = other.constraints;
        this.categoriesOf = other.categoriesOf;
        this.personal = other.personal;
        this.structure = other.structure();
    }

    /** For each agent, the first with the same values and limits, which may be themselves. */
    public int[] firstAlike() {
        IdentityHashMap<long[], Integer> rows = new IdentityHashMap<>();
        Map<List<Object>, Integer> first = new HashMap<>();
        int[] alike = new int[agentCount()];
        for (int agent = 0; agent < alike.length; agent++) {
            int self = agent;
            IntArrayList limits = new IntArrayList();
            for (Category category : personal ? categories() : List.<Category>of()) {
                limits.add(category.min()[agent], category.max()[agent]);
            }
            alike[agent] = first.computeIfAbsent(
                    List.of(
                            rows.computeIfAbsent(row(agent), row -> self),
                            constraints.forbidden().get(agent),
                            constraints.required().get(agent),
                            limits),
                    key -> self);
        }
        return alike;
    }
}
