package dev.evenhand.internal.front;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.InvalidInputException;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** A process that is run by the shell, talked to in lines, and ended with all that it has started. */
final class Child implements AutoCloseable {
    private static final int LONGEST_LINE = 64 << 20;
    private static final int ERRORS_KEPT = 2_000;
    private static final long MILLIS_TO_END = 300;

    /** It gives the process a group of its own, by which even those that it has orphaned can be ended. */
    private static final Optional<String> SETSID = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(path -> Files.isExecutable(Path.of(path)))
            .findFirst();

    private final Process process;
    private final BufferedReader answers;
    private final StringBuilder errors = new StringBuilder();
    private final Set<ProcessHandle> descendants = new HashSet<>();

    /** One to talk and one to hear the errors. Either may block for good, so neither is the caller's. */
    private final ExecutorService threads = Executors.newFixedThreadPool(2, work -> {
        Thread thread = new Thread(work, "evenhand-program");
        thread.setDaemon(true);
        return thread;
    });

    private final CompletableFuture<Void> hearing;
    private volatile boolean hasAnswered;

    Child(String command) {
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        try {
            process = new ProcessBuilder(
                            windows
                                    ? List.of("cmd", "/c", command)
                                    : Stream.concat(SETSID.stream(), Stream.of("sh", "-c", command))
                                            .toList())
                    .start();
        } catch (IOException e) {
            throw new InvalidInputException("The program could not be started: " + e.getMessage(), e);
        }
        answers = process.inputReader(UTF_8);
        hearing = CompletableFuture.runAsync(this::hearErrors, threads);
    }

    private void hearErrors() {
        char[] buffer = new char[ERRORS_KEPT];
        try (Reader in = process.errorReader(UTF_8)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                keepErrors(new String(buffer, 0, count));
            }
        } catch (IOException closedWithTheProcess) {
            keepErrors("");
        }
    }

    private synchronized void keepErrors(String more) {
        errors.append(more).delete(0, Math.max(0, errors.length() - ERRORS_KEPT));
    }

    /** The end of what it wrote to standard error. */
    synchronized String errors() {
        return errors.toString().strip();
    }

    String answer(String question, Duration patience, Cancellation interrupt) {
        Future<String> answer = threads.submit(() -> exchange(question));
        long asked = System.nanoTime();
        while (true) {
            try {
                return answer.get(MILLIS_TO_END, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                process.descendants().forEach(descendants::add);
                if (interrupt.isCancelled() && hasAnswered) {
                    throw new CancellationException();
                }
                if (interrupt.isCancelled()) {
                    throw new InvalidInputException(
                            "The program had given no answer yet when it was interrupted. It must flush its output after each line.",
                            e);
                }
                if (!process.isAlive() && !isDoneSoon(answer)) {
                    throw ended(interrupt);
                }
                if (Duration.ofNanos(System.nanoTime() - asked).compareTo(patience) > 0 && !answer.isDone()) {
                    throw new InvalidInputException(
                            "The program gave no answer in " + patience.toMillis() / 1000.0
                                    + " s. It must flush its output after each line; if it is only slow, raise --time-limit.",
                            e);
                }
            } catch (ExecutionException e) {
                throw e.getCause() instanceof InvalidInputException refusal ? refusal : ended(interrupt);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    private static boolean isDoneSoon(Future<?> work) {
        try {
            work.get(MILLIS_TO_END, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            return work.isDone();
        }
        return work.isDone();
    }

    private RuntimeException ended(Cancellation interrupt) {
        boolean exited = isDoneSoon(process.onExit());
        // Where it has no group of its own, Ctrl-C ends it too.
        return interrupt.isCancelled()
                ? new CancellationException()
                : new InvalidInputException("The program "
                        + (exited ? "ended with the exit code " + process.exitValue() : "closed its input or output")
                        + " before it answered. It must answer every line until its input ends.");
    }

    private String exchange(String question) throws IOException {
        // A second line for the last instance would pass for the answer to this one.
        if (hasAnswered && answers.ready()) {
            throw new InvalidInputException(
                    "The program printed " + Words.quote(readLine())
                            + " after its answer to the instance before this one. It must print one line for each instance, and anything else to standard error.");
        }
        process.getOutputStream().write((question + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
        String line = readLine();
        hasAnswered = true;
        return line;
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = answers.read(); next != '\n'; next = answers.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            if (line.append((char) next).length() > LONGEST_LINE) {
                throw new InvalidInputException(
                        "The program printed over " + (LONGEST_LINE >> 20) + " MB with no end of line.");
            }
        }
        return line.toString().strip();
    }

    @Override
    public void close() {
        process.descendants().forEach(descendants::add);
        // The end of its input lets it finish by itself.
        isDoneSoon(CompletableFuture.runAsync(this::endInput).thenCompose(unused -> process.onExit()));
        SETSID.ifPresent(unused -> endGroup());
        descendants.forEach(ProcessHandle::destroyForcibly);
        process.toHandle().destroyForcibly();
        isDoneSoon(hearing);
        threads.shutdownNow();
    }

    private void endInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException alreadyEnded) {
            process.toHandle().destroy();
        }
    }

    private void endGroup() {
        try {
            isDoneSoon(new ProcessBuilder("sh", "-c", "kill -s KILL -- -" + process.pid())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit());
        } catch (IOException noShell) {
            process.toHandle().destroyForcibly();
        }
    }
}
