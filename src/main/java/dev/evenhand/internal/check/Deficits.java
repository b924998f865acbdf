package dev.evenhand.internal.check;

import dev.evenhand.internal.problem.Bottleneck;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.result.Deficit;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Counts a bottleneck, and puts the count in words. It may end in {@link OutOfTime}. */
public final class Deficits implements Bottleneck.Cases<Deficit> {
    private final Problem problem;
    private final Clock clock;

    private Deficits(Problem problem, Clock clock) {
        this.problem = problem;
        this.clock = clock;
    }

    public static Deficit count(Problem problem, Bottleneck bottleneck, Clock clock) {
        clock.abortIfLate();
        return bottleneck.match(new Deficits(problem, clock));
    }

    @Override
    public Deficit crowding(int[] goods) {
        long needed = problem.leftovers()
                ? 0
                : Arrays.stream(goods).mapToLong(problem::copies).sum();
        long possible = problem.isPersonal()
                ? IntStream.range(0, problem.agentCount())
                        .mapToLong(agent -> Room.of(problem, agent, goods, clock))
                        .sum()
                : problem.agentCount() * Room.of(problem, 0, goods, clock);
        return new Deficit(
                new Bottleneck.Crowding(goods),
                needed,
                possible,
                needed > possible ? explainCrowding(goods, needed, possible) : "");
    }

    private String explainCrowding(int[] goods, long needed, long possible) {
        int n = problem.agentCount();
        String agents = Words.count(n, "agent");
        for (Category category : problem.categories()) {
            if (Arrays.equals(category.goods(), goods)
                    && category.isShared()
                    && (long) category.max()[0] * n == possible) {
                String counted = category.name().matches("\\p{L}+s")
                        ? " " + category.name()
                        : (problem.hasChores() ? " chores in " : " goods in ") + Words.quote(category.name());
                return needed + counted + ", " + agents + ", max " + category.max()[0] + ": raise max to "
                        + (needed + n - 1) / n + (problem.hasChores() ? ", or add an agent." : ", or allow leftovers.");
            }
        }
        String what = goods.length == problem.goodCount() && goods.length > 1
                ? (problem.hasChores() ? "The chores" : "The goods")
                : Words.list(problem.goodNames().of(goods));
        String each = problem.isPersonal() ? "" : " (" + possible / n + " each)";
        return what + (goods.length == 1 ? " needs " : " need ") + Words.count(needed, "place") + ", but " + agents
                + " can take only " + possible + each + " under " + Words.list(limitsInPlay(goods))
                + (problem.hasChores()
                        ? ". Loosen one of these limits, or add an agent."
                        : ". Loosen one of these limits, add an agent, or allow leftovers.");
    }

    private List<String> limitsInPlay(int[] goods) {
        List<String> limits = new ArrayList<>();
        for (Category category : problem.structure().binding()) {
            long within = Arrays.stream(category.goods())
                    .filter(good -> Arrays.binarySearch(goods, good) >= 0)
                    .mapToLong(problem::cap)
                    .sum();
            if (Arrays.stream(category.max()).anyMatch(max -> max < within)) {
                limits.add((category.isShared() ? "max " + category.max()[0] : "the max") + " of "
                        + Words.quote(category.name()));
            }
        }
        GoodsMatroid matroid = problem.matroid();
        if (matroid != null && Arrays.stream(goods).anyMatch(matroid::mentions)) {
            limits.add("the " + matroid.kind() + " matroid");
        }
        if (problem.limits().forbidden().lists().sets().stream()
                .anyMatch(list -> Arrays.stream(goods).anyMatch(list::get))) {
            limits.add("the forbidden lists");
        }
        return limits.isEmpty() ? List.of("copiesPerAgent") : limits;
    }

    @Override
    public Deficit shortage(int category, int[] agents) {
        Category counted = problem.categories().get(category);
        long supply = available(Arrays.stream(counted.goods()), agents);
        long needed =
                Arrays.stream(agents).mapToLong(agent -> counted.min()[agent]).sum();
        long possible =
                agents.length == 1 ? Math.min(supply, Room.of(problem, agents[0], counted.goods(), clock)) : supply;
        String who = who(agents, "The");
        return new Deficit(
                new Bottleneck.Shortage(category, agents),
                needed,
                possible,
                who + " must hold " + needed + " of " + Words.quote(counted.name())
                        + " to meet its min, but can get only " + possible
                        + ". Lower the min, add copies, or loosen the other limits.");
    }

    private long available(IntStream goods, int[] agents) {
        return goods.mapToLong(good -> {
                    long room = 0;
                    for (int k = 0; k < agents.length && room < problem.copies(good); k++) {
                        room += problem.cap(agents[k], good);
                    }
                    return Math.min(problem.copies(good), room);
                })
                .sum();
    }

    /** A quota that leaves one of the agents out bounds nothing here. Its goods are rationed by the first that has them. */
    @Override
    public Deficit rationing(int category, int[] agents, int[] quotas) {
        Category counted = problem.categories().get(category);
        BitSet rationed = new BitSet();
        long allowed = 0;
        for (int q : quotas) {
            Quota quota = problem.quotas().get(q);
            if (Arrays.stream(agents).allMatch(quota::covers)) {
                Arrays.stream(quota.goods()).forEach(rationed::set);
                allowed += quota.max();
            }
        }
        long others = available(Arrays.stream(counted.goods()).filter(good -> !rationed.get(good)), agents);
        long needed =
                Arrays.stream(agents).mapToLong(agent -> counted.min()[agent]).sum();
        long missing = needed - allowed - others;
        List<String> names = Arrays.stream(quotas)
                .mapToObj(q -> Words.quote(problem.quotas().get(q).name()))
                .toList();
        return new Deficit(
                new Bottleneck.Rationing(category, agents, quotas),
                needed,
                allowed + others,
                (quotas.length == 1
                                ? "The quota " + names.get(0) + " allows " + allowed
                                : "The quotas " + Words.list(names) + " allow " + allowed + " together")
                        + (others == 0 ? "" : ", and only " + others + " more can be had elsewhere") + ", which leaves "
                        + (needed == agents.length
                                ? missing + " of " + who(agents, "the") + " without any of "
                                        + Words.quote(counted.name())
                                : who(agents, "the") + " short of the min of " + Words.quote(counted.name()) + " by "
                                        + missing)
                        + ". Raise a quota, lower the min, or allow them other goods.");
    }

    private String who(int[] agents, String article) {
        return agents.length == problem.agentCount() && agents.length > 1
                ? article + " " + agents.length + " agents"
                : Words.list(problem.agentNames().of(agents));
    }

    @Override
    public Deficit contest(int good) {
        int[] claimants = IntStream.range(0, problem.agentCount())
                .filter(agent -> problem.isRequired(agent, good))
                .toArray();
        return new Deficit(
                new Bottleneck.Contest(good),
                claimants.length,
                problem.supply(good),
                Words.quote(problem.goodNames().get(good)) + " is required for "
                        + Words.list(problem.agentNames().of(claimants)) + ", but "
                        + Words.count(problem.supply(good), "copy")
                        + " can be given. Add copies, or shorten the required lists.");
    }
}
