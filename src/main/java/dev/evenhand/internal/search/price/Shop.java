package dev.evenhand.internal.search.price;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.algorithm.Blocks;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What pricing knows of an instance, whatever the goal. For one thread. */
final class Shop {
    /** A bundle is built one copy at a time, so the copies that one agent may hold must be few enough to list. */
    private static final long MOST_UNITS_BEYOND_GOODS = 4_000;

    /** Each costs about twenty bytes. */
    private static final long MOST_VALUES = 4_000_000;

    final Problem problem;
    final Clock clock;

    /** Whether goods may stay out of all bundles, so that no price is negative. */
    final boolean freeDisposal;

    /** Equal for goods that the limits on a bundle cannot tell apart: the first of them. */
    final int[] kind;

    /** Room for the weights of whichever pricer is at work. */
    final long[] weights;

    private final int[] firstAlike;
    private final @Nullable Pricer[] pricers;

    /** Under disjoint categories spare goods always find room, and that harms nobody unless envy counts. */
    Shop(Problem problem, boolean envyCounts, Clock clock) {
        this.problem = problem;
        this.clock = clock;
        freeDisposal = problem.leftovers()
                || (problem.structure().blocks().isPresent() && !envyCounts && !problem.hasChores());
        weights = new long[problem.goodCount()];
        kind = new int[problem.goodCount()];
        Map<Object, Integer> first = new HashMap<>();
        Arrays.setAll(
                kind,
                good -> problem.isInMatroid(good)
                        ? good
                        : first.computeIfAbsent(
                                List.of(
                                        problem.limits().categories().keyOfGood(good),
                                        problem.limits().budgets().keyOfGood(good)),
                                key -> good));
        firstAlike = problem.firstAlike();
        pricers = new Pricer[firstAlike.length];
    }

    static boolean fits(Problem problem) {
        return problem.size() <= MOST_VALUES
                && IntStream.range(0, problem.goodCount())
                                .mapToLong(good -> problem.cap(good) - 1)
                                .sum()
                        <= MOST_UNITS_BEYOND_GOODS;
    }

    int firstAlike(int agent) {
        return firstAlike[agent];
    }

    Pricer pricer(int agent) {
        Pricer known = pricers[firstAlike[agent]];
        if (known == null) {
            known = new Pricer(this, agent);
            pricers[firstAlike[agent]] = known;
        }
        return known;
    }

    /** The bundles as an allocation, with what they leave out placed if it must be and can be. */
    Allocation completed(IntArrayList[] bundles) {
        Allocation allocation = Allocation.of(bundles);
        if (!freeDisposal || problem.leftovers()) {
            return allocation;
        }
        Problem loose =
                problem.with(problem.limits().with(problem.limits().supply().withLeftovers()));
        return allocation.isFeasible(loose, clock) == Verdict.YES ? Blocks.complete(problem, bundles) : allocation;
    }
}
