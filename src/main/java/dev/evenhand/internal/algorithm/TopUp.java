package dev.evenhand.internal.algorithm;

import dev.evenhand.internal.check.Notion;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Hands out leftovers that someone wants and can take, unless that would break the notion that must hold. */
public final class TopUp {
    private TopUp() {}

    public static Allocation apply(Problem problem, Allocation allocation, @Nullable Notion notion, Budget budget) {
        if (!problem.leftovers()) {
            return allocation;
        }
        Division division = new Division(problem, allocation);
        int[] spare = IntStream.range(0, problem.goodCount())
                .filter(good -> division.unplaced(good) > 0)
                .toArray();
        EnvyTable envy = notion == null || spare.length == 0 ? null : new EnvyTable(division, notion);
        for (boolean given = true; given; ) {
            given = false;
            for (int agent : division.poorestFirst()) {
                given |= budget.spend(spare.length) && giveOne(division, agent, spare, envy);
            }
        }
        return division.toAllocation();
    }

    private static boolean giveOne(Division division, int agent, int[] spare, @Nullable EnvyTable envy) {
        long[] row = division.problem().row(agent);
        int[] takeable = Arrays.stream(spare)
                .filter(good -> row[good] > 0
                        && division.unplaced(good) > 0
                        && division.bundle(agent).canAdd(good))
                .toArray();
        for (int good : Order.descending(row, takeable)) {
            division.commit();
            division.give(agent, good);
            if (envy == null) {
                return true;
            }
            envy.renew(agent);
            if (envy.around(agent, -1) == 0) {
                return true;
            }
            division.undoTo(0);
            envy.restore(agent);
        }
        return false;
    }
}
