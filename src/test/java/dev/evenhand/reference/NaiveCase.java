package dev.evenhand.reference;

import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.proof.Step;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** A case of a proof as docs/proofs.md defines it, with every bundle tried. The sample's values are whole. */
public final class NaiveCase {
    private final Sample sample;
    private final Exhaustive truth;
    private final Goal goal;
    private final int[][] least;
    private final int[][] most;
    private final long[] floor;
    private final long[] cap;
    private final BitSet opened = new BitSet();

    public NaiveCase(Sample sample, Exhaustive truth, Goal goal) {
        this.sample = sample;
        this.truth = truth;
        this.goal = goal;
        least = truth.agents()
                .mapToObj(i -> goods().map(g -> sample.required[i][g] ? 1 : 0).toArray())
                .toArray(int[][]::new);
        most = truth.agents()
                .mapToObj(i -> goods().map(g -> firstMost(i, g)).toArray())
                .toArray(int[][]::new);
        floor = goal.floors().clone();
        cap = truth.agents().mapToLong(i -> Long.MAX_VALUE).toArray();
    }

    private IntStream goods() {
        return IntStream.range(0, sample.goods);
    }

    private int firstMost(int good) {
        return Math.min(
                Math.min(sample.copies[good], sample.copiesPerAgent[good]),
                good < sample.matroid.size() ? 1 : Sample.NO_MAX);
    }

    private int firstMost(int agent, int good) {
        return sample.forbidden[agent][good] ? 0 : firstMost(good);
    }

    public void assume(Step split, boolean yes) {
        if (split instanceof Step.Holds holds && yes) {
            int[] held = least[holds.agents()[0]];
            held[holds.goods()[0]] = Math.max(held[holds.goods()[0]], holds.copies());
        } else if (split instanceof Step.Holds holds) {
            Arrays.stream(holds.agents())
                    .forEach(i -> Arrays.stream(holds.goods())
                            .forEach(g -> most[i][g] = Math.min(most[i][g], holds.copies() - 1)));
        } else if (split instanceof Step.Reaches reaches && yes) {
            floor[reaches.agent()] = Math.max(floor[reaches.agent()], reaches.value());
        } else if (split instanceof Step.Reaches reaches) {
            cap[reaches.agent()] = Math.min(cap[reaches.agent()], reaches.value() - 1);
        } else if (split instanceof Step.Opens opens && yes) {
            opened.set(opens.quota());
        } else if (split instanceof Step.Opens opens) {
            Sample.Pool pool = sample.pools.get(opens.quota());
            pool.agents().forEach(i -> pool.goods().forEach(g -> most[i][g] = Math.min(most[i][g], 0)));
        }
    }

    private long tolls(Step.Prices step, int agent, int good) {
        return IntStream.range(0, sample.pools.size())
                .filter(q -> sample.pools.get(q).agents().contains(agent)
                        && sample.pools.get(q).goods().contains(good))
                .mapToLong(q -> step.tolls().get(q).longValueExact())
                .sum();
    }

    private long tollsOfAll(Step.Prices step) {
        return IntStream.range(0, sample.pools.size())
                .mapToLong(q -> {
                    Sample.Pool pool = sample.pools.get(q);
                    long toll = step.tolls().get(q).longValueExact();
                    boolean isOpen = opened.get(q)
                            || !pool.orNone()
                            || pool.agents().stream()
                                    .anyMatch(i -> pool.goods().stream().anyMatch(g -> least[i][g] > 0));
                    return toll * (toll >= 0 ? pool.max() : isOpen ? pool.min() : 0);
                })
                .sum();
    }

    /** Draws what follows from the splits. Tells whether each agent may still hold what they must. */
    public boolean conclude() {
        Notion notion = goal.demands().notion();
        truth.agents().forEach(i -> {
            goods().forEach(g -> most[i][g] = Math.min(
                    most[i][g],
                    sample.copies[g]
                            - truth.agents()
                                    .filter(j -> j != i)
                                    .map(j -> least[j][g])
                                    .sum()));
            truth.agents()
                    .filter(j -> j != i && notion != null && !sample.chores)
                    .forEach(j -> floor[i] = Math.max(floor[i], truth.needed(i, j, least[j], notion.requirement())));
        });
        return truth.agents().allMatch(i -> sample.mayHold(i, least[i]) && isWithinBounds(i, least[i]));
    }

    private boolean isWithinBounds(int agent, int[] counts) {
        return goods().allMatch(g -> least[agent][g] <= counts[g] && counts[g] <= most[agent][g]);
    }

