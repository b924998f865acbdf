package dev.evenhand.internal.engine;

import dev.evenhand.internal.check.kernel.Kernel;
import dev.evenhand.internal.check.kernel.Ruling;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.internal.proof.Proof;
import dev.evenhand.internal.proof.Step;
import dev.evenhand.internal.proof.Subject;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.search.flow.Flows;
import dev.evenhand.internal.search.price.PriceProver;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Proves some claims about one subject, in turn. Each round tries the kernel's own exhaustion, which makes the shortest
 * proof, and then prices. Nothing counts until the kernel has passed it.
 */
final class ProofSearch implements Search {
    private static final long FIRST_ROUND = 100_000;
    private static final long STEPS_PER_VALUE = 200;

    /** The method that suits a claim better gets this many times the steps of the other. */
    private static final int FAVOUR = 6;

    /** With a score to bound, exhaustion seldom ends if it has not by then. */
    private static final long MOST_STEPS_TO_EXHAUST_A_SCORE = 200_000;

    private final Problem instance;
    private final Obligation task;
    private final boolean keepsTree;
    private final Clock call;
    private final List<Proof> proofs = new ArrayList<>();
    private @Nullable PriceProver prices;
    private long steps;
    private boolean hasTriedFlow;
    private boolean hasGivenUp;

    /** If it may not keep its tree between rounds, for lack of memory, it grows it again. */
    ProofSearch(Problem instance, Obligation task, boolean keepsTree, Clock call) {
        this.instance = instance;
        this.task = task;
        this.keepsTree = keepsTree;
        this.call = call;
        steps = FIRST_ROUND + STEPS_PER_VALUE * instance.size();
    }

    List<Proof> proofs() {
        return proofs;
    }

    @Override
    public boolean isFinished() {
        return hasGivenUp || proofs.size() == task.claims().size();
    }

    @Override
    public void advance(Clock clock) {
        Claim claim = task.claims().get(proofs.size());
        Problem subject = claim.subject().within(instance);
        PriceProver prover = prices != null
                ? prices
                : new PriceProver(subject, task.near().orElseGet(() -> Allocation.empty(subject)), call);
        prices = keepsTree ? prover : null;
        // Among agents who are all alike, splits do little for the prices, and exhaustion passes over mirror images.
        boolean favoursExhaustion = claim.subject() instanceof Subject.Share && prover.hasDivided();
        long toExhaust = claim.goal().target().total() != Goal.Total.NONE
                ? Math.min(steps, MOST_STEPS_TO_EXHAUST_A_SCORE)
                : favoursExhaustion ? FAVOUR * steps : steps;
        Proof exhaustion = new Proof(claim, List.of(new Step.Exhaust()));
        if (passes(exhaustion, clock.limit(toExhaust))) {
            keep(exhaustion, prover);
            return;
        }
        Optional<Proof> found = byFlow(subject, claim.goal(), clock)
                .or(() -> prover.prove(claim.goal(), clock.limit(favoursExhaustion ? steps : FAVOUR * steps)))
                .map(written -> new Proof(claim, List.copyOf(written)));
        if (found.isPresent() && passes(found.get(), clock)) {
            keep(found.get(), prover);
        } else {
            hasGivenUp = found.isPresent() || prover.hasGivenUp();
            steps = Search.doubled(steps);
        }
    }

    private Optional<List<Step>> byFlow(Problem subject, Goal goal, Clock clock) {
        boolean isFirst = !hasTriedFlow;
        hasTriedFlow = true;
        return isFirst ? Flows.ruleOut(subject, goal, task.near(), clock).map(List::of) : Optional.empty();
    }

    private void keep(Proof proof, PriceProver prover) {
        proofs.add(proof);
        prover.drop();
    }

    private boolean passes(Proof proof, Clock clock) {
        Ruling ruling = Kernel.check(instance, proof, clock);
        if (ruling.verdict() == Verdict.NO) {
            throw new IllegalStateException("The kernel rejected the proof of " + task.title() + ": step "
                    + ruling.step() + " " + ruling.reason() + ".");
        }
        return ruling.verdict() == Verdict.YES;
    }

    @Override
    public double gap() {
        return 1;
    }

    @Override
    public String describe() {
        return "proving " + task.title();
    }
}
