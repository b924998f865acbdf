package dev.evenhand.internal.problem.limit;

import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Everything that makes an allocation feasible or not, as the user gave it: one {@link Limit} of each kind. */
public record Limits(
        Categories categories,
        Budgets budgets,
        Independence independence,
        Supply supply,
        Forbidden forbidden,
        Required required,
        Quotas quotas) {
    /** In the order of an instance's fields. */
    public List<Limit> all() {
        return List.of(categories, budgets, independence, supply, forbidden, required, quotas);
    }

    /** The same, with each of these in place of the limit of its kind. */
    public Limits with(Limit... others) {
        return new Limits(
                replaced(categories, Categories.class, others),
                replaced(budgets, Budgets.class, others),
                replaced(independence, Independence.class, others),
                replaced(supply, Supply.class, others),
                replaced(forbidden, Forbidden.class, others),
                replaced(required, Required.class, others),
                replaced(quotas, Quotas.class, others));
    }

    private static <T extends Limit> T replaced(T old, Class<T> kind, Limit[] others) {
        return Arrays.stream(others)
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElse(old);
    }

    /** Takes linear time but for a matroid's ranks, which may end in {@link OutOfTime}. */
    public List<Breach> brokenBy(int[][] bundles, Clock clock) {
        List<Breach> breaches = new ArrayList<>();
        for (Limit limit : all()) {
            limit.check(bundles, clock, breaches::add);
        }
        // A forbidden good is one breach, however many copies of it are held.
        Set<List<Object>> forbiddenHoldings = breaches.stream()
                .filter(breach -> breach.limit().equals("forbidden"))
                .map(Breach::holding)
                .collect(Collectors.toSet());
        breaches.removeIf(
                breach -> breach.limit().equals("copiesPerAgent") && forbiddenHoldings.contains(breach.holding()));
        return breaches;
    }

    /** That every good is placed comes last, as it does when a conflict is told. */
    public List<Restriction> restrictions() {
        return all().stream()
                .sorted(Comparator.comparing(Supply.class::isInstance))
                .flatMap(limit -> limit.restrictions().stream())
                .toList();
    }

    public Limits without(List<Restriction> dropped) {
        Limits looser = this;
        for (Restriction restriction : dropped) {
            looser = restriction.lifted().apply(looser);
        }
        return looser;
    }

    /** Equal for two goods that no limit can tell apart, but for the bounds on single goods. */
    public Object keyOfGood(int good) {
        return all().stream().map(limit -> limit.keyOfGood(good)).toList();
    }

    public Limits inShareOf(int agent) {
        return with(all().stream().map(limit -> limit.inShareOf(agent, this)).toArray(Limit[]::new));
    }
}