    public boolean reachesGoal() {
        return truth.feasible.stream().anyMatch(allocation -> {
            long[] values =
                    truth.agents().mapToLong(i -> truth.own(allocation, i)).toArray();
            return truth.agents()
                            .allMatch(i -> isWithinBounds(i, truth.counts(allocation[i]))
                                    && floor[i] <= values[i]
                                    && values[i] <= cap[i])
                    && goal.levels().stream()
                            .allMatch(level -> truth.agents()
                                            .mapToLong(i -> values[i] < level.thresholds()[i] ? level.weights()[i] : 0)
                                            .sum()
                                    <= level.most())
                    && total(allocation, values).compareTo(goal.target().least()) >= 0
                    && (goal.demands().notion() == null
                            || truth.meets(allocation, goal.demands().notion().requirement()));
        });
    }

    private BigInteger total(int[] allocation, long[] values) {
        return switch (goal.target().total()) {
            case NONE -> BigInteger.ZERO;
            case SUM -> BigInteger.valueOf(Arrays.stream(values).sum());
            case PRODUCT -> truth.product(allocation).toBigIntegerExact();
        };
    }

    public boolean isRuledOutBy(Step.Prices step) {
        long bound = goods().mapToLong(g -> {
                            long price = step.prices().get(g).longValueExact();
                            return price
                                    * (price >= 0
                                            ? Math.min(sample.copies[g], sample.agents * firstMost(g))
                                            : sample.leftovers ? 0 : sample.copies[g]);
                        })
                        .sum()
                + tollsOfAll(step)
                + fines(step, Goal.Level::most);
        for (int agent = 0; agent < sample.agents; agent++) {
            OptionalLong surplus = surplus(agent, step);
            if (surplus.isEmpty()) {
                return true;
            }
            bound += surplus.getAsLong();
        }
        BigInteger target = goal.target().least();
        return switch (goal.target().total()) {
            case NONE -> bound < 0;
            case SUM -> bound < target.longValueExact() << step.bits();
            case PRODUCT ->
                target.signum() > 0 && bound < target.pow(1 << step.bits()).bitLength() - 1;
        };
    }

    private long fines(Step.Prices step, ToLongFunction<Goal.Level> weight) {
        return IntStream.range(0, step.fines().size())
                .mapToLong(k -> step.fines().get(k).longValueExact()
                        * weight.applyAsLong(goal.levels().get(k)))
                .sum();
    }

    private OptionalLong surplus(int agent, Step.Prices step) {
        return truth.bundlesFor(agent)
                .mapToObj(truth::counts)
                .filter(counts -> isWithinBounds(agent, counts)
                        && Math.min(cap[agent], sample.value(agent, counts)) >= floor[agent])
                .mapToLong(counts -> {
                    long counted = Math.min(cap[agent], sample.value(agent, counts));
                    long score = switch (goal.target().total()) {
                        case NONE -> 0;
                        case SUM -> sample.value(agent, counts) << step.bits();
                        case PRODUCT ->
                            counted <= 0
                                    ? 0
                                    : (long) sample.weights[agent]
                                            * BigInteger.valueOf(counted)
                                                    .pow(1 << step.bits())
                                                    .subtract(BigInteger.ONE)
                                                    .bitLength();
                    };
                    return score
                            - goods().mapToLong(g ->
                                            counts[g] * (step.prices().get(g).longValueExact() + tolls(step, agent, g)))
                                    .sum()
                            - fines(step, level -> counted < level.thresholds()[agent] ? level.weights()[agent] : 0);
                })
                .max();
    }

    public boolean areAlikeAgents(int one, int other) {
        return ofAgent(one).equals(ofAgent(other));
    }

    private List<Object> ofAgent(int i) {
        return List.of(
                floor[i],
                cap[i],
                sample.weights[i],
                sample.purses.stream()
                        .map(purse -> List.of(purse.min()[i], purse.max()[i]))
                        .toList(),
                sample.pools.stream().map(pool -> pool.agents().contains(i)).toList(),
                goods().mapToObj(g -> List.of(ofHolding(i, g), sample.forbidden[i][g], sample.required[i][g]))
                        .toList(),
                sample.groups.stream()
                        .map(group -> List.of(group.min()[i], group.max()[i]))
                        .toList(),
                goal.levels().stream()
                        .map(level -> List.of(level.thresholds()[i], level.weights()[i]))
                        .toList());
    }

    public boolean areAlikeGoods(int one, int other) {
        return ofGood(one).equals(ofGood(other));
    }

    private List<Object> ofGood(int g) {
        return List.of(
                g < sample.matroid.size() ? g : -1,
                sample.copies[g],
                sample.purses.stream().map(purse -> purse.sizes()[g]).toList(),
                sample.pools.stream().map(pool -> pool.goods().contains(g)).toList(),
                sample.groups.stream().map(group -> group.goods().contains(g)).toList(),
                truth.agents().mapToObj(i -> ofHolding(i, g)).toList());
    }

    private List<Object> ofHolding(int i, int g) {
        return List.of(sample.units[i][g], firstMost(i, g), least[i][g], most[i][g]);
    }
}
