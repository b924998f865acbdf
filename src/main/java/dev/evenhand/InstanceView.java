package dev.evenhand;

import dev.evenhand.internal.format.json.InstanceWriter;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.matroid.OracleMatroid;
import dev.evenhand.internal.report.words.Findings;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.BudgetLimit;
import dev.evenhand.model.CategoryLimit;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Matroid;
import dev.evenhand.model.QuotaLimit;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A problem as the library's users see it. */
record InstanceView(Problem problem) implements Instance {
    static Problem unwrap(Instance instance) {
        if (instance instanceof InstanceView view) {
            return view.problem;
        }
        throw new InvalidInputException(
                "This Instance was not made by Evenhand. Use Evenhand.builder(), read or parse.");
    }

    @Override
    public String name() {
        return problem.name();
    }

    @Override
    public List<String> agents() {
        return problem.agentNames().list();
    }

    @Override
    public List<String> goods() {
        return problem.goodNames().list();
    }

    @Override
    public BigDecimal value(String agent, String good) {
        return problem.decimal(problem.value(
                problem.agentNames().indexOf(agent, "value"),
                problem.goodNames().indexOf(good, "value")));
    }

    @Override
    public Optional<BigDecimal> roundedTo() {
        return problem.roundedTo();
    }

    @Override
    public List<String> reading() {
        return problem.reading();
    }

    @Override
    public Instance withReading(List<String> sentences) {
        return new InstanceView(problem.withReading(sentences));
    }

    @Override
    public List<CategoryLimit> categories() {
        return problem.categories().stream()
                .map(category -> new CategoryLimit(
                        category.name(),
                        problem.goodNames().of(category.goods()),
                        set(category.min(), 0),
                        set(category.max(), Category.UNLIMITED)))
                .toList();
    }

    @Override
    public List<BudgetLimit> budgets() {
        return problem.budgets().stream()
                .map(budget -> new BudgetLimit(
                        budget.name(),
                        budget.namedSizes(problem.goodNames()),
                        budget.named(problem.agentNames(), budget.min(), 0),
                        budget.named(problem.agentNames(), budget.max(), Budget.UNLIMITED)))
                .toList();
    }

    @Override
    public List<QuotaLimit> quotas() {
        return problem.quotas().stream()
                .map(quota -> new QuotaLimit(
                        quota.name(),
                        unlessAll(problem.agentNames(), quota.agents().stream().toArray()),
                        unlessAll(problem.goodNames(), quota.goods()),
                        quota.min(),
                        quota.max() == Quota.UNLIMITED ? OptionalInt.empty() : OptionalInt.of(quota.max()),
                        quota.orNone()))
                .toList();
    }

    private static Optional<List<String>> unlessAll(Names names, int[] members) {
        return members.length == names.size() ? Optional.empty() : Optional.of(names.of(members));
    }

    @Override
    public long entitlement(String agent) {
        return problem.entitlements().of(problem.agentNames().indexOf(agent, "entitlement"));
    }

    @Override
    public boolean chores() {
        return problem.hasChores();
    }

    private Map<String, Integer> set(int[] counts, int unset) {
        Map<String, Integer> byAgent = new LinkedHashMap<>(problem.agentNames().map(agent -> counts[agent]));
        byAgent.values().removeIf(count -> count == unset);
        return Collections.unmodifiableMap(byAgent);
    }

    @Override
    public int copies(String good) {
        return problem.copies(problem.goodNames().indexOf(good, "copies"));
    }

    @Override
    public int copiesPerAgent(String good) {
        return problem.limits().supply().copiesPerAgent()[problem.goodNames().indexOf(good, "copiesPerAgent")];
    }

    @Override
    public Map<String, List<String>> forbidden() {
        return problem.limits().forbidden().lists().named();
    }

    @Override
    public Map<String, List<String>> required() {
        return problem.limits().required().lists().named();
    }

    @Override
    public boolean leftovers() {
        return problem.leftovers();
    }

    @Override
    public Optional<Matroid> matroid() {
        return Optional.ofNullable(problem.matroid()).map(matroid -> new NamedMatroid(matroid, problem.goodNames()));
    }

    private record NamedMatroid(GoodsMatroid matroid, Names goods) implements Matroid {
        @Override
        public boolean isIndependent(Set<String> held) {
            return matroid.isIndependent(goods.setOf(held, "matroid"), Clock.unlimited());
        }

        @Override
        public String toString() {
            return matroid.kind() + " matroid";
        }
    }

    @Override
    public InstanceBuilder toBuilder() {
        return new InstanceBuilder(this);
    }

    private List<Object> identity() {
        return List.of(
                problem.name(),
                InstanceWriter.fingerprint(problem),
                problem.matroid() instanceof OracleMatroid own ? own.oracle() : "");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InstanceView that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return List.of(name(), agents(), goods()).hashCode();
    }

    @Override
    public String toString() {
        return Findings.heading(problem);
    }
}
