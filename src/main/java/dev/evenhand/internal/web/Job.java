package dev.evenhand.internal.web;

import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.io.JsonText;
import dev.evenhand.internal.report.Failures;
import dev.evenhand.internal.report.JsonReport;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Progress;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verification;
import java.math.BigDecimal;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One piece of work. It ends done whatever happens in it. */
final class Job implements Runnable {
    final String id = UUID.randomUUID().toString();
    final long cells;
    /** An outcome, a verification, or the document of a failure. */
    final CompletableFuture<Object> answer = new CompletableFuture<>();

    private final Cancellation cancellation = new Cancellation();
    /** Taken by whoever comes first: the worker, or a cancel. */
    private final AtomicReference<@Nullable JobRequest> waiting;

    private volatile @Nullable Progress progress;

    Job(JobRequest request, int bodyBytes) {
        waiting = new AtomicReference<>(request);
        cells = request.cells() + bodyBytes;
    }

    @Override
    public void run() {
        JobRequest request = waiting.getAndSet(null);
        if (request == null) {
            return;
        }
        try {
            answer.complete(request.work()
                    .apply(request.options().withCancellation(cancellation).withListener(latest -> progress = latest)));
        } catch (RuntimeException | Error e) {
            answer.complete(JsonReport.refusal(
                    null, e instanceof InvalidInputException ? Status.INVALID : Status.UNKNOWN, Failures.describe(e)));
        }
    }

    void cancel() {
        cancellation.cancel();
        if (waiting.getAndSet(null) != null) {
            answer.complete(JsonReport.refusal(null, Status.UNKNOWN, "The job was cancelled before it began."));
        }
    }

    Object result() {
        Object done = answer.join();
        return done instanceof Outcome outcome
                ? JsonReport.document(outcome)
                : done instanceof Verification verification ? JsonReport.document(verification) : done;
    }

    Object document() {
        boolean done = answer.isDone();
        Progress latest = progress;
        return JsonText.object(
                "id", id,
                "state", done ? "done" : waiting.get() != null ? "queued" : "running",
                "progress",
                        latest == null || done
                                ? null
                                : JsonText.object(
                                        "seconds",
                                        BigDecimal.valueOf(latest.elapsed().toMillis(), 3),
                                        "settled",
                                        latest.settled(),
                                        "searches",
                                        latest.searches(),
                                        "gap",
                                        latest.gap(),
                                        "text",
                                        latest.text()),
                "result", done ? result() : null);
    }
}
