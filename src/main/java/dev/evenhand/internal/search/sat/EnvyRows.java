package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.evenhand.internal.fairness.Envies;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Worth;
import dev.evenhand.internal.fairness.WorthFinder;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Values;
import dev.evenhand.internal.problem.limit.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Demands a notion of envy-freeness, pair by pair. Pairs are added as solutions break them, unless there are few. */
final class EnvyRows {
    private static final long MOST_EAGER_TERMS = 40_000;

    private final AllocationModel base;
    private final CpModel model;
    private final Problem problem;
    private final Notion notion;
    private final WorthFinder worth;
    private final Envies envies;

    /** Whether values times entitlements stay within the solver's range. */
    private final boolean canWeigh;

    private final BitSet[] added;

    EnvyRows(AllocationModel base, Notion notion, boolean eager) {
        this.base = base;
        this.notion = notion;
        model = base.model;
        problem = base.problem;
        worth = WorthFinder.toJudge(problem, base.clock.withOvertime());
        envies = Envies.toJudge(problem, base.clock.withOvertime());
        int n = problem.agentCount();
        long heaviest = Arrays.stream(problem.entitlements().weights()).max().orElseThrow();
        canWeigh = IntStream.range(0, n)
                .allMatch(agent -> Math.abs(problem.total(agent)) <= Values.LARGEST_SUM / n / heaviest);
        added = Stream.generate(BitSet::new).limit(n).toArray(BitSet[]::new);
        for (int agent = 0; agent < n && (eager || (long) n * n * problem.goodCount() <= MOST_EAGER_TERMS); agent++) {
            for (int other = 0; other < n; other++) {
                if (other != agent && isLinear(agent, other)) {
                    addPair(agent, other);
                }
            }
        }
    }

    boolean isComplete() {
        return Arrays.stream(added).allMatch(others -> others.cardinality() == added.length - 1);
    }

    /** Whether the agent could hold any bundle of the other's, so that its worth is a plain sum. */
    private boolean isLinear(int agent, int other) {
        return canWeigh
                && Stream.<Measure>concat(
                                problem.structure().binding().stream(), problem.structure().bindingBudgets().stream())
                        .allMatch(measure -> measure.most(agent) >= measure.most(other))
                && (!problem.hasChores()
                        || problem.limits().forbidden().lists().of(agent).stream()
                                .allMatch(good -> problem.cap(other, good) == 0));
    }

    private long weight(int agent) {
        return problem.entitlements().of(agent);
    }

    private void addPair(int agent, int other) {
        base.clock.abortIfLate();
        added[agent].set(other);
        int[] counted = IntStream.range(0, problem.goodCount())
                .filter(good -> problem.value(agent, good) != 0 && problem.cap(agent, good) > 0)
                .toArray();
        int[] theirs = Arrays.stream(counted)
                .filter(good -> problem.cap(other, good) > 0)
                .toArray();
        LinearExprBuilder envy = LinearExpr.newBuilder().addTerm(base.utilities[agent], -weight(other));
        for (int good : theirs) {
            envy.addTerm(base.holds[other][good], weight(agent) * problem.value(agent, good));
        }
        Removal removal = problem.hasChores()
                ? new Removal(agent, other, agent, counted, -weight(other))
                : new Removal(agent, other, other, theirs, weight(agent));
        Runnable rows = switch (notion) {
            case EF -> () -> model.addLessOrEqual(envy, 0);
            case EF1 -> () -> endWithSome(envy, removal);
            case EFX -> () -> endWithAny(envy, removal);
        };
        rows.run();
    }

    /** Removing one of these goods from the holder's bundle lowers the agent's envy of the other by its value times the factor. */
    private record Removal(int agent, int other, int holder, int[] goods, long factor) {}

    private long relief(Removal removal, int good) {
        return removal.factor * problem.value(removal.agent, good);
    }

    private void endWithSome(LinearExprBuilder envy, Removal removal) {
        List<Literal> removals = new ArrayList<>();
        for (int good : removal.goods) {
            BoolVar removed =
                    model.newBoolVar(base.name("overlooks", removal.agent) + base.name("", removal.other, good));
            model.addImplication(removed, base.holdsAtLeast(removal.holder, good, 1));
            envy.addTerm(removed, -relief(removal, good));
            removals.add(removed);
        }
        model.addAtMostOne(removals);
        model.addLessOrEqual(envy, 0);
    }

