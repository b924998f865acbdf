package dev.evenhand.internal.rule;

import dev.evenhand.internal.algorithm.SubmodularThird;
import dev.evenhand.internal.fairness.Promise;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.time.Clock;
import java.util.Optional;
import java.util.SplittableRandom;

/** A third of every maximin share. */
final class MmsThirdRule extends DirectRule {
    @Override
    public String description() {
        return "at least a third of everyone's maximin share, found fast";
    }

    @Override
    public Scope scope() {
        return SubmodularThird.SCOPE;
    }

    @Override
    public String needs() {
        return "goods, equal entitlements, disjoint categories with the same max for everyone, and no other limit";
    }

    @Override
    public Promise promise(int agents) {
        return Promise.ofShare(1, 3);
    }

    @Override
    String method() {
        return "submodular-local-search";
    }

    @Override
    Optional<Allocation> allocate(Problem problem, SplittableRandom random, Clock clock) {
        return SubmodularThird.allocate(problem, clock);
    }
}
