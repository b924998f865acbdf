package dev.evenhand.internal.search.price;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Raises an incumbent to the optimum of any objective, and proves it.
 *
 * <p>It takes any limits and demands, and exponential time at worst. The objective names the goals of being better, and
 * a {@link Tree} reaches or refutes each in turn. For the worst off it also asks bolder questions, from both sides.
 */
public final class BranchAndPrice {
    public static final String NAME = "branch-and-price";

    /** A bolder question gets at most one in so many of the steps. */
    private static final int STEPS_PER_BOLD_STEP = 3;

    private final Incumbent incumbent;
    private final Objective objective;
    private final Shop shop;
    private final SplittableRandom random;
    private final List<Goal> refuted = new ArrayList<>();
    private final Leaps leaps = new Leaps();
    private @Nullable Tree tree;
    private @Nullable Tree probe;

    /** No ceiling on the worst off below this ratio can be shown without dividing the search. */
    private @Nullable Fraction lowestShowable;

    private boolean wasStopped;

    public BranchAndPrice(Incumbent incumbent, SplittableRandom random) {
        this.incumbent = incumbent;
        this.random = random;
        objective = incumbent.objective();
        shop = new Shop(incumbent.problem(), incumbent.demands().notion() != null, incumbent.clock());
    }

    public static boolean fits(Problem problem) {
        return Shop.fits(problem);
    }

    /** Goes on until the incumbent is exhausted, it is within the gap, or the clock ends. */
    public void run(double gap, Clock clock) {
        if (wasStopped && incumbent.exists() && objective instanceof Objective.Ranked ranked) {
            lowerCeiling(ranked.ranking(), clock.limit(clock.stepsLeft() / STEPS_PER_BOLD_STEP));
        }
        while (!incumbent.isExhausted() && !incumbent.isWithin(gap) && clock.isLeft()) {
            Optional<Goal> goal = firstOpenGoal();
            if (goal.isEmpty()) {
                incumbent.exhaust(NAME);
            } else if (!leap(clock) && pursue(goal.get(), gap, clock) == Tree.End.STOPPED) {
                break;
            }
        }
        wasStopped = true;
    }

    private Optional<Goal> firstOpenGoal() {
        Stream<Goal> goals = incumbent.exists()
                ? objective.better(incumbent.utilities(), incumbent.demands())
                : Stream.of(Goal.of(incumbent.demands()));
        return goals.filter(isOpen()).findFirst();
    }

    private Predicate<Goal> isOpen() {
        List<Goal> impossible = Stream.concat(
                        incumbent.ceiling().stream().flatMap(ceiling -> objective.above(ceiling, incumbent.demands())),
                        refuted.stream())
                .toList();
        return goal -> impossible.stream().noneMatch(goal::implies);
    }

    private Tree.End pursue(Goal goal, double gap, Clock clock) {
        if (tree == null || !tree.turnTo(goal)) {
            tree = plant(goal, tree);
        }
        long tier = incumbent.merit().tier();
        Tree grown = tree;
        // A goal with a score comes last, so all that has more merit and is not ruled out reaches it.
        Runnable report = () -> grown.ceiling(tier).ifPresent(incumbent::bound);
        Tree.End end = tree.run(
                () -> {
                    if (gap > 0) {
                        report.run();
                    }
                    return incumbent.isWithin(gap);
                },
                clock);

        if (end == Tree.End.REFUTED) {
            refuted.add(goal);
            if (incumbent.exists()
                    && objective.above(incumbent.merit(), incumbent.demands()).noneMatch(isOpen())) {
                incumbent.bound(incumbent.merit());
            }
        } else {
            report.run();
        }
        return end;
    }

    /** Tells whether it asked a question. */
    private boolean leap(Clock clock) {
        if (!incumbent.exists() || !(objective instanceof Objective.Ranked ranked)) {
            return false;
        }
        Predicate<Goal> isOpen = isOpen();
        Optional<Ranking.Stage> stage = ranked.ranking()
                .stages(incumbent.utilities(), incumbent.demands())
                .filter(each -> objective instanceof Objective.Maximin || isOpen.test(each.oneGains()))
                .findFirst();
        Optional<Fraction> aim = stage.flatMap(leaps::next);
        if (aim.isEmpty()) {
            return false;
        }
        Goal goal = stage.get().allPass(aim.get());
        Tree.End end = isOpen.test(goal)
                ? plant(goal, tree).run(() -> false, clock.limit(clock.stepsLeft() / STEPS_PER_BOLD_STEP))
                : Tree.End.REFUTED;

        if (end != Tree.End.FOUND) {
            leaps.fellShort(aim.get());
        }
        if (end == Tree.End.REFUTED) {
            refuted.add(goal);
            if (stage.get().below() == 0) {
                incumbent.bound(Merit.of(aim.get()));
            }
        }
        return true;
    }

    /** Halves the interval in which prices alone stop ruling out a ratio for the worst off. */
    private void lowerCeiling(Ranking ranking, Clock clock) {
        while (clock.isLeft() && !incumbent.isExhausted()) {
            Fraction reached = incumbent.merit().figure();
            Fraction low = lowestShowable == null || lowestShowable.compareTo(reached) < 0 ? reached : lowestShowable;
            Fraction high = incumbent.ceiling().map(Merit::figure).orElse(low);
            if (low.compareTo(high) >= 0) {
                probe = null;
                return;
            }
            Fraction ratio = ranking.attainableUpTo(low.halfwayTo(high));
            Goal goal = Goal.of(incumbent.demands()).withFloors(ranking.above(ratio));
            if (probe == null || !probe.turnTo(goal)) {
                probe = plant(goal, probe == null ? tree : probe);
            }
            Tree.End end = probe.run(probe::isRootDone, clock);

            if (end == Tree.End.REFUTED) {
                incumbent.bound(Merit.of(ratio));
            } else if (end == Tree.End.STOPPED && clock.isLeft()) {
                lowestShowable = ranking.attainableAbove(ratio);
            }
        }
    }

    private Tree plant(Goal goal, @Nullable Tree last) {
        Allocation near = incumbent.best().orElseGet(() -> Allocation.empty(shop.problem));
        return Tree.searching(
                goal,
                new Tree.Start(shop, near, last == null ? List.of() : last.offers(), random),
                found -> incumbent.offer(found, NAME) == Incumbent.Reception.KEPT);
    }
}
