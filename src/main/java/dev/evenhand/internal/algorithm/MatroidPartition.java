package dev.evenhand.internal.algorithm;

import dev.evenhand.internal.check.Limits;
import dev.evenhand.internal.check.Obstacle;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Category;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a feasible allocation or a count that rules one out. Complete and polynomial where each agent's upper limits
 * form a matroid and there are no lower ones (Edmonds, 1965); elsewhere it may find neither.
 */
public final class MatroidPartition {
    /** At most one of the two is there. */
    public record Finding(
            @Nullable Allocation allocation, @Nullable Obstacle obstacle) {}

    private MatroidPartition() {}

    public static Finding run(Problem problem, Clock clock) {
        try {
            return search(problem, clock);
        } catch (OutOfTime e) {
            return new Finding(null, null);
        }
    }

    private static Finding search(Problem problem, Clock clock) {
        Optional<Obstacle> plain = plainObstacle(problem, clock);
        if (plain.isPresent()) {
            return new Finding(null, plain.get());
        }
        if (problem.structure().blocks().isPresent()) {
            return new Finding(Blocks.complete(problem, Allocation.emptyBundles(problem.agentCount())), null);
        }
        Division division = new Division(problem, clock);
        Exchange exchange = new Exchange(division, clock);
        int n = problem.agentCount();
        boolean lowerLimitsMet = true;
        for (int agent = 0; agent < n; agent++) {
            for (int good : problem.constraints().required().get(agent).stream().toArray()) {
                lowerLimitsMet &= division.tryGive(agent, good);
                exchange.pin(agent, good);
            }
        }
        for (int agent = 0; agent < n && lowerLimitsMet; agent++) {
            lowerLimitsMet = exchange.fillMins(agent);
        }
        if (!problem.leftovers()) {
            for (int good : Order.descending(problem.row(0))) {
                while (division.unplaced(good) > 0) {
                    if (!clock.spend(n) || !exchange.place(good, division.poorestFirst())) {
                        if (!clock.isLeft()) {
                            return new Finding(null, null);
                        }
                        Obstacle crowding = Obstacle.Crowding.count(problem, exchange.reached(), clock);
                        return new Finding(null, crowding.holds() ? crowding : null);
                    }
                    division.commit();
                }
            }
        }
        Allocation allocation = division.toAllocation();
        return new Finding(
                lowerLimitsMet && Limits.areMet(problem, allocation, clock) == Verdict.YES ? allocation : null, null);
    }

    /** The counts that a person would try first. They cover every infeasible instance of disjoint categories. */
    public static Optional<Obstacle> plainObstacle(Problem problem, Clock clock) {
        int n = problem.agentCount();
        List<Supplier<Obstacle>> suspects = new ArrayList<>();
        int[] claims = new int[problem.goodCount()];
        problem.constraints().required().forEach(list -> list.stream().forEach(good -> claims[good]++));
        for (int good = 0; good < claims.length; good++) {
            if (claims[good] > problem.supply(good)) {
                return Optional.of(Obstacle.Contest.count(problem, good));
            }
            if (!problem.leftovers() && problem.supply(good) < problem.copies(good)) {
                return Optional.of(Obstacle.Crowding.count(problem, new int[] {good}, clock));
            }
        }
        for (int c = 0; c < problem.categories().size(); c++) {
            int index = c;
            Category category = problem.categories().get(c);
            if (!problem.leftovers()
                    && Arrays.stream(category.goods())
                                    .mapToLong(problem::copies)
                                    .sum()
                            > Arrays.stream(category.max()).asLongStream().sum()) {
                suspects.add(() -> Obstacle.Crowding.count(problem, category.goods(), clock));
            }
            if (category.hasMin()) {
                int[] needy = IntStream.range(0, n)
                        .filter(agent -> category.min()[agent] > 0)
                        .toArray();
                suspects.add(() -> Obstacle.Shortage.count(problem, index, needy, clock));
                for (int k = 0; k < (problem.isPersonal() ? needy.length : 1); k++) {
                    int[] alone = {needy[k]};
                    suspects.add(() -> Obstacle.Shortage.count(problem, index, alone, clock));
                }
            }
        }
        return suspects.stream().map(Supplier::get).filter(Obstacle::holds).findFirst();
    }
}
