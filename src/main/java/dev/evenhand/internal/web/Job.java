package dev.evenhand.internal.web;

import dev.evenhand.internal.front.Documents;
import dev.evenhand.internal.front.Failures;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Progress;
import dev.evenhand.model.Result;
import dev.evenhand.model.Status;
import java.math.BigDecimal;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One piece of work. It ends done whatever happens in it. */
final class Job implements Runnable {
    /** What a job comes to. */
    sealed interface Product {
        Object document();
    }

    /** A result, which can be written in every format. */
    record Solved(Result result) implements Product {
        @Override
        public Object document() {
            return Documents.of(result);
        }
    }

    /** A verification or a failure, which is only JSON. */
    record Written(Object document) implements Product {}

    final String id = UUID.randomUUID().toString();
    final long cells;

    final CompletableFuture<Product> answer = new CompletableFuture<>();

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
            answer.complete(new Written(Failures.result(null, e)));
        }
    }

    void cancel() {
        cancellation.cancel();
        if (waiting.getAndSet(null) != null) {
            answer.complete(
                    new Written(Failures.result(null, Status.UNKNOWN, "The job was cancelled before it began.")));
        }
    }

    Object result() {
        return answer.join().document();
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
