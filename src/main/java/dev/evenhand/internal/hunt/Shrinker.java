package dev.evenhand.internal.hunt;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Hunt;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Makes a find small enough to print: fewer goods, then smaller numbers. A failure must stay a failure. */
final class Shrinker {
    /** So much of the ratio is given up for a smaller instance. */
    private static final double TOLERANCE = 0.002;

    private static final int MOST_TRIES = 6_000;
    private static final int EVERY_TOP_UP_TO = 40;
    private static final double TOP_GROWTH = 1.1;

    private final Hunt hunt;
    private final Examiner examiner;
    private final BooleanSupplier isOver;
    private Find smallest;
    private double worstScore;
    private int tried;

    Shrinker(Hunt hunt, Examiner examiner, Find find, BooleanSupplier isOver) {
        this.hunt = hunt;
        this.examiner = examiner;
        this.isOver = isOver;
        smallest = find;
        worstScore = find.score();
    }

    Find run() {
        try {
            for (boolean smaller = true; smaller; ) {
                smaller = dropGood()
                        || scale(everyone -> true)
                        || rows().anyMatch(agent -> !hunt.hasPoints() && scale(other -> other == agent))
                        || lowerValues();
            }
        } catch (CancellationException stop) {
            return smallest;
        }
        return smallest;
    }

    private IntStream rows() {
        return IntStream.range(
                0, hunt.hasIdenticalValues() ? 0 : smallest.problem().agentCount());
    }

    private boolean takes(Problem smaller) {
        if (tried++ >= MOST_TRIES || isOver.getAsBoolean()) {
            throw new CancellationException();
        }
        if (smallest.failure().isEmpty()
                && examiner.guess(smaller)
                        .filter(guessed -> guessed > worstScore + TOLERANCE)
                        .isPresent()) {
            return false;
        }
        Find find = examiner.examine(smaller);
        if (find.score() > worstScore + TOLERANCE) {
            return false;
        }
        smallest = find;
        worstScore = Math.min(worstScore, find.score());
        // A subject that has crashed is asked nothing more.
        if (find.allocation().isEmpty()) {
            throw new CancellationException();
        }
        return true;
    }

    private boolean dropGood() {
        Problem problem = smallest.problem();
        return problem.goodCount() > 1
                && Variants.isReshapable(problem)
                && IntStream.iterate(problem.goodCount() - 1, good -> good >= 0, good -> good - 1)
                        .filter(good -> !hunt.hasPoints()
                                || IntStream.range(0, problem.agentCount())
                                        .allMatch(agent -> problem.value(agent, good) == 0))
                        .anyMatch(good -> takes(Variants.without(problem, good)));
    }

    private long size(long[] amounts) {
        return hunt.hasPoints()
                ? Arrays.stream(amounts).sum()
                : Arrays.stream(amounts).max().orElse(0);
    }

    /** Scales these agents' values down together, as far as will do. */
    private boolean scale(IntPredicate scaled) {
        Problem problem = smallest.problem();
        long size = IntStream.range(0, problem.agentCount())
                .filter(scaled)
                .mapToLong(agent -> size(Variants.amounts(problem, agent)))
                .max()
                .orElse(0);
        return LongStream.iterate(
                        1,
                        top -> top < size,
                        top -> top < EVERY_TOP_UP_TO ? top + 1 : Math.round((double) top * TOP_GROWTH))
                .anyMatch(top -> takes(Variants.withAmounts(problem, agent -> {
                    long[] amounts = Variants.amounts(problem, agent);
                    return !scaled.test(agent)
                            ? amounts
                            : hunt.hasPoints()
                                    ? Variants.withTotal(amounts, top)
                                    : Arrays.stream(amounts)
                                            .map(amount -> Math.round((double) amount * (double) top / (double) size))
                                            .toArray();
                })));
    }

    private boolean lowerValues() {
        boolean any = false;
        for (int agent = 0;
                agent < (hunt.hasIdenticalValues() ? 1 : smallest.problem().agentCount()) && !hunt.hasPoints();
                agent++) {
            for (int good = 0; good < smallest.problem().goodCount(); good++) {
                any |= lower(agent, good);
            }
        }
        return any;
    }

    /** To 0, to 1, to another of the agent's values, or by a part. */
    private boolean lower(int agent, int good) {
        Problem problem = smallest.problem();
        long[] amounts = Variants.amounts(problem, agent);
        long own = amounts[good];
        return LongStream.concat(LongStream.of(0, 1, own / 2, own - own / 8, own - 1), Arrays.stream(amounts))
                .filter(lower -> lower >= 0 && lower < own)
                .sorted()
                .distinct()
                .anyMatch(lower -> {
                    long[] row = amounts.clone();
                    row[good] = lower;
                    return takes(Variants.withRow(problem, agent, row, hunt.hasIdenticalValues()));
                });
    }
}
