package dev.evenhand.internal.search;

import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Options;
import dev.evenhand.model.Progress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs searches on a few threads. The one that has had the least time goes next, so that none starves. */
public final class Scheduler {

    private static final long MILLIS_BETWEEN_REPORTS = 200;

    /** The main searches together count this many times as much as the others together. */
    private static final double MAIN_WEIGHT = 1.5;

    private static final class Entry {
        final Search search;
        double weight = 1;
        long nanos;
        boolean running;
        boolean finished;
        double gap = 1;
        String text = "searching";

        Entry(Search search) {
            this.search = search;
        }
    }

    private final Options options;
    private final Crew crew;
    private final Runnable stop;
    private final long started = System.nanoTime();
    private final Map<Search, Entry> entries = new LinkedHashMap<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** {@code stop} ends the clocks that will be passed in. */
    public Scheduler(Options options, Runnable stop) {
        this.options = options;
        crew = new Crew(options.threads());
        this.stop = stop;
    }

    public Crew crew() {
        return crew;
    }

    public Duration timeSpentOn(Search search) {
        Entry entry = entries.get(search);
        return Duration.ofNanos(entry == null ? 0 : entry.nanos);
    }

    /** Runs until the main searches are finished or the clock is over. Together they get at least half the time. */
    public void run(List<? extends Search> main, List<? extends Search> others, Clock clock) {
        List<Entry> needed = enter(main, Math.max(1, MAIN_WEIGHT * others.size() / Math.max(1, main.size())));
        List<Entry> all =
                Stream.concat(needed.stream(), enter(others, 1).stream()).toList();
        if (needed.isEmpty()) {
            return;
        }
        List<Thread> workers = new ArrayList<>();
        for (int k = 0; k < Math.min(options.threads(), all.size()); k++) {
            crew.tryStart(() -> work(needed, all, clock)).ifPresent(workers::add);
        }
        await(workers);
        Crew.rethrow(failure.get());
    }

    private List<Entry> enter(List<? extends Search> searches, double weight) {
        List<Entry> open = new ArrayList<>();
        for (Search search : searches) {
            Entry entry = entries.computeIfAbsent(search, Entry::new);
            entry.weight = weight;
            entry.finished = search.isFinished();
            if (!entry.finished) {
                open.add(entry);
            }
        }
        return open;
    }

    private void await(List<Thread> workers) {
        boolean interrupted = false;
        for (Thread worker : workers) {
            while (worker.isAlive()) {
                try {
                    worker.join(MILLIS_BETWEEN_REPORTS);
                    if (worker.isAlive() && failure.get() == null) {
                        options.listener().ifPresent(listener -> listener.accept(progress()));
                    }
                } catch (InterruptedException e) {
                    interrupted = true;
                    stop.run();
                } catch (RuntimeException e) {
                    fail(e);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void fail(Throwable thrown) {
        failure.compareAndSet(null, thrown);
        stop.run();
    }

    private void work(List<Entry> needed, List<Entry> all, Clock clock) {
        try {
            for (Entry entry = take(needed, all); entry != null && !clock.isOver(); entry = take(needed, all)) {
                long start = System.nanoTime();
                try {
                    entry.search.advance(clock.part(1));
                } catch (OutOfTime e) {
                    // Its answer so far stands, and no clock of the call would let it go on.
                    return;
                }
                release(entry, System.nanoTime() - start);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        } finally {
            synchronized (this) {
                all.stream().filter(entry -> clock.isOver()).forEach(entry -> entry.running = false);
            }
        }
    }

    private synchronized @Nullable Entry take(List<Entry> needed, List<Entry> all) {
        if (needed.stream().allMatch(entry -> entry.finished)) {
            return null;
        }
        Entry next = all.stream()
                .filter(entry -> !entry.finished && !entry.running)
                .min(Comparator.comparingDouble(entry -> entry.nanos / entry.weight))
                .orElse(null);
        if (next != null) {
            next.running = true;
        }
        return next;
    }

    private synchronized void release(Entry entry, long nanos) {
        entry.nanos += nanos;
        entry.running = false;
        entry.finished = entry.search.isFinished();
        if (options.listener().isPresent() && !entry.finished) {
            entry.gap = entry.search.gap();
            entry.text = entry.search.describe();
        }
    }

    private synchronized Progress progress() {
        List<Entry> open =
                entries.values().stream().filter(entry -> !entry.finished).toList();
        // A search with bounds has more to tell than one with none.
        Optional<Entry> widest = open.stream().max(Comparator.comparingDouble(entry -> entry.gap < 1 ? entry.gap : -1));
        return new Progress(
                Duration.ofNanos(System.nanoTime() - started),
                entries.size() - open.size(),
                entries.size(),
                open.stream().mapToDouble(entry -> entry.gap).sum() / entries.size(),
                widest.map(entry -> entry.text).orElse("checking"));
    }
}
