package dev.evenhand.internal.search.local;

import dev.evenhand.internal.algorithm.PickingSequence;
import dev.evenhand.internal.division.Bundle;
import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.division.Exchange;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A feasible allocation that is often, but not always, EF1.
 *
 * <p>It takes any limits and a feasible allocation, and one augmenting path for each pick that is tried. It is round
 * robin in which an agent may pick a good if paths can repair the allocation around the picks made so far.
 */
public final class Picking {
    private final Problem problem;
    private final Division division;
    private final Exchange exchange;
    private final int[] everyone;
    private final int[] picked;
    private final Clock clock;

    private Picking(Problem problem, Allocation feasible, Clock clock) {
        this.problem = problem;
        this.clock = clock;
        division = new Division(problem, feasible, clock);
        exchange = new Exchange(division, clock);
        everyone = IntStream.range(0, problem.agentCount()).toArray();
        picked = new int[problem.goodCount()];
    }

    public static Allocation allocate(Problem problem, Allocation feasible, int[] order, Clock clock) {
        Picking picking = new Picking(problem, feasible, clock);
        int[][] preferences = new int[order.length][];
        for (int agent : order) {
            clock.abortIfLate();
            preferences[agent] = Order.descending(problem.row(agent));
            Arrays.stream(problem.requiredOf(agent)).forEach(good -> picking.pin(agent, good));
        }
        int[] next = new int[order.length];
        // The weighted turns come first. Any picks that limits kept from being made then go round.
        if (!problem.entitlements().areEqual()) {
            for (int agent : PickingSequence.turns(problem, order, (int) problem.units())) {
                picking.takeTurn(agent, preferences[agent], next);
            }
        }
        for (boolean anyPick = true; anyPick; ) {
            anyPick = false;
            for (int agent : order) {
                anyPick |= picking.takeTurn(agent, preferences[agent], next);
            }
        }
        return picking.division.toAllocation();
    }

    private boolean takeTurn(int agent, int[] preferences, int[] next) {
        for (; next[agent] < preferences.length && clock.spend(1); next[agent]++) {
            int good = preferences[next[agent]];
            if ((problem.hasChores() || problem.value(agent, good) > 0) && pick(agent, good)) {
                return true;
            }
        }
        return false;
    }

    private void pin(int agent, int good) {
        exchange.pin(agent, good);
        picked[good]++;
    }

    private boolean pick(int agent, int good) {
        if (picked[good] == problem.copies(good)) {
            return false;
        }
        if (exchange.isLoose(agent, good) || takeFromPool(agent, good)) {
            pin(agent, good);
            return true;
        }
        Bundle bundle = division.bundle(agent);
        clock.spend(bundle.size() / 4);
        for (int out : bundle.canAdd(good) ? new int[] {-1} : bundle.swappableFor(good)) {
            if (!clock.spend(1)) {
                return false;
            }
            if ((out < 0 || exchange.isLoose(agent, out)) && force(agent, good, out)) {
                picked[good]++;
                division.commit();
                return true;
            }
        }
        return false;
    }

    private boolean takeFromPool(int agent, int good) {
        int mark = division.mark();
        boolean isLawful = division.tryGive(agent, good) && division.quotas().areMet();
        if (!isLawful) {
            division.undoTo(mark);
        }
        return isLawful;
    }

    private boolean force(int agent, int good, int out) {
        int giver = division.unplaced(good) > 0
                ? -1
                : Arrays.stream(everyone)
                        .filter(other -> exchange.isLoose(other, good))
                        .findFirst()
                        .orElseThrow();
        int mark = division.mark();
        if (giver >= 0) {
            division.takeBack(giver, good);
        }
        if (out >= 0) {
            division.takeBack(agent, out);
        }
        division.give(agent, good);
        exchange.pin(agent, good);
        boolean repaired = giver < 0 || exchange.fillMins(giver);
        if (repaired && out >= 0 && !problem.leftovers() && division.unplaced(out) > 0) {
            repaired = exchange.place(out, everyone);
        }
        repaired &= division.quotas().areMet();
        if (!repaired) {
            exchange.unpin(agent, good);
            division.undoTo(mark);
        }
        return repaired;
    }
}
