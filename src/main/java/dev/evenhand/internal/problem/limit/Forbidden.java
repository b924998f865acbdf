package dev.evenhand.internal.problem.limit;

import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.time.Clock;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The goods that each agent may not hold. They are bounds on single goods, and need no tally and no rows. */
public record Forbidden(GoodLists lists) implements Limit {
    @Override
    public Set<Feature> features() {
        return lists.isEmpty() ? Set.of() : Set.of(Feature.FORBIDDEN);
    }

    @Override
    public void check(int[][] bundles, Clock clock, Consumer<Breach> breaches) {
        for (int agent = 0; agent < bundles.length; agent++) {
            String holder = lists.agents().get(agent);
            BitSet banned = lists.of(agent);
            Runs.forEach(banned.isEmpty() ? new int[0] : bundles[agent], (good, count) -> {
                if (banned.get(good)) {
                    String name = lists.goods().get(good);
                    breaches.accept(Breach.by(
                            holder, "forbidden", name, count, 0, "holds " + name + ", which is forbidden to them"));
                }
            });
        }
    }

    @Override
    public Optional<Tally> tally(int agent, Clock clock) {
        return Optional.empty();
    }

    @Override
    public void addRows(LinearModel model, Clock clock) {}

    @Override
    public void write(Map<String, @Nullable Object> document) {
        if (!lists.isEmpty()) {
            document.put("forbidden", lists.named());
        }
    }

    @Override
    public List<Restriction> restrictions() {
        return lists.restrictions(
                " may not hold ",
                agent -> limits ->
                        limits.with(new Forbidden(limits.forbidden().lists.without(agent))));
    }

    @Override
    public boolean isPersonal() {
        return !lists.isEmpty();
    }

    @Override
    public Object keyOf(int agent) {
        return lists.of(agent);
    }

    @Override
    public Limit inShareOf(int agent, Limits all) {
        return new Forbidden(lists.emptied());
    }

    @Override
    public Object keyOfGood(int good) {
        return List.of();
    }
}
