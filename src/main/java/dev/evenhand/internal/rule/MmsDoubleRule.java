package dev.evenhand.internal.rule;

import dev.evenhand.internal.algorithm.BagFilling;
import dev.evenhand.internal.fairness.Promise;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.time.Clock;
import java.util.Optional;
import java.util.SplittableRandom;

/** At most twice every maximin share of chores. */
final class MmsDoubleRule extends DirectRule {
    @Override
    public String description() {
        return "at most twice everyone's maximin share of chores, found fast";
    }

    @Override
    public Scope scope() {
        return BagFilling.CHORES;
    }

    @Override
    public String needs() {
        return "chores, equal entitlements, disjoint categories with the same max for everyone, and no other limit";
    }

    @Override
    public Promise promise(int agents) {
        return Promise.ofShare(2, 1);
    }

    @Override
    String method() {
        return "bag-filling";
    }

    @Override
    Optional<Allocation> allocate(Problem problem, SplittableRandom random, Clock clock) {
        return Optional.of(BagFilling.allocateChores(problem, clock));
    }
}
