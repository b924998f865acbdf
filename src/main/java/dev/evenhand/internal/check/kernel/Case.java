package dev.evenhand.internal.check.kernel;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.fairness.Envies;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.proof.Step;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.stream.IntStream;

/** Bounds that hold of every allocation which is feasible, reaches the goal and gives some answers to some splits. */
final class Case {
    /** One side of a split. */
    record Answer(Step split, boolean yes) {}

    /** The copies of each good that each agent holds, at least and at most. */
    final int[][] least;

    final int[][] most;
    /** Each agent's value, at least and at most. */
    final long[] floor;

    final long[] cap;

    /** The quotas that count at least their min. */
    final BitSet opened = new BitSet();

    private final Problem problem;
    private final Goal goal;
    private final int[] firstAlike;
    private final Effort effort;

    Case(Problem problem, Goal goal, int[] firstAlike, Collection<Answer> answers, Effort effort) {
        effort.spend(problem.size());
        this.problem = problem;
        this.goal = goal;
        this.firstAlike = firstAlike;
        this.effort = effort;
        least = new int[problem.agentCount()][problem.goodCount()];
        most = new int[problem.agentCount()][problem.goodCount()];
        floor = goal.floors().clone();
        cap = new long[floor.length];
        Arrays.fill(cap, Long.MAX_VALUE);
        for (int agent = 0; agent < floor.length; agent++) {
            for (int good = 0; good < problem.goodCount(); good++) {
                least[agent][good] = problem.isRequired(agent, good) ? 1 : 0;
                most[agent][good] = problem.cap(agent, good);
            }
        }
        answers.forEach(this::assume);
        leaveOthersTheirCopies();
        openQuotasInUse();
        Notion notion = goal.demands().notion();
        if (notion != null && !problem.hasChores()) {
            raiseFloorsByEnvy(notion);
        }
    }

    private void assume(Answer answer) {
        effort.spend(1);
        if (answer.split instanceof Step.Holds holds && answer.yes) {
            int[] held = least[holds.agents()[0]];
            held[holds.goods()[0]] = Math.max(held[holds.goods()[0]], holds.copies());
        } else if (answer.split instanceof Step.Holds holds) {
            barAll(holds.agents(), holds.goods(), holds.copies() - 1);
        } else if (answer.split instanceof Step.Reaches reaches && answer.yes) {
            floor[reaches.agent()] = Math.max(floor[reaches.agent()], reaches.value());
        } else if (answer.split instanceof Step.Reaches reaches) {
            cap[reaches.agent()] = Math.min(cap[reaches.agent()], reaches.value() - 1);
        } else if (answer.split instanceof Step.Opens opens && answer.yes) {
            opened.set(opens.quota());
        } else if (answer.split instanceof Step.Opens opens) {
            Quota quota = problem.quotas().get(opens.quota());
            barAll(quota.agents().stream().toArray(), quota.goods(), 0);
        }
    }

    private void barAll(int[] agents, int[] goods, int copies) {
        effort.spend((long) agents.length * goods.length);
        for (int agent : agents) {
            for (int good : goods) {
                most[agent][good] = Math.min(most[agent][good], copies);
            }
        }
    }

    private void openQuotasInUse() {
        for (int q = 0; q < problem.quotas().size(); q++) {
            Quota quota = problem.quotas().get(q);
            effort.spend((long) floor.length * quota.goods().length);
            if (!quota.orNone()
                    || quota.agents().stream()
                            .anyMatch(agent -> Arrays.stream(quota.goods()).anyMatch(good -> least[agent][good] > 0))) {
                opened.set(q);
            }
        }
    }

    private void leaveOthersTheirCopies() {
        for (int good = 0; good < problem.goodCount(); good++) {
            long spare = spare(good);
            for (int agent = 0; agent < floor.length; agent++) {
                most[agent][good] = (int) Math.max(-1, Math.min(most[agent][good], least[agent][good] + spare));
            }
        }
    }

    /** The copies that nobody is bound to hold. */
    long spare(int good) {
        long spare = problem.copies(good);
        for (int[] held : least) {
            spare -= held[good];
        }
        return spare;
    }

    /** A bundle of goods is envied no less for growing, so everyone needs what it takes to accept the part that is decided. */
    private void raiseFloorsByEnvy(Notion notion) {
        Envies envies = Envies.toJudge(problem, effort.clock());
        for (int holder = 0; holder < floor.length; holder++) {
            int[] decided = bundleOf(least[holder]);
            for (int agent = 0; agent < floor.length; agent++) {
                effort.spend(1L + decided.length);
                if (agent != holder) {
                    floor[agent] = Math.max(
                            floor[agent],
                            envies.bar(agent, holder, decided, notion).lower());
                }
            }
        }
    }

    /** Each good as often as it is counted. */
    static int[] bundleOf(int[] copies) {
        IntArrayList bundle = new IntArrayList();
        for (int good = 0; good < copies.length; good++) {
            for (int copy = 0; copy < copies[good]; copy++) {
                bundle.add(good);
            }
        }
        return bundle.toArray();
    }

    /** Whether the two can trade bundles, and neither the instance, the goal nor the case can tell. */
    boolean areAlikeAgents(int one, int other) {
        effort.spend(problem.goodCount() / 8 + goal.levels().size() + 1L);
        return firstAlike[one] == firstAlike[other]
                && problem.entitlements().of(one) == problem.entitlements().of(other)
                && floor[one] == floor[other]
                && cap[one] == cap[other]
                && Arrays.equals(least[one], least[other])
                && Arrays.equals(most[one], most[other])
                && goal.levels().stream()
                        .allMatch(level -> level.thresholds()[one] == level.thresholds()[other]
                                && level.weights()[one] == level.weights()[other]);
    }

    /** Whether the two can trade places in every bundle, and neither the instance nor the case can tell. */
    boolean areAlikeGoods(int one, int other) {
        effort.spend(20L + floor.length + problem.budgets().size());
        return problem.limits().keyOfGood(one).equals(problem.limits().keyOfGood(other))
                && problem.copies(one) == problem.copies(other)
                && IntStream.range(0, floor.length)
                        .allMatch(agent -> problem.value(agent, one) == problem.value(agent, other)
                                && problem.cap(agent, one) == problem.cap(agent, other)
                                && least[agent][one] == least[agent][other]
                                && most[agent][one] == most[agent][other]);
    }
}
