package dev.evenhand.internal.search.local;

import dev.evenhand.internal.division.Bundle;
import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.fairness.Envies;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes an allocation with leftovers whole: nobody keeps a copy that they value at 0 unless a limit needs it, and spare
 * copies go to those who want them and have room, the poorest first. Nobody loses, and no notion that held is broken.
 */
public final class TopUp {
    private final Division division;
    private final Problem problem;
    private final Clock clock;
    private final @Nullable Notion notion;
    private final Envies envies;

    /** Per agent, the spare goods that they want, best first, and how many of them are out of the question for good. */
    private final int[][] wishes;

    private final int[] passed;

    private TopUp(Division division, @Nullable Notion notion, Clock clock) {
        this.division = division;
        this.notion = notion;
        this.clock = clock;
        problem = division.problem();
        envies = Envies.toGuide(problem, clock);
        wishes = new int[problem.agentCount()][];
        passed = new int[wishes.length];
    }

    /** Goes as far as the clock allows. */
    public static Allocation apply(Problem problem, Allocation allocation, @Nullable Notion notion, Clock clock) {
        if (!problem.leftovers()) {
            return allocation;
        }
        TopUp topUp = new TopUp(new Division(problem, allocation, clock), notion, clock);
        do {
            topUp.takeBackWorthless();
        } while (topUp.handOut());
        return topUp.division.toAllocation();
    }

    private void takeBackWorthless() {
        for (int agent = 0; agent < wishes.length; agent++) {
            Bundle bundle = division.bundle(agent);
            int[] held = bundle.toArray();
            for (int position = held.length - 1; position >= 0; position--) {
                int good = held[position];
                if (problem.value(agent, good) == 0 && bundle.canDrop(good)) {
                    division.commit();
                    division.takeBack(agent, good);
                    if (!division.quotas().areMet()) {
                        division.undoTo(0);
                    }
                }
            }
        }
    }

    /** Whether anything was given. That may free a worthless copy from the min that it served. */
    private boolean handOut() {
        int[] spare = IntStream.range(0, problem.goodCount())
                .filter(good -> division.unplaced(good) > 0)
                .toArray();
        for (int agent = 0; agent < wishes.length; agent++) {
            long[] row = problem.row(agent);
            wishes[agent] = clock.spend(spare.length)
                    ? Order.descending(
                            row,
                            Arrays.stream(spare).filter(good -> row[good] > 0).toArray())
                    : new int[0];
            passed[agent] = 0;
        }
        boolean any = false;
        for (boolean given = true; given && clock.spend(wishes.length); any |= given) {
            given = false;
            for (int agent : division.poorestFirst()) {
                given |= giveOne(agent);
            }
        }
        return any && problem.structure().hasMin();
    }

    private boolean giveOne(int agent) {
        for (int k = passed[agent]; k < wishes[agent].length && clock.spend(2); k++) {
            int good = wishes[agent][k];
            division.commit();
            if (!division.tryGive(agent, good)) {
                passed[agent] += k == passed[agent] ? 1 : 0;
            } else if (division.quotas().areMet() && (notion == null || isAccepted(agent, good, notion))) {
                return true;
            } else {
                division.undoTo(0);
            }
        }
        return false;
    }

    /** Whether everyone is proved to accept the holder's bundle, now that it has this good too. */
    private boolean isAccepted(int holder, int good, Notion kept) {
        int[] bundle = division.bundle(holder).toArray();
        Arrays.sort(bundle);
        for (int agent = 0; agent < wishes.length; agent++) {
            if (agent != holder && problem.value(agent, good) > 0) {
                long own = division.bundle(agent).value();
                if (!clock.spend(2 + bundle.length / 4)
                        || (envies.enough(agent, holder, problem.value(agent, bundle)) > own
                                && envies.bar(agent, holder, bundle, kept).isAtMost(own) != Verdict.YES)) {
                    return false;
                }
            }
        }
        return true;
    }
}
