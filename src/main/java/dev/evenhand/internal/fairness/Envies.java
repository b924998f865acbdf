package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.time.Clock;

/**
 * What envy is. An agent holds their own value against what another's bundle is worth to them, scaled by the two
 * entitlements. EF1 and EFX remove a good from the other's bundle, or a chore from the agent's own. Bundles are sorted.
 * Not for several threads.
 */
public final class Envies {
    private final Problem problem;
    private final WorthFinder worth;

    private Envies(Problem problem, WorthFinder worth) {
        this.problem = problem;
        this.worth = worth;
    }

    public static Envies toJudge(Problem problem, Clock clock) {
        return new Envies(problem, WorthFinder.toJudge(problem, clock));
    }

    /** As true, but leaves an interval for a hard bundle much sooner. */
    public static Envies toGuide(Problem problem, Clock clock) {
        return new Envies(problem, WorthFinder.toGuide(problem, clock));
    }

    /** Whether a theorem says that any feasible instance like this has an EF1 allocation. */
    public static boolean isEf1Assured(Problem problem) {
        return Scope.DISJOINT_CATEGORIES.admits(problem) || problem.structure().isFree();
    }

    /** No agent with this much envies a bundle of this plain value. */
    public long enough(int agent, int other, long plainValue) {
        return problem.entitlements().matching(plainValue, agent, other);
    }

    public long enough(Allocation allocation, int agent, int other) {
        return enough(agent, other, allocation.value(problem, agent, other));
    }

    /** A lawful bundle is known to obey the limits that all agents share. */
    public Rivalry between(Allocation allocation, int agent, int other, boolean lawful) {
        int[] bundle = allocation.bundle(other);
        if (!problem.hasChores()) {
            return ofGoods(agent, other, worth.of(agent, bundle, lawful));
        }
        Worth own = Worth.additive(problem.row(agent), allocation.bundle(agent));
        long value = problem.value(agent, bundle);
        Worth.Figure theirs = new Worth.Figure(value, value, Worth.NO_GOOD);
        long bar = barOfChores(agent, other, bundle, lawful);
        return new Rivalry(
                agent,
                other,
                new Worth(theirs, own.withoutBest(), own.withoutLeast()),
                own.map(rest -> bar + own.whole().lower() - rest));
    }

    Rivalry ofGoods(int agent, int other, Worth seen) {
        return new Rivalry(agent, other, seen, seen.map(value -> enough(agent, other, value)));
    }

    /** The value that an agent needs so as to accept another's lawful bundle, is this plus their {@link #relief}. */
    public Worth.Figure bar(int agent, int other, int[] bundle, Notion notion) {
        if (problem.hasChores()) {
            long bar = barOfChores(agent, other, bundle, true);
            return new Worth.Figure(bar, bar, Worth.NO_GOOD);
        }
        return worth.of(agent, bundle, true).under(notion).map(value -> enough(agent, other, value));
    }

    /** The value of the chore that the notion removes from the agent's own bundle, or 0. */
    public long relief(int agent, int[] own, Notion notion) {
        int removed = problem.hasChores()
                ? Worth.additive(problem.row(agent), own).under(notion).removed()
                : Worth.NO_GOOD;
        return removed == Worth.NO_GOOD ? 0 : problem.value(agent, removed);
    }

    /** Nobody envies chores that they could not take on. */
    private long barOfChores(int agent, int other, int[] bundle, boolean lawful) {
        return worth.couldHold(agent, bundle, lawful)
                ? enough(agent, other, problem.value(agent, bundle))
                : Goal.NO_FLOOR;
    }
}
