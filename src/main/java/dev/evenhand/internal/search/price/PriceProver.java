package dev.evenhand.internal.search.price;

import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.proof.Step;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps that rule out goals which a search has found that nothing reaches.
 *
 * <p>It takes what a {@link Tree} takes, and grows one for each goal in turn. Knowing the answer, it need not look for
 * allocations. If it comes upon one all the same, the search was wrong, and that is an internal error.
 */
public final class PriceProver {
    private final Problem problem;
    private final Allocation near;
    private final Clock call;
    private final SplittableRandom random = new SplittableRandom(0);
    private @Nullable Shop shop;
    private List<Offer> known = List.of();
    private @Nullable Attempt attempt;

    private record Attempt(Tree tree, Transcript transcript) {}

    /** The allocation comes close to the goals, or is empty. They all have the same notion of envy, or none. */
    public PriceProver(Problem problem, Allocation near, Clock call) {
        this.problem = problem;
        this.near = near;
        this.call = call;
    }

    /** Whether more steps would not finish the proof that was last asked for. */
    public boolean hasGivenUp() {
        return !Shop.fits(problem) || (attempt != null && (attempt.transcript.isFull() || attempt.tree.isStuck()));
    }

    /** Goes on where it was, until it has the steps or is told to {@link #drop} the goal. */
    public Optional<List<Step>> prove(Goal goal, Clock clock) {
        if (hasGivenUp()) {
            return Optional.empty();
        }
        Attempt present = attempt == null ? begin(goal) : attempt;
        attempt = present;
        return switch (present.tree.run(present.transcript::isFull, clock)) {
            case STOPPED -> Optional.empty();
            case REFUTED -> Optional.of(present.transcript.steps());
            case FOUND -> throw new IllegalStateException("An allocation reaches what a search had ruled out.");
        };
    }

    public void drop() {
        known = attempt == null ? known : attempt.tree.offers();
        attempt = null;
    }

    private Attempt begin(Goal goal) {
        shop = shop == null ? new Shop(problem, goal.demands().notion() != null, call) : shop;
        Transcript transcript = new Transcript(new Market(shop, goal));
        return new Attempt(
                Tree.proving(
                        transcript,
                        new Tree.Start(shop, near, known, random),
                        found -> goal.isReachedBy(found.utilities(problem), problem.entitlements())
                                && goal.demands().areMetBy(Judgement.of(problem, found, call)) == Verdict.YES),
                transcript);
    }

    /** Whether one set of prices did not suffice for the proof that was last asked for. */
    public boolean hasDivided() {
        return attempt != null && !attempt.transcript.steps().isEmpty();
    }
}
