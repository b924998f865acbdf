package dev.evenhand.internal.problem.limit;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How many copies of some goods some agents hold together. No one bundle can tell, so there is no tally. */
public final class Quotas implements Limit {
    private final Names agents;
    private final Names goods;
    private final List<Quota> list;
    private final int[][] byGood;

    public Quotas(Names agents, Names goods, List<Quota> list) {
        this.agents = agents;
        this.goods = goods;
        this.list = list;
        byGood = Memberships.invert(list.stream().map(Quota::goods).toList(), goods.size());
    }

    public List<Quota> list() {
        return list;
    }

    /** The places of a good's quotas, in order, whichever agents they cover. */
    public int[] of(int good) {
        return byGood[good];
    }

    public Quotas only(List<Quota> others) {
        return new Quotas(agents, goods, others);
    }

    /** What each quota counts in these bundles. */
    public long[] counts(int[][] bundles) {
        long[] counts = new long[list.size()];
        for (int agent = 0; agent < bundles.length && counts.length > 0; agent++) {
            for (int good : bundles[agent]) {
                for (int quota : byGood[good]) {
                    counts[quota] += list.get(quota).covers(agent) ? 1 : 0;
                }
            }
        }
        return counts;
    }

    @Override
    public Set<Feature> features() {
        return list.isEmpty() ? Set.of() : Set.of(Feature.QUOTAS);
    }

    @Override
    public void check(int[][] bundles, Clock clock, Consumer<Breach> breaches) {
        long[] counts = counts(bundles);
        for (int q = 0; q < counts.length; q++) {
            Quota quota = list.get(q);
            if (!quota.allows(counts[q])) {
                boolean over = counts[q] > quota.max();
                breaches.accept(new Breach(
                        "quotas",
                        null,
                        quota.name(),
                        counts[q],
                        over ? quota.max() : quota.min(),
                        "The quota " + quota.name() + " counts " + counts[q] + ", but "
                                + (over ? "allows at most " + quota.max() : needs(quota)) + "."));
            }
        }
    }

    private static String needs(Quota quota) {
        return "needs at least " + quota.min() + (quota.orNone() ? " or none" : "");
    }

    @Override
    public Optional<Tally> tally(int agent, Clock clock) {
        return Optional.empty();
    }

    @Override
    public void addRows(LinearModel model, Clock clock) {
        for (Quota quota : list) {
            String name = "quota[" + quota.name() + "]";
            count(model, name, quota).between(quota.least(), quota.max());
            if (quota.hasGap()) {
                int used = model.variable("used[" + quota.name() + "]", 1);
                count(model, name, quota).plus(used, -quota.min()).between(0, Quota.UNLIMITED);
                count(model, name, quota)
                        .plus(used, -Math.min(quota.max(), Maxima.PLACED_COPIES))
                        .between(-Quota.UNLIMITED, 0);
            }
        }
    }

    private static LinearModel.Row count(LinearModel model, String name, Quota quota) {
        LinearModel.Row row = model.row(name);
        quota.agents().stream()
                .forEach(agent -> Arrays.stream(quota.goods()).forEach(good -> row.plus(model.holds(agent, good))));
        return row;
    }

    @Override
    public void write(Map<String, @Nullable Object> document) {
        if (!list.isEmpty()) {
            document.put(
                    "quotas",
                    list.stream()
                            .map(quota -> JsonText.withoutNulls(
                                    "name", quota.name(),
                                    "agents",
                                            coversAll(quota)
                                                    ? null
                                                    : agents.of(quota.agents().stream()
                                                            .toArray()),
                                    "goods", quota.goods().length == goods.size() ? null : goods.of(quota.goods()),
                                    "min", quota.min() == 0 ? null : quota.min(),
                                    "max", quota.max() == Quota.UNLIMITED ? null : quota.max(),
                                    "orNone", quota.orNone() ? true : null))
                            .toList());
        }
    }

    public boolean coversAll(Quota quota) {
        return quota.agents().cardinality() == agents.size();
    }

    @Override
    public List<Restriction> restrictions() {
        List<Restriction> restrictions = new ArrayList<>();
        for (int q = 0; q < list.size(); q++) {
            Quota quota = list.get(q);
            String subject = "the quota " + Words.quote(quota.name());
            if (quota.max() != Quota.UNLIMITED) {
                restrictions.add(new Restriction(
                        subject + " allows at most " + quota.max(),
                        changing(q, old -> old.between(old.min(), Quota.UNLIMITED, old.orNone()))));
            }
            if (quota.min() > 0) {
                restrictions.add(new Restriction(
                        subject + " " + needs(quota), changing(q, old -> old.between(0, old.max(), old.orNone()))));
            }
        }
        return restrictions;
    }

    private UnaryOperator<Limits> changing(int index, UnaryOperator<Quota> change) {
        return limits -> {
            List<Quota> changed = new ArrayList<>(limits.quotas().list);
            changed.set(index, change.apply(changed.get(index)));
            return limits.with(new Quotas(this, changed));
        };
    }

    /** With the same members as the other's. */
    private Quotas(Quotas other, List<Quota> list) {
        this.list = list;
        agents = other.agents;
        goods = other.goods;
        byGood = other.byGood;
    }

    @Override
    public boolean isPersonal() {
        return !list.stream().allMatch(this::coversAll);
    }

    @Override
    public Object keyOf(int agent) {
        BitSet covering = new BitSet();
        IntStream.range(0, list.size()).filter(q -> list.get(q).covers(agent)).forEach(covering::set);
        return covering;
    }

    @Override
    public Object keyOfGood(int good) {
        return IntArrayList.from(byGood[good]);
    }

    @Override
    public Limit inShareOf(int agent, Limits all) {
        return only(List.of());
    }
}
