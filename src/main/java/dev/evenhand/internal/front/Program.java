package dev.evenhand.internal.front;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Algorithm;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The user's algorithm as a process that reads an instance a line and answers each with a line. It is started at the
 * first question, and again only after it has failed. A failure is an {@link InvalidInputException}.
 */
public final class Program implements Algorithm, AutoCloseable {
    private static final int MOST_HANGS_IN_A_ROW = 3;

    /** An allocation, and how long the program took over it. */
    public record Reply(Map<String, List<String>> allocation, Duration time) {}

    private final String command;
    private final Duration patience;
    private final Cancellation interrupt;
    private @Nullable Child child;
    private int hangs;
    private boolean closed;

    /** The patience is for each answer. After an interrupt, a question that gets none ends in a {@link CancellationException}. */
    public Program(String command, Duration patience, Cancellation interrupt) {
        if (command.isBlank()) {
            throw new InvalidInputException("--program: the command is empty. Give one such as 'python3 mine.py'.");
        }
        this.command = command;
        this.patience = patience;
        this.interrupt = interrupt;
    }

    @Override
    public Map<String, List<String>> allocate(Instance instance) {
        return ask(instance).allocation;
    }

    public Reply ask(Instance instance) {
        String question = question(instance);
        synchronized (this) {
            if (closed) {
                throw new CancellationException();
            }
            if (hangs >= MOST_HANGS_IN_A_ROW) {
                throw new InvalidInputException(
                        "The program was not asked, as it had hung " + hangs + " times in a row.");
            }
            Child asked = child != null ? child : new Child(command);
            child = asked;
            long before = System.nanoTime();
            try {
                String line = asked.answer(question, patience, interrupt);
                Reply reply = new Reply(allocation(instance, line), Duration.ofNanos(System.nanoTime() - before));
                hangs = 0;
                return reply;
            } catch (InvalidInputException e) {
                hangs = e.getCause() instanceof TimeoutException ? hangs + 1 : 0;
                child = null;
                asked.close();
                throw new InvalidInputException(
                        e.getMessage() + (asked.errors().isEmpty() ? "" : " Its error output:\n" + asked.errors()), e);
            }
        }
    }

    /** With a row of values for each agent, also where all are the same. */
    private static String question(Instance instance) {
        String json = Documents.of(instance).json();
        if (json.contains("\"values\":[[")) {
            return json;
        }
        Map<String, @Nullable Object> fields =
                new LinkedHashMap<>(Json.parse(json).fields(field -> Objects.requireNonNull(field.value())));
        fields.put("values", Collections.nCopies(instance.agents().size(), fields.get("values")));
        return JsonText.of(fields, false);
    }

    private static Map<String, List<String>> allocation(Instance instance, String line) {
        try {
            return Evenhand.readAllocation(instance, Documents.stream(line), ".json");
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "The program answered " + Words.quote(line) + ", which is no allocation: " + e.getMessage()
                            + " It must print one line for each instance, and anything else to standard error.",
                    e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (child != null) {
            child.close();
        }
    }
}
