package dev.evenhand.internal.search.local;

import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.fairness.Envies;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Improves an incumbent by {@link Chains} and {@link Annealing}, and proves nothing. It takes any limits and demands. */
public final class LocalSearch {
    private static final String NAME = "local-search";

    /** Per unit of an unmet floor, and as much again for being unmet at all. No gain in any guide makes up for it. */
    private static final double PENALTY = 100;

    /** Chains run again with one guide while the worst off gain, which moves the guide, or while somebody is envious. */
    private static final int MOST_RUNS = 12;

    private final Incumbent incumbent;
    private final Problem problem;
    private final List<Function<long[], Guide>> guides;
    private final Predicate<long[]> isAcceptable;
    private final SplittableRandom random;
    private int @Nullable [][] reach;

    /** The last allocation in which chains found nothing more. */
    private @Nullable Allocation rested;

    private LocalSearch(
            Incumbent incumbent,
            List<Function<long[], Guide>> guides,
            Predicate<long[]> isAcceptable,
            SplittableRandom random) {
        this.incumbent = incumbent;
        this.guides = guides;
        this.isAcceptable = isAcceptable;
        this.random = random;
        problem = incumbent.problem();
    }

    public static LocalSearch of(Incumbent incumbent, SplittableRandom random) {
        return new LocalSearch(
                incumbent, Guides.of(incumbent.problem(), incumbent.objective()), utilities -> true, random);
    }

    /**
     * For an incumbent by this ranking, among allocations with no lower a sum than its best has.
     *
     * @param tied for each agent the goods that they hold in any such allocation, if that is known
     */
    public static LocalSearch keepingSum(
            Incumbent incumbent, Ranking ranking, Optional<int[][]> tied, SplittableRandom random) {
        long sum = Arrays.stream(incumbent.utilities()).sum();
        LocalSearch search = new LocalSearch(
                incumbent,
                Guides.sumThenBalance(ranking),
                utilities -> Arrays.stream(utilities).sum() >= sum,
                random);
        search.reach = tied.orElse(null);
        return search;
    }

    /** A good of no value is worth taking only if it must be placed, or fills a minimum. */
    private int[][] reach() {
        if (reach == null) {
            int[] all = IntStream.range(0, problem.goodCount()).toArray();
            boolean takesAll = !problem.leftovers() || problem.structure().hasMin();
            reach = IntStream.range(0, problem.agentCount())
                    .mapToObj(agent -> takesAll
                            ? all
                            : Arrays.stream(all)
                                    .filter(good -> problem.value(agent, good) > 0)
                                    .toArray())
                    .toArray(int[][]::new);
        }
        return reach;
    }

    /** The start is feasible but for the quotas, and need not meet the demands. */
    public void run(Allocation start, Clock clock) {
        Allocation from = start;
        if (!start.equals(rested) && Chains.stepsToList(problem, reach(), start) <= clock.stepsLeft()) {
            chain(start, clock);
            from = incumbent.best().orElse(start);
            rested = clock.isLeft() ? from : rested;
        }
        // After chains, only a search that can try each pair of copies has a chance.
        if (!from.equals(rested) || (double) problem.units() * problem.units() <= clock.stepsLeft()) {
            anneal(from, clock);
        }
    }

    public void anneal(Allocation from, Clock clock) {
        if (!incumbent.isSettled() && clock.isLeft()) {
            Guide guide = guides.get(0).apply(from.utilities(problem));
            new Annealing(problem, from, guide, incumbent.demands(), random, clock)
                    .run(clock.stepsLeft(), incumbent.objective() instanceof Objective.Any, clock)
                    .ifPresent(this::offer);
        }
    }

    /** Chains know nothing of envy. So whoever is envious gets the value that would end it as a floor, and they run again. */
    public void chain(Allocation start, Clock clock) {
        Division division = new Division(problem, start, clock);
        long[] floors = incumbent.demands().floors().clone();
        Allocation current = start;
        for (Function<long[], Guide> next : guides) {
            boolean goesOn = true;
            for (int round = 0; goesOn && round < MOST_RUNS && !incumbent.isSettled() && clock.isLeft(); round++) {
                new Chains(division, reach(), withFloors(next.apply(current.utilities(problem)), floors), random, clock)
                        .run();
                current = division.toAllocation();
                clock.spend(problem.agentCount() + problem.units());
                Merit before = incumbent.merit();
                goesOn = offer(current)
                        ? guides.size() > 1 && incumbent.merit().compareTo(before) > 0
                        : incumbent.wouldImprove(current.utilities(problem)) && raiseByEnvy(floors, current, clock);
            }
        }
    }

    private boolean offer(Allocation allocation) {
        return isAcceptable.test(allocation.utilities(problem))
                && incumbent.offer(allocation, NAME) == Incumbent.Reception.KEPT;
    }

    private static Guide withFloors(Guide guide, long[] floors) {
        return (agent, utility) -> guide.of(agent, utility)
                - (utility >= floors[agent]
                        ? 0
                        : PENALTY * (1 + (double) (floors[agent] - utility) / Math.max(1, Math.abs(floors[agent]))));
    }

    /** Whether any floor rose. */
    private boolean raiseByEnvy(long[] floors, Allocation allocation, Clock clock) {
        Notion notion = incumbent.demands().notion();
        long[] before = floors.clone();
        long[] utilities = allocation.utilities(problem);
        Envies envies = Envies.toGuide(problem, clock);
        for (int agent = 0; notion != null && agent < floors.length && clock.spend(floors.length); agent++) {
            for (int holder = 0; holder < floors.length; holder++) {
                if (envies.enough(allocation, agent, holder) > utilities[agent]) {
                    long needed = envies.between(allocation, agent, holder, true)
                            .needs()
                            .under(notion)
                            .upper();
                    floors[agent] = needed > utilities[agent] ? Math.max(floors[agent], needed) : floors[agent];
                }
            }
        }
        return !Arrays.equals(floors, before);
    }
}
