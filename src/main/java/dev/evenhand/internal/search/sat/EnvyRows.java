package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Worth;
import dev.evenhand.internal.fairness.WorthFinder;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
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
    private final BitSet[] added;

    EnvyRows(AllocationModel base, Notion notion, boolean eager) {
        this.base = base;
        this.notion = notion;
        model = base.model;
        problem = base.problem;
        worth = WorthFinder.toJudge(problem, base.clock.withOvertime());
        int n = problem.agentCount();
        added = Stream.generate(BitSet::new).limit(n).toArray(BitSet[]::new);
        for (int agent = 0; agent < n && (eager || (long) n * n * problem.goodCount() <= MOST_EAGER_TERMS); agent++) {
            for (int other = 0; other < n; other++) {
                if (other != agent && couldHoldAnyOf(agent, other)) {
                    addPair(agent, other);
                }
            }
        }
    }

    boolean isComplete() {
        return Arrays.stream(added).allMatch(others -> others.cardinality() == added.length - 1);
    }

    /** Then the worth of the other's bundle is a plain sum. */
    private boolean couldHoldAnyOf(int agent, int other) {
        return problem.structure().binding().stream()
                .allMatch(category -> category.max()[agent] >= category.max()[other]);
    }

    private void addPair(int agent, int other) {
        base.clock.abortIfLate();
        added[agent].set(other);
        int[] wanted = worth.wanted(
                agent,
                IntStream.range(0, problem.goodCount())
                        .filter(good -> problem.cap(other, good) > 0)
                        .toArray());
        LinearExprBuilder envy = LinearExpr.newBuilder().addTerm(base.utilities[agent], -1);
        for (int good : wanted) {
            envy.addTerm(base.holds[other][good], problem.value(agent, good));
        }
        Runnable rows = switch (notion) {
            case EF -> () -> model.addLessOrEqual(envy, 0);
            case EF1 -> () -> endWithSomeGood(envy, agent, other, wanted);
            case EFX -> () -> endWithAnyGood(envy, agent, other, wanted);
        };
        rows.run();
    }

    private void endWithSomeGood(LinearExprBuilder envy, int agent, int other, int[] wanted) {
        List<Literal> removals = new ArrayList<>();
        for (int good : wanted) {
            BoolVar removed = model.newBoolVar(base.name("overlooks", agent) + base.name("", other, good));
            model.addImplication(removed, base.holdsAtLeast(other, good, 1));
            envy.addTerm(removed, -problem.value(agent, good));
            removals.add(removed);
        }
        model.addAtMostOne(removals);
        model.addLessOrEqual(envy, 0);
    }

    private void endWithAnyGood(LinearExprBuilder envy, int agent, int other, int[] wanted) {
        model.addLessOrEqual(envy, mostExcused(agent, wanted));
        for (int good : wanted) {
            model.addLessOrEqual(envy, problem.value(agent, good)).onlyEnforceIf(base.holdsAtLeast(other, good, 1));
        }
    }

    /** The most envy of some of these goods that the notion could excuse. */
    private long mostExcused(int agent, int[] goods) {
        return switch (notion) {
            case EF -> 0;
            case EF1, EFX ->
                Arrays.stream(goods)
                        .mapToLong(good -> problem.value(agent, good))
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
                if (other != agent && needed(agent, allocation.bundle(other)) > utilities[agent]) {
                    broken = true;
                    if (!couldHoldAnyOf(agent, other)) {
                        cutOffBundle(agent, other, worth.wanted(agent, allocation.bundle(other)), utilities[agent]);
                    } else if (!added[agent].get(other)) {
                        addPair(agent, other);
                    }
                }
            }
        }
        return broken;
    }

    private long needed(int agent, int[] bundle) {
        return worth.of(agent, bundle, true).under(notion).lower();
    }

    /** Worth never falls as a bundle grows, so whoever holds a least offending part of this one causes as much envy. */
    private void cutOffBundle(int agent, int other, int[] wanted, long own) {
        int[] best = worth.bestPart(agent, wanted).goods().clone();
        Arrays.sort(best);
        LinearExprBuilder part = LinearExpr.newBuilder().addTerm(base.utilities[agent], -1);
        Literal[] held = literals(other, best);
        for (int k = 0; k < best.length; k++) {
            part.addTerm(held[k], problem.value(agent, best[k]));
        }
        model.addLessOrEqual(part, mostExcused(agent, best));
        int[] core = wanted;
        for (int k = core.length - 1; k >= 0 && !base.clock.isOver(); k--) {
            core = needed(agent, Worth.without(core, k)) > own ? Worth.without(core, k) : core;
        }
        model.addGreaterOrEqual(base.utilities[agent], needed(agent, core)).onlyEnforceIf(literals(other, core));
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
