package dev.evenhand.internal.problem.limit;

import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The goods of which each agent holds at least one copy. */
public record Required(GoodLists lists) implements Limit {
    @Override
    public Set<Feature> features() {
        return lists.isEmpty() ? Set.of() : Set.of(Feature.REQUIRED);
    }

    @Override
    public void check(int[][] bundles, Clock clock, Consumer<Breach> breaches) {
        for (int agent = 0; agent < bundles.length; agent++) {
            BitSet needed = lists.of(agent);
            for (int good = needed.nextSetBit(0); good >= 0; good = needed.nextSetBit(good + 1)) {
                if (Arrays.binarySearch(bundles[agent], good) < 0) {
                    String name = lists.goods().get(good);
                    breaches.accept(Breach.by(
                            lists.agents().get(agent), "required", name, 0, 1, "must hold " + name + ", and does not"));
                }
            }
        }
    }

    @Override
    public Optional<Tally> tally(int agent, Clock clock) {
        return Optional.empty();
    }

    @Override
    public void addRows(LinearModel model, Clock clock) {
        for (int agent = 0; agent < lists.agents().size(); agent++) {
            for (int good : lists.of(agent).stream().toArray()) {
                model.row(model.name("required", agent, good))
                        .plus(model.holds(agent, good))
                        .between(1, Maxima.COPIES);
            }
        }
    }

    @Override
    public void write(Map<String, @Nullable Object> document) {
        if (!lists.isEmpty()) {
            document.put("required", lists.named());
        }
    }

    @Override
    public List<Restriction> restrictions() {
        return lists.restrictions(
                " must hold ",
                agent -> limits ->
                        limits.with(new Required(limits.required().lists.without(agent))));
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
        return new Required(lists.emptied());
    }

    @Override
    public Object keyOfGood(int good) {
        return List.of();
    }
}
