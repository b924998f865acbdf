package dev.evenhand.internal.hunt;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Hunt;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** One run of annealing from a fresh start. Its course depends only on its number and the seed. */
final class Chain {
    private static final int SHORTEST = 500;
    private static final int LONGEST = 60_000;
    private static final int GROWTH = 100;
    private static final double HOTTEST = 0.03;
    private static final double COLDEST = 0.0003;
    private static final long SEED_SPREAD = 0x9E3779B97F4A7C15L;

    /** How many tries the earlier chains make between them. */
    final long offset;

    private final int number;
    private volatile long tried;
    private volatile @Nullable Find worst;

    private Chain(int number, long offset) {
        this.number = number;
        this.offset = offset;
    }

    static Chain first() {
        return new Chain(0, 0);
    }

    Chain next() {
        return new Chain(number + 1, offset + length());
    }

    /** Short runs come first, so that a slow subject still gets several. */
    private int length() {
        return (int) Math.min(LONGEST, SHORTEST + (long) GROWTH * number);
    }

    long tried() {
        return tried;
    }

    boolean isWhole() {
        return tried == length();
    }

    boolean hasFailed() {
        return worst().flatMap(Find::failure).isPresent();
    }

    Optional<Find> worst() {
        return Optional.ofNullable(worst);
    }

    /** It ends early at a failure. A try that the end overtakes does not count, as the engine may have cut it short. */
    void run(Hunt hunt, LongFunction<Problem> starts, Examiner examiner, long seed, BooleanSupplier isOver) {
        SplittableRandom random = new SplittableRandom(seed * SEED_SPREAD + number).split();
        Problem start = starts.apply(random.nextLong() >>> 1);
        Moves moves = new Moves(hunt, start, random);
        Problem current = moves.first(start);
        double score = Gauge.NO_RATIO;
        for (long step = 0; step < Math.min(length(), hunt.tries() - offset); step++) {
            Problem next = step == 0 ? current : moves.next(current);
            // A stand-in may differ from the subject, so a record counts only once the subject has been asked.
            Optional<Double> guess = examiner.guess(next)
                    .filter(guessed ->
                            worst().filter(record -> guessed >= record.score()).isPresent());
            Optional<Find> find = guess.isPresent() ? Optional.empty() : Optional.of(examiner.examine(next));
            boolean failed = find.flatMap(Find::failure).isPresent();
            if (isOver.getAsBoolean() && !failed && offset + step > 0) {
                return;
            }
            find.ifPresent(found -> worst = worst().orElse(found).orWorse(found));
            tried = step + 1;
            if (failed) {
                return;
            }
            double nextScore = guess.or(() -> find.map(Find::score)).orElseThrow();
            double temperature = HOTTEST * Math.pow(COLDEST / HOTTEST, (double) step / length());
            if (nextScore <= score || random.nextDouble() < Math.exp((score - nextScore) / temperature)) {
                current = next;
                score = nextScore;
            }
        }
    }
}
