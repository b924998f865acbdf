package dev.evenhand.internal.rule;

import dev.evenhand.internal.algorithm.BagFilling;
import dev.evenhand.internal.fairness.Promise;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.time.Clock;
import java.util.Optional;
import java.util.SplittableRandom;

/** More than half of every maximin share. */
final class MmsHalfRule extends DirectRule {
    @Override
    public String description() {
        return "more than half of everyone's maximin share, found fast";
    }

    @Override
    public Scope scope() {
        return BagFilling.SCOPE;
    }

    @Override
    public String needs() {
        return "goods, equal entitlements, disjoint categories with the same max for everyone, and no other limit";
    }

    @Override
    public Promise promise(int agents) {
        return Promise.ofShare(agents, 2L * agents - 1);
    }

    @Override
    String method() {
        return "bag-filling";
    }

    @Override
    Optional<Allocation> allocate(Problem problem, SplittableRandom random, Clock clock) {
        return Optional.of(BagFilling.allocate(problem, clock));
    }
}
