package dev.evenhand.internal.problem.limit;

import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.matroid.IndependentSet;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every bundle is independent in a matroid, if there is one. */
public record Independence(
        Names agents, Names goods, @Nullable GoodsMatroid matroid) implements Limit {
    public Independence lifted() {
        return new Independence(agents, goods, null);
    }

    @Override
    public Set<Feature> features() {
        return matroid == null ? Set.of() : Set.of(Feature.MATROID);
    }

    @Override
    public void check(int[][] bundles, Clock clock, Consumer<Breach> breaches) {
        for (int agent = 0; matroid != null && agent < bundles.length; agent++) {
            if (!matroid.isIndependent(bundles[agent], clock)) {
                int[] bound =
                        Arrays.stream(bundles[agent]).filter(matroid::mentions).toArray();
                int rank = matroid.rank(matroid.mentioned(bound), clock);
                breaches.accept(Breach.by(
                        agents.get(agent),
                        "matroid",
                        matroid.kind(),
                        bound.length,
                        rank,
                        "holds " + Words.list(goods.of(bound)) + ", of which the " + matroid.kind() + " matroid allows "
                                + rank + " together"));
            }
        }
    }

    @Override
    public Optional<Tally> tally(int agent, Clock clock) {
        return Optional.ofNullable(matroid).map(some -> new Held(some, some.emptySet(clock)));
    }

    private static final class Held implements Tally {
        private final GoodsMatroid matroid;
        private final IndependentSet set;

        Held(GoodsMatroid matroid, IndependentSet set) {
            this.matroid = matroid;
            this.set = set;
        }

        @Override
        public boolean canAdd(int good) {
            return !matroid.mentions(good) || set.canAdd(good);
        }

        @Override
        public boolean canDrop(int good) {
            return true;
        }

        @Override
        public boolean canSwap(int out, int in) {
            if (canAdd(in)) {
                return true;
            }
            for (int member : set.circuit(in)) {
                if (member == out) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public Optional<int[]> swappableFor(int in) {
            return canAdd(in) ? Optional.empty() : Optional.of(set.circuit(in));
        }

        @Override
        public boolean meetsMins() {
            return true;
        }

        @Override
        public int[] lacking() {
            return new int[0];
        }

        @Override
        public void add(int good) {
            if (matroid.mentions(good)) {
                set.add(good);
            }
        }

        @Override
        public void remove(int good) {
            if (matroid.mentions(good)) {
                set.remove(good);
            }
        }
    }

    @Override
    public void addRows(LinearModel model, Clock clock) {
        if (matroid != null) {
            int[] mentioned = matroid.mentioned(IntStream.range(0, goods.size()).toArray());
            int rank = matroid.rank(mentioned, clock);
            for (int agent = 0; agent < agents.size(); agent++) {
                model.count(model.name("rank", agent), agent, mentioned).between(0, rank);
                matroid.addRows(model, agent);
            }
        }
    }

    @Override
    public void write(Map<String, @Nullable Object> document) {
        if (matroid != null) {
            Map<String, @Nullable Object> fields = JsonText.object("type", matroid.kind());
            fields.putAll(matroid.fields(goods));
            document.put("matroid", fields);
        }
    }

    @Override
    public List<Restriction> restrictions() {
        return matroid == null
                ? List.of()
                : List.of(new Restriction("the " + matroid.kind() + " matroid", limits -> limits.with(lifted())));
    }

    @Override
    public boolean isPersonal() {
        return false;
    }

    @Override
    public Object keyOf(int agent) {
        return List.of();
    }

    @Override
    public Limit inShareOf(int agent, Limits all) {
        return this;
    }

    @Override
    public Object keyOfGood(int good) {
        return matroid != null && matroid.mentions(good) ? good : -1;
    }
}
