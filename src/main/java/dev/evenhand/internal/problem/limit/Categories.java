package dev.evenhand.internal.problem.limit;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.Clock;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How many goods of each category a bundle holds, at least and at most. */
public final class Categories implements Limit {
    private static final int[] NONE = {};

    private final Names agents;
    private final Names goods;
    private final List<Category> list;
    private final int[] copies;
    private final int[][] byGood;

    /** The copies of each good serve only to tell how large a category is. */
    public Categories(Names agents, Names goods, List<Category> list, int[] copies) {
        this(
                agents,
                goods,
                list,
                copies,
                Memberships.invert(list.stream().map(Category::goods).toList(), goods.size()));
    }

    private Categories(Names agents, Names goods, List<Category> list, int[] copies, int[][] byGood) {
        this.agents = agents;
        this.goods = goods;
        this.list = list;
        this.copies = copies;
        this.byGood = byGood;
    }

    public List<Category> list() {
        return list;
    }

    /** The indices of a good's categories, in order. */
    public int[] of(int good) {
        return byGood[good];
    }

    public Categories only(List<Category> some) {
        return new Categories(agents, goods, some, copies);
    }

    @Override
    public Set<Feature> features() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (Category category : list) {
            features.add(Feature.CATEGORIES);
            if (category.hasMin()) {
                features.add(Feature.MINIMUMS);
            }
            if (!category.isShared()) {
                features.add(Feature.LIMITS_BY_AGENT);
            }
        }
        return features;
    }

    @Override
    public void check(int[][] bundles, Clock clock, Consumer<Breach> breaches) {
        for (int agent = 0; agent < bundles.length && !list.isEmpty(); agent++) {
            int[] held = new int[list.size()];
            Runs.forEach(bundles[agent], (good, count) -> {
                for (int category : byGood[good]) {
                    held[category] += count;
                }
            });
            for (int c = 0; c < held.length; c++) {
                Category category = list.get(c);
                boolean over = held[c] > category.max()[agent];
                if (over || held[c] < category.min()[agent]) {
                    String limit = over ? "max" : "min";
                    int allowed = over ? category.max()[agent] : category.min()[agent];
                    breaches.accept(Breach.by(
                            agents.get(agent),
                            limit,
                            category.name(),
                            held[c],
                            allowed,
                            "holds " + held[c] + " of " + category.name() + ", but the " + limit + " is " + allowed));
                }
            }
        }
    }

    @Override
    public Optional<Tally> tally(int agent, Clock clock) {
        return list.isEmpty() ? Optional.empty() : Optional.of(new Counter(agent));
    }

    private final class Counter implements Tally {
        private final int[] held = new int[list.size()];
        private final int[] min = new int[held.length];
        private final int[] max = new int[held.length];
        private int unmet;

        Counter(int agent) {
            for (int c = 0; c < held.length; c++) {
                min[c] = list.get(c).min()[agent];
                max[c] = list.get(c).max()[agent];
                unmet += min[c] > 0 ? 1 : 0;
            }
        }

        @Override
        public boolean canAdd(int good) {
            return hasRoom(byGood[good], NONE);
        }

        @Override
        public boolean canDrop(int good) {
            return keepsMins(byGood[good], NONE);
        }

        @Override
        public boolean canSwap(int out, int in) {
            return hasRoom(byGood[in], byGood[out]) && keepsMins(byGood[out], byGood[in]);
        }

        private boolean hasRoom(int[] entered, int[] left) {
            for (int category : entered) {
                if (held[category] >= max[category] && !has(left, category)) {
                    return false;
                }
            }
            return true;
        }

        private boolean keepsMins(int[] left, int[] entered) {
            for (int category : left) {
                if (held[category] <= min[category] && !has(entered, category)) {
                    return false;
                }
            }
            return true;
        }

        private static boolean has(int[] categories, int category) {
            for (int each : categories) {
                if (each == category) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public int[] lacking() {
            for (int c = 0; unmet > 0; c++) {
                if (held[c] < min[c]) {
                    return list.get(c).goods();
                }
            }
            return NONE;
        }

        @Override
        public boolean meetsMins() {
            return unmet == 0;
        }

        @Override
        public void add(int good) {
            for (int category : byGood[good]) {
                unmet -= ++held[category] == min[category] ? 1 : 0;
            }
        }

        @Override
        public void remove(int good) {
            for (int category : byGood[good]) {
                unmet += held[category]-- == min[category] ? 1 : 0;
            }
        }
    }

    @Override
    public void addRows(LinearModel model, Clock clock) {
        for (int agent = 0; agent < agents.size(); agent++) {
            for (Category category : list) {
                model.count(model.name(category.name(), agent), agent, category.goods())
                        .between(category.min()[agent], category.max()[agent]);
            }
        }
    }

    @Override
    public void write(Map<String, @Nullable Object> document) {
        if (!list.isEmpty()) {
            document.put("categories", list.stream().map(this::fields).toList());
        }
    }

    private Object fields(Category category) {
        return JsonText.withoutNulls(
                "name", category.name(),
                "goods", category.goods().length == goods.size() ? null : goods.of(category.goods()),
                "min", JsonText.counts(agents, category.min(), 0),
                "max", JsonText.counts(agents, category.max(), Category.UNLIMITED));
    }

    @Override
    public List<Restriction> restrictions() {
        List<Restriction> restrictions = new ArrayList<>();
        int[] unlimited = filled(Category.UNLIMITED);
        int[] zeros = filled(0);
        for (int c = 0; c < list.size(); c++) {
            Category category = list.get(c);
            String of = " of " + Words.quote(category.name()) + " ("
                    + Words.count(
                            Arrays.stream(category.goods())
                                    .mapToLong(good -> copies[good])
                                    .sum(),
                            "good") + ")";
            if (!Arrays.equals(category.max(), unlimited)) {
                restrictions.add(new Restriction(
                        "max " + range(category.max(), Category.UNLIMITED) + of,
                        changing(c, old -> old.between(old.min(), unlimited))));
            }
            if (category.hasMin()) {
                restrictions.add(new Restriction(
                        "min " + range(category.min(), 0) + of, changing(c, old -> old.between(zeros, old.max()))));
            }
        }
        return restrictions;
    }

    private static String range(int[] counts, int unset) {
        return Restriction.range(
                Arrays.stream(counts)
                        .filter(count -> count != unset)
                        .mapToObj(BigDecimal::valueOf)
                        .toList(),
                counts.length);
    }

    private UnaryOperator<Limits> changing(int index, UnaryOperator<Category> change) {
        return limits -> {
            List<Category> changed = new ArrayList<>(limits.categories().list);
            changed.set(index, change.apply(changed.get(index)));
            return limits.with(new Categories(agents, goods, changed, copies, byGood));
        };
    }

    private int[] filled(int count) {
        int[] counts = new int[agents.size()];
        Arrays.fill(counts, count);
        return counts;
    }

    @Override
    public boolean isPersonal() {
        return !list.stream().allMatch(Category::isShared);
    }

    @Override
    public Object keyOf(int agent) {
        IntArrayList key = new IntArrayList();
        list.forEach(category -> key.add(category.min()[agent], category.max()[agent]));
        return key;
    }

    @Override
    public Object keyOfGood(int good) {
        return IntArrayList.from(byGood[good]);
    }

    @Override
    public Limit inShareOf(int agent, Limits all) {
        int[] zeros = filled(0);
        Map<Integer, int[]> shared = new HashMap<>();
        return new Categories(
                agents,
                goods,
                list.stream()
                        .map(category ->
                                category.between(zeros, shared.computeIfAbsent(category.max()[agent], this::filled)))
                        .toList(),
                copies,
                byGood);
    }
}
