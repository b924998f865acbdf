package dev.evenhand.internal.search.local;

import dev.evenhand.internal.division.Bundle;
import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.division.QuotaCounts;
import dev.evenhand.internal.problem.Problem;
import java.util.SplittableRandom;

/** A small change: the taker gets one good, gives up one, or both, with the giver or else with the pool. */
record Trade(int taker, int giver, int in, int out) {
    static final int POOL = -1;
    static final int NOTHING = -1;

    /** The pool is drawn about once for so many agents. */
    private static final int AGENTS_PER_POOL_DRAW = 4;

    /** One in so many trades with the pool only gives a good up. */
    private static final int POOL_TRADES_PER_DROP = 8;

    /** A bundle's goods are given in return about so many times as often as nothing is. */
    private static final int SWAPS_PER_GIFT = 4;

    /** A random trade, which may be no change at all or may break a limit. */
    static Trade draw(Division division, SplittableRandom random) {
        Problem problem = division.problem();
        int n = problem.agentCount();
        int taker = random.nextInt(n);
        int giver = random.nextInt(n + (problem.leftovers() ? 1 + n / AGENTS_PER_POOL_DRAW : 0));
        int in;
        boolean isPossible;
        if (giver >= n) {
            giver = POOL;
            in = random.nextInt(POOL_TRADES_PER_DROP) == 0 ? NOTHING : random.nextInt(problem.goodCount());
            isPossible = in == NOTHING || division.unplaced(in) > 0;
        } else {
            Bundle theirs = division.bundle(giver);
            isPossible = giver != taker && theirs.size() > 0;
            in = isPossible ? theirs.get(random.nextInt(theirs.size())) : NOTHING;
        }
        Bundle mine = division.bundle(taker);
        int position = isPossible ? random.nextInt(mine.size() + 1 + mine.size() / SWAPS_PER_GIFT) : 0;
        int out = !isPossible ? in : position < mine.size() ? mine.get(position) : NOTHING;
        return new Trade(taker, giver, in, out);
    }

    boolean changesNothing() {
        return in == out;
    }

    boolean hasGiver() {
        return giver != POOL;
    }

    /** What the taker's bundle is worth to them afterwards. */
    long takerValue(Division division) {
        return valueAfter(division, taker, out, in);
    }

    long giverValue(Division division) {
        return valueAfter(division, giver, in, out);
    }

    private static long valueAfter(Division division, int agent, int lost, int gained) {
        long[] row = division.problem().row(agent);
        return division.bundle(agent).value()
                + (gained == NOTHING ? 0 : row[gained])
                - (lost == NOTHING ? 0 : row[lost]);
    }

    boolean keepsLimits(Division division) {
        return allows(division.bundle(taker), out, in) && (giver == POOL || allows(division.bundle(giver), in, out));
    }

    /** By how many more copies it would break the quotas. */
    long quotaChange(Division division) {
        QuotaCounts quotas = division.quotas();
        long before = quotas.fault();
        count(quotas, 1);
        long after = quotas.fault();
        count(quotas, -1);
        return after - before;
    }

    private void count(QuotaCounts quotas, int sign) {
        move(quotas, in, sign);
        move(quotas, out, -sign);
    }

    private void move(QuotaCounts quotas, int good, int toTaker) {
        if (good != NOTHING) {
            quotas.count(taker, good, toTaker);
            if (giver != POOL) {
                quotas.count(giver, good, -toTaker);
            }
        }
    }

    private static boolean allows(Bundle bundle, int lost, int gained) {
        return lost == NOTHING
                ? bundle.canAdd(gained)
                : gained == NOTHING ? bundle.canDrop(lost) : bundle.canSwap(lost, gained);
    }

    void make(Division division) {
        if (out != NOTHING) {
            division.takeBack(taker, out);
        }
        if (giver != POOL) {
            division.takeBack(giver, in);
            if (out != NOTHING) {
                division.give(giver, out);
            }
        }
        if (in != NOTHING) {
            division.give(taker, in);
        }
    }
}
