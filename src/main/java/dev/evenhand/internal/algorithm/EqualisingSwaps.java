package dev.evenhand.internal.algorithm;

import dev.evenhand.internal.division.Bundle;
import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.time.Clock;

/**
 * EF1 under a base-orderable matroid, such as a laminar or a transversal one. Under other limits it may get stuck.
 *
 * <p>It takes identical values and limits. While the poorest agent envies a bundle beyond one good, they take a good from
 * it, or swap for a better one. Some step gains 1/m of the excess, so polynomially many of O(m^2) tests each suffice.
 * These are the exchanges in the proof of Theorem 3 of Biswas and Barman.
 */
public final class EqualisingSwaps {
    public static final Scope SCOPE = Scope.of(Scope.Shape.ANY, Feature.CATEGORIES, Feature.MINIMUMS, Feature.MATROID);

    private EqualisingSwaps() {}

    /** Goes as far as it can from a feasible allocation. */
    public static Allocation improve(Problem problem, Allocation start, Clock clock) {
        Division division = new Division(SCOPE.require(problem), start, clock);
        boolean moved = true;
        while (moved && clock.spend(problem.goodCount())) {
            int[] agents = division.poorestFirst();
            moved = false;
            for (int k = agents.length - 1; k > 0 && !moved; k--) {
                moved = step(division, agents[0], agents[k], clock);
            }
            division.commit();
        }
        return division.toAllocation();
    }

    private static boolean step(Division division, int poor, int rich, Clock clock) {
        long[] row = division.problem().row(0);
        Bundle mine = division.bundle(poor);
        Bundle theirs = division.bundle(rich);
        int[] offered = Order.descending(row, theirs.toArray());
        if (offered.length == 0 || theirs.value() - row[offered[0]] <= mine.value()) {
            return false;
        }
        long most = 0;
        int taken = -1;
        int given = -1;
        for (int k = 0; k < offered.length && row[offered[k]] > most && clock.spend(mine.size()); k++) {
            int good = offered[k];
            if (mine.canAdd(good) && theirs.canDrop(good)) {
                most = row[good];
                taken = good;
                given = -1;
            }
            for (int back : mine.swappableFor(good)) {
                if (row[good] - row[back] > most && theirs.canSwap(good, back)) {
                    most = row[good] - row[back];
                    taken = good;
                    given = back;
                }
            }
        }
        if (taken >= 0) {
            division.takeBack(rich, taken);
            if (given >= 0) {
                division.takeBack(poor, given);
                division.give(rich, given);
            }
            division.give(poor, taken);
        }
        return taken >= 0;
    }
}
