package dev.evenhand.internal.hunt;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.search.Crew;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Hunt;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Progress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * Runs chains on all threads, shrinks the worst find, and has it certified. The tries are numbered through the chains in
 * order, and only an unbroken run of them from the first counts. So neither the threads nor the clock change what so many
 * tries find.
 */
public final class Hunter {
    private static final double SEARCH_PART = 0.9;
    private static final Duration LEAST_TO_SHRINK = Duration.ofSeconds(2);
    private static final Duration LEAST_TO_CERTIFY = Duration.ofSeconds(5);
    private static final long MILLIS_BETWEEN_REPORTS = 200;

    /** What a hunt comes to. */
    public record Catch(Problem problem, Optional<Outcome> outcome, Optional<String> failure, long tried) {}

    private final Hunt hunt;
    private final LongFunction<Problem> starts;
    private final Subject subject;
    private final Options options;
    private final long started = System.nanoTime();
    private final Cancellation over = new Cancellation();

    /** The chains that are begun and not yet counted, in order. */
    private final Deque<Chain> open = new ArrayDeque<>();

    private Chain next = Chain.first();
    private Optional<Find> worstCounted = Optional.empty();
    private long counted;

    public Hunter(Hunt hunt, LongFunction<Problem> starts, Subject subject, Options options) {
        this.hunt = hunt;
        this.subject = subject;
        this.options = options;
        this.starts = seed -> checked(starts.apply(seed));
    }

    private Problem checked(Problem start) {
        subject.check(start);
        if (start.hasChores() && hunt.measure() == Hunt.Measure.NASH) {
            throw new InvalidInputException("Chores have no Nash welfare. Measure them by their MMS ratio.");
        }
        if (start.goodCount() == 0) {
            throw new InvalidInputException("A hunt needs goods to change the values of. Give 1 or more.");
        }
        return start;
    }

    public Catch run() {
        search();
        Optional<Chain> failed = open.stream().filter(Chain::hasFailed).findFirst();
        Find worst = failed.flatMap(Chain::worst)
                .or(this::worstSoFar)
                .orElseThrow(() -> new InvalidInputException("The hunt was stopped before its first try."));
        long tried = failed.or(() -> Optional.ofNullable(open.peek()))
                .map(chain -> chain.offset + chain.tried())
                .orElse(counted);
        Duration end = elapsed().plus(isCancelled() ? LEAST_TO_SHRINK : leftOr(LEAST_TO_SHRINK));
        Find small = worst.allocation().isEmpty() || worst.score() == Gauge.NO_RATIO
                ? worst
                : new Shrinker(
                                hunt,
                                examiner(new Cancellation(), end.minus(elapsed())),
                                worst,
                                () -> elapsed().compareTo(end) > 0)
                        .run();
        Options certifying = options.withCancellation(new Cancellation())
                .withListener(progress -> {})
                .withTimeLimit(isCancelled() ? LEAST_TO_CERTIFY : leftOr(LEAST_TO_CERTIFY));
        return new Catch(
                small.problem(),
                small.allocation().map(allocation -> subject.certify(small.problem(), allocation, certifying)),
                small.failure(),
                tried);
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    private Duration leftOr(Duration least) {
        return Collections.max(List.of(least, options.timeLimit().minus(elapsed())));
    }

    private boolean isCancelled() {
        return options.cancellation().filter(Cancellation::isCancelled).isPresent()
                || Thread.currentThread().isInterrupted();
    }

    private Examiner examiner(Cancellation stop, Duration longest) {
        return new Examiner(
                subject,
                hunt.measure(),
                options.withThreads(1)
                        .withCertify(false)
                        .withProve(false)
                        .withListener(progress -> {})
                        .withCancellation(stop)
                        .withTimeLimit(longest));
    }

    private void search() {
        ExecutorService workers = Executors.newFixedThreadPool(options.threads());
        try {
            CompletableFuture<?> all =
                    CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(this::work, workers))
                            .limit(options.threads())
                            .toArray(CompletableFuture<?>[]::new));
            while (!isDone(all)) {
                if (isCancelled()
                        || elapsed().toMillis()
                                >= SEARCH_PART * (double) options.timeLimit().toMillis()) {
                    over.cancel();
                }
                options.listener().ifPresent(listener -> listener.accept(progress()));
            }
        } finally {
            over.cancel();
            workers.shutdown();
        }
    }

    private static boolean isDone(CompletableFuture<?> work) {
        try {
            return work.thenApply(unused -> true)
                    .completeOnTimeout(false, MILLIS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS)
                    .join();
        } catch (CompletionException e) {
            Crew.rethrow(e.getCause());
            throw e;
        }
    }

    private void work() {
        Examiner examiner = examiner(over, leftOr(LEAST_TO_SHRINK));
        boolean ranOut = false;
        try {
            for (Optional<Chain> chain = take(); chain.isPresent(); chain = take()) {
                chain.get().run(hunt, starts, examiner, options.seed(), over::isCancelled);
                if (chain.get().hasFailed()) {
                    return;
                }
            }
            ranOut = true;
        } catch (CancellationException stop) {
            over.cancel();
        } finally {
            if (!ranOut) {
                over.cancel();
            }
        }
    }

    private synchronized Optional<Chain> take() {
        while (!open.isEmpty() && open.getFirst().isWhole() && !open.getFirst().hasFailed()) {
            worstCounted = worstSoFar();
            counted = open.getFirst().offset + open.removeFirst().tried();
        }
        if (next.offset >= hunt.tries() || (over.isCancelled() && next.offset > 0)) {
            return Optional.empty();
        }
        open.add(next);
        next = next.next();
        return Optional.of(open.getLast());
    }

    private synchronized Optional<Find> worstSoFar() {
        return Stream.concat(
                        worstCounted.stream(), Stream.ofNullable(open.peek()).flatMap(chain -> chain.worst().stream()))
                .reduce(Find::orWorse);
    }

    private synchronized Progress progress() {
        long tried = counted + open.stream().mapToLong(Chain::tried).sum();
        String worst = worstSoFar()
                .filter(find -> Double.isFinite(find.score()))
                .map(find -> String.format(Locale.ROOT, ", the worst ratio %.4f", Math.abs(find.score())))
                .orElse("");
        return new Progress(elapsed(), 0, 1, 1, tried + " tried" + worst);
    }
}