    private void endWithAny(LinearExprBuilder envy, Removal removal) {
        model.addLessOrEqual(envy, mostExcused(removal));
        for (int good : removal.goods) {
            model.addLessOrEqual(envy, relief(removal, good)).onlyEnforceIf(base.holdsAtLeast(removal.holder, good, 1));
        }
    }

    /** The most envy that the notion could excuse. */
    private long mostExcused(Removal removal) {
        return switch (notion) {
            case EF -> 0;
            case EF1, EFX ->
                Arrays.stream(removal.goods)
                        .mapToLong(good -> relief(removal, good))
                        .max()
                        .orElse(0);
        };
    }

    /** Cuts off a feasible allocation that is proved to break the notion. True if it is. */
    boolean cutOff(Allocation allocation) {
        long[] utilities = allocation.utilities(problem);
        boolean broken = false;
        for (int agent = 0; agent < utilities.length; agent++) {
            for (int other = 0; other < utilities.length; other++) {
                base.clock.abortIfLate();
                if (other != agent
                        && envies.between(allocation, agent, other, true)
                                        .needs()
                                        .under(notion)
                                        .lower()
                                > utilities[agent]) {
                    broken = true;
                    if (isLinear(agent, other)) {
                        if (!added[agent].get(other)) {
                            addPair(agent, other);
                        }
                    } else if (problem.hasChores()) {
                        cutOffChores(agent, other, allocation);
                    } else {
                        cutOffBundle(agent, other, worth.wanted(agent, allocation.bundle(other)), utilities[agent]);
                    }
                }
            }
        }
        return broken;
    }

    private long needed(int agent, int other, int[] bundle) {
        return envies.bar(agent, other, bundle, notion).lower();
    }

    /** The envy stays until the agent gives a chore up, or the other takes one on: fewer chores are as easy to hold. */
    private void cutOffChores(int agent, int other, Allocation allocation) {
        List<Literal> changes = new ArrayList<>();
        int[] costly = Arrays.stream(allocation.bundle(agent))
                .filter(good -> problem.value(agent, good) < 0)
                .toArray();
        Arrays.stream(literals(agent, costly)).forEach(held -> changes.add(held.not()));
        int[] copies = new int[problem.goodCount()];
        Arrays.stream(allocation.bundle(other)).forEach(good -> copies[good]++);
        IntStream.range(0, copies.length)
                .filter(good -> copies[good] < problem.cap(other, good))
                .forEach(good -> changes.add(base.holdsAtLeast(other, good, copies[good] + 1)));
        model.addBoolOr(changes);
    }

    /** Worth never falls as a bundle grows, so whoever holds a least offending part of this one causes as much envy. */
    private void cutOffBundle(int agent, int other, int[] wanted, long own) {
        int[] best = worth.bestPart(agent, wanted).goods().clone();
        Arrays.sort(best);
        LinearExprBuilder part = LinearExpr.newBuilder().addTerm(base.utilities[agent], -weight(other));
        Literal[] held = literals(other, best);
        for (int k = 0; k < best.length; k++) {
            part.addTerm(held[k], weight(agent) * problem.value(agent, best[k]));
        }
        if (canWeigh) {
            model.addLessOrEqual(part, mostExcused(new Removal(agent, other, other, best, weight(agent))));
        }
        int[] core = wanted;
        for (int k = core.length - 1; k >= 0 && !base.clock.isOver(); k--) {
            core = needed(agent, other, Worth.without(core, k)) > own ? Worth.without(core, k) : core;
        }
        model.addGreaterOrEqual(base.utilities[agent], needed(agent, other, core))
                .onlyEnforceIf(literals(other, core));
    }

    private Literal[] literals(int holder, int[] sortedGoods) {
        Literal[] literals = new Literal[sortedGoods.length];
        for (int k = 0, copy = 0; k < literals.length; k++) {
            copy = k > 0 && sortedGoods[k] == sortedGoods[k - 1] ? copy + 1 : 1;
            literals[k] = base.holdsAtLeast(holder, sortedGoods[k], copy);
        }
        return literals;
    }
}
