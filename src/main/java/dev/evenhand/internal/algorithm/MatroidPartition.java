package dev.evenhand.internal.algorithm;

import dev.evenhand.internal.check.Limits;
import dev.evenhand.internal.check.Obstacle;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Category;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    public static Finding run(Problem problem, Budget budget) {
        Optional<Obstacle> plain = plainObstacle(problem);
        if (plain.isPresent()) {
            return new Finding(null, plain.get());
        }
        if (problem.structure().blocks().isPresent()) {
            return new Finding(Blocks.complete(problem, Allocation.emptyBundles(problem.agentCount())), null);
        }
        Division division = new Division(problem);
        Exchange exchange = new Exchange(division, budget);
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
                    if (!budget.spend(n) || !exchange.place(good, division.poorestFirst())) {
                        Obstacle crowding = new Obstacle.Crowding(exchange.reached());
                        return new Finding(null, budget.isLeft() && crowding.holds(problem) ? crowding : null);
                    }
                    division.commit();
                }
            }
        }
        Allocation allocation = division.toAllocation();
        return new Finding(lowerLimitsMet && Limits.areMet(problem, allocation) ? allocation : null, null);
    }

    /** The counts that a person would try first. They cover every infeasible instance of disjoint categories. */
    public static Optional<Obstacle> plainObstacle(Problem problem) {
        int n = problem.agentCount();
        List<Obstacle> suspects = new ArrayList<>();
        int[] claims = new int[problem.goodCount()];
        problem.constraints().required().forEach(list -> list.stream().forEach(good -> claims[good]++));
        for (int good = 0; good < claims.length; good++) {
            if (claims[good] > problem.supply(good)) {
                return Optional.of(new Obstacle.Contest(good));
            }
            if (!problem.leftovers() && problem.supply(good) < problem.copies(good)) {
                return Optional.of(new Obstacle.Crowding(new int[] {good}));
            }
        }
        for (int c = 0; c < problem.categories().size(); c++) {
            Category category = problem.categories().get(c);
            if (Arrays.stream(category.goods()).mapToLong(problem::copies).sum()
                    > Arrays.stream(category.max()).asLongStream().sum()) {
                suspects.add(new Obstacle.Crowding(category.goods()));
            }
            if (category.hasMin()) {
                int[] needy = IntStream.range(0, n)
                        .filter(agent -> category.min()[agent] > 0)
                        .toArray();
                suspects.add(new Obstacle.Shortage(c, needy));
                for (int k = 0; k < (problem.isPersonal() ? needy.length : 1); k++) {
                    suspects.add(new Obstacle.Shortage(c, new int[] {needy[k]}));
                }
            }
        }
        return suspects.stream().filter(suspect -> suspect.holds(problem)).findFirst();
    }
}
