package dev.evenhand.internal.problem.limit;

import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.Clock;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** How large a bundle is in all, at least and at most, by each budget's sizes. The copies serve only for its words. */
public record Budgets(Names agents, Names goods, List<Budget> list, int[] copies) implements Limit {
    @Override
    public Set<Feature> features() {
        return list.isEmpty() ? Set.of() : Set.of(Feature.BUDGETS);
    }

    @Override
    public void check(int[][] bundles, Clock clock, Consumer<Breach> breaches) {
        for (int agent = 0; agent < bundles.length; agent++) {
            for (Budget budget : list) {
                long load = budget.load(bundles[agent]);
                boolean over = load > budget.most(agent) && budget.most(agent) != Budget.UNLIMITED;
                if (over || load < budget.least(agent)) {
                    String limit = over ? "max" : "min";
                    BigDecimal allowed = budget.decimal(over ? budget.most(agent) : budget.least(agent));
                    breaches.accept(new Breach(
                            limit,
                            agents.get(agent),
                            budget.name(),
                            budget.decimal(load),
                            allowed,
                            agents.get(agent) + " holds a total of "
                                    + budget.decimal(load).toPlainString() + " in " + budget.name() + ", but the "
                                    + limit + " is " + allowed.toPlainString() + "."));
                }
            }
        }
    }

    @Override
    public Optional<Tally> tally(int agent, Clock clock) {
        return list.isEmpty() ? Optional.empty() : Optional.of(new Loads(list.toArray(Budget[]::new), agent));
    }

    private static final class Loads implements Tally {
        private static final int NOTHING = -1;

        private final Budget[] budgets;
        private final int agent;
        private final long[] loads;

        Loads(Budget[] budgets, int agent) {
            this.budgets = budgets;
            this.agent = agent;
            loads = new long[budgets.length];
        }

        @Override
        public boolean canAdd(int good) {
            return canSwap(NOTHING, good);
        }

        @Override
        public boolean canDrop(int good) {
            return canSwap(good, NOTHING);
        }

        @Override
        public boolean canSwap(int out, int in) {
            for (int b = 0; b < loads.length; b++) {
                long change = (in == NOTHING ? 0 : budgets[b].size(in)) - (out == NOTHING ? 0 : budgets[b].size(out));
                if (loads[b] + change > budgets[b].most(agent)
                        || (change < 0 && loads[b] + change < budgets[b].least(agent))) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public boolean meetsMins() {
            return firstShort() == NOTHING;
        }

        @Override
        public int[] lacking() {
            return meetsMins() ? new int[0] : budgets[firstShort()].goods();
        }

        private int firstShort() {
            for (int b = 0; b < loads.length; b++) {
                if (loads[b] < budgets[b].least(agent)) {
                    return b;
                }
            }
            return NOTHING;
        }

        @Override
        public void add(int good) {
            for (int b = 0; b < loads.length; b++) {
                loads[b] += budgets[b].size(good);
            }
        }

        @Override
        public void remove(int good) {
            for (int b = 0; b < loads.length; b++) {
                loads[b] -= budgets[b].size(good);
            }
        }
    }

    @Override
    public void addRows(LinearModel model, Clock clock) {
        for (int agent = 0; agent < agents.size(); agent++) {
            for (Budget budget : list) {
                LinearModel.Row load = model.row(model.name(budget.name(), agent));
                for (int good : budget.goods()) {
                    load.plus(model.holds(agent, good), budget.size(good));
                }
                load.between(budget.least(agent), budget.most(agent));
            }
        }
    }

    /** They follow the categories that count, in the same list. */
    @Override
    public void write(Map<String, @Nullable Object> document) {
        if (!list.isEmpty()) {
            List<Object> written = new ArrayList<>();
            if (document.get("categories") instanceof List<?> counting) {
                written.addAll(counting);
            }
            list.forEach(budget -> written.add(JsonText.withoutNulls(
                    "name",
                    budget.name(),
                    "sizes",
                    budget.namedSizes(goods),
                    "min",
                    bounds(budget, budget.min(), 0),
                    "max",
                    bounds(budget, budget.max(), Budget.UNLIMITED))));
            document.put("categories", written);
        }
    }

    private @Nullable Object bounds(Budget budget, long[] bounds, long unset) {
        if (Arrays.stream(bounds).allMatch(bound -> bound == bounds[0])) {
            return bounds[0] == unset ? null : budget.decimal(bounds[0]);
        }
        return budget.named(agents, bounds, unset);
    }

    @Override
    public List<Restriction> restrictions() {
        List<Restriction> restrictions = new ArrayList<>();
        for (int b = 0; b < list.size(); b++) {
            Budget budget = list.get(b);
            long total = Arrays.stream(budget.goods())
                    .mapToLong(good -> budget.size(good) * copies[good])
                    .sum();
            String of = " in " + Words.quote(budget.name()) + " (of "
                    + budget.decimal(total).toPlainString() + " in all)";
            if (Arrays.stream(budget.max()).anyMatch(most -> most != Budget.UNLIMITED)) {
                restrictions.add(new Restriction(
                        "max " + range(budget, budget.max(), Budget.UNLIMITED) + of,
                        changing(b, old -> old.between(old.min(), filled(Budget.UNLIMITED)))));
            }
            if (budget.hasMin()) {
                restrictions.add(new Restriction(
                        "min " + range(budget, budget.min(), 0) + of,
                        changing(b, old -> old.between(filled(0), old.max()))));
            }
        }
        return restrictions;
    }

    private static String range(Budget budget, long[] bounds, long unset) {
        return Restriction.range(
                Arrays.stream(bounds)
                        .filter(bound -> bound != unset)
                        .mapToObj(budget::decimal)
                        .toList(),
                bounds.length);
    }

    private UnaryOperator<Limits> changing(int index, UnaryOperator<Budget> change) {
        return limits -> {
            List<Budget> changed = new ArrayList<>(limits.budgets().list);
            changed.set(index, change.apply(changed.get(index)));
            return limits.with(new Budgets(agents, goods, changed, copies));
        };
    }

    private long[] filled(long bound) {
        return LongStream.generate(() -> bound).limit(agents.size()).toArray();
    }

    @Override
    public boolean isPersonal() {
        return !list.stream().allMatch(Budget::isShared);
    }

    @Override
    public Object keyOf(int agent) {
        return list.stream()
                .map(budget -> List.of(budget.least(agent), budget.most(agent)))
                .toList();
    }

    @Override
    public Object keyOfGood(int good) {
        return list.stream().map(budget -> budget.size(good)).toList();
    }

    @Override
    public Limit inShareOf(int agent, Limits all) {
        return new Budgets(
                agents,
                goods,
                list.stream()
                        .map(budget -> budget.between(filled(0), filled(budget.most(agent))))
                        .toList(),
                copies);
    }
}
