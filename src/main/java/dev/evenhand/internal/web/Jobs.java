package dev.evenhand.internal.web;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The queue and the kept results, both bounded in number and in size. The oldest results go first. */
final class Jobs implements AutoCloseable {
    static final int MOST_KEPT = 256;

    private static final long BYTES_PER_CELL = 64;

    private final ThreadPoolExecutor workers;
    private final Map<String, Job> known = new LinkedHashMap<>();
    private final long mostCells = Runtime.getRuntime().maxMemory() / BYTES_PER_CELL;

    Jobs(int running, int queued) {
        workers = new ThreadPoolExecutor(running, running, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(queued));
    }

    synchronized void submit(Job job) {
        if (job.cells > mostCells) {
            throw new Refusal(
                    413,
                    "This instance is too large for the server's memory. Use the command line, or give the server more with EVENHAND_JAVA_OPTS=-Xmx8g.");
        }
        Refusal full = new Refusal(429, "The queue is full. Try again in a moment.");
        if (known.values().stream()
                                .filter(other -> !other.answer.isDone())
                                .mapToLong(other -> other.cells)
                                .sum()
                        + job.cells
                > mostCells) {
            throw full;
        }
        try {
            workers.execute(job);
        } catch (RejectedExecutionException e) {
            full.initCause(e);
            throw full;
        }
        known.put(job.id, job);
        long cells = known.values().stream().mapToLong(other -> other.cells).sum();
        for (Iterator<Job> oldest = known.values().iterator();
                oldest.hasNext() && (known.size() > MOST_KEPT || cells > mostCells); ) {
            Job old = oldest.next();
            if (old.answer.isDone() && !old.equals(job)) {
                cells -= old.cells;
                oldest.remove();
            }
        }
    }

    synchronized Job get(String id) {
        Job job = known.get(id);
        if (job == null) {
            throw new Refusal(404, "There is no such job. Only the latest results are kept: submit it again.");
        }
        return job;
    }

    void cancel(Job job) {
        job.cancel();
        workers.remove(job);
    }

    @Override
    public synchronized void close() {
        known.values().forEach(Job::cancel);
        workers.shutdown();
    }
}
