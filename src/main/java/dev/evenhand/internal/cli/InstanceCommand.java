package dev.evenhand.internal.cli;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.file.AtomicFile;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.front.Failures;
import dev.evenhand.internal.front.Format;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** A command that answers for each instance of a file, and may read a second file alongside, line for line. */
abstract class InstanceCommand implements Callable<Integer> {
    final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "The instance: JSON, CSV, TSV, xlsx or PrefLib; a .jsonl file with one a line; or - for standard input.")
    String file = "";

    @Mixin
    OutputFlags output = new OutputFlags();

    @Mixin
    SearchFlags search = new SearchFlags();

    private ReadingFlags reading = new ReadingFlags(Map.of());

    /** Whether the file holds an instance a line. */
    boolean several;

    private boolean progressShown;

    InstanceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Completes the command with what follows from tables. */
    void complete(CommandSpec spec) {
        reading = ReadingFlags.addTo(spec);
    }

    /** Writes the answer for one instance, and returns its exit code. */
    abstract int answer(Instance instance, @Nullable Companion companion, OutputStream out) throws IOException;

    /** The part of the second file that goes with one instance. */
    record Companion(Input input, Input.Item item) {}

    /** Lets a command choose how the second file is matched, given the first instance. */
    void prepare(Companions companions, Supplier<Instance> first) {}

    /** An instance that is read once, however many items go with it. */
    private static final class Reading {
        private final Input.Item item;
        private final ReadOptions options;
        private @Nullable Instance instance;
        private @Nullable InvalidInputException fault;

        Reading(Input.Item item, ReadOptions options) {
            this.item = item;
            this.options = options;
        }

        Instance instance() {
            if (fault != null) {
                throw fault;
            }
            try {
                instance = instance != null
                        ? instance
                        : TextFile.within(item.place(), () -> Evenhand.read(item.bytes(), item.fileName(), options));
                return instance;
            } catch (InvalidInputException e) {
                fault = e;
                throw e;
            }
        }
    }

    Optional<String> secondFile() {
        return Optional.empty();
    }

    /** Refuses flags that do not go together, before anything is read. */
    void checkFlags() {
        search.options(terminal);
    }

    Format format() {
        return output.format(Format.TEXT);
    }

    List<String> inputs() {
        return Stream.of(List.of(file), secondFile().stream().toList(), reading.files())
                .flatMap(List::stream)
                .toList();
    }

    Options options() {
        Options options = search.options(terminal);
        return output.quiet || !terminal.interactive()
                ? options
                : options.withListener(progress -> {
                    if (progress.elapsed().toMillis() > 700) {
                        progressShown = true;
                        terminal.show(progress.elapsed().toSeconds() + " s, " + progress.settled() + " of "
                                + progress.searches() + " settled; " + progress.text());
                    }
                });
    }

    int write(Result result, OutputStream out) throws IOException {
        if (progressShown) {
            terminal.show("");
        }
        result.write(format().written(several), out);
        if (several && format() == Format.TEXT) {
            out.write('\n');
        }
        return ExitCode.of(result.status());
    }

    @Override
    public Integer call() throws IOException {
        checkFlags();
        if (!output.quiet) {
            Output.warnOfMisleadingName(output.path, format(), terminal);
        }
        if (Collections.frequency(inputs(), "-") > 1) {
            throw new InvalidInputException("More than one file is -. Only one can be standard input.");
        }
        try (Input first = new Input(file, terminal);
                Input second =
                        secondFile().isEmpty() ? null : new Input(secondFile().get(), terminal);
                Output out = new Output(output.path, inputs(), terminal)) {
            several = first.hasLines && (format().takesSeveral() || !file.equals("-"));
            if (several && !format().takesSeveral()) {
                throw new InvalidInputException("--format " + format() + " holds one instance, and " + file
                        + " holds one a line. Use text or json.");
            }
            return answerAll(first, second, out);
        }
    }

    private int answerAll(Input first, @Nullable Input second, Output out) throws IOException {
        ReadOptions loading = reading.options(terminal);
        Iterator<Input.Item> items = first.items();
        Companions companions = second == null ? null : new Companions(second);
        if (!items.hasNext()) {
            throw new InvalidInputException(first.name + ": It is empty. Give one instance a line.");
        }
        int code = ExitCode.ANSWERED;
        boolean written = false;
        long number = 0;
        do {
            Input.Item item = items.next();
            Reading read = new Reading(item, loading.withWarnings(text -> warn(item, text)));
            if (++number == 1 && companions != null && several) {
                prepare(companions, read::instance);
            }
            List<Input.Item> own = companions == null ? List.of() : companions.take(number);
            for (int k = 0; k < (companions != null && companions.areByIndex() ? own.size() : 1); k++) {
                String name = null;
                try {
                    Instance instance = read.instance();
                    name = instance.name().isEmpty() ? null : instance.name();
                    if (second != null && own.isEmpty()) {
                        throw new InvalidInputException(second.name + " has nothing for " + item.place()
                                + ". Give a .jsonl file with one line per instance.");
                    }
                    code = Math.max(
                            code,
                            answer(instance, second == null ? null : new Companion(second, own.get(k)), out.stream));
                    written = true;
                } catch (UncheckedIOException e) {
                    throw e;
                } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                    code = Math.max(code, Commands.fail(terminal, e));
                    if (writesRefusals()) {
                        JsonText.write(Failures.result(name, e), !several, out.stream);
                        written = true;
                    }
                }
            }
            out.stream.flush();
        } while (!terminal.interrupt().isCancelled() && items.hasNext());
        if (written) {
            out.commit();
        }
        if (terminal.interrupt().isCancelled() && several) {
            terminal.tell("Interrupted: any later lines have no result.");
            return Math.max(code, ExitCode.NO_ANSWER);
        }
        if (companions != null) {
            companions.refuseRest();
        }
        if (companions != null && companions.areByIndex()) {
            terminal.tell("Checked " + companions.tally(number)
                    + (code == ExitCode.ANSWERED ? ", and all hold." : ", and NOT all pass."));
        }
        return code;
    }

    boolean writesRefusals() {
        return format() == Format.JSON && (several || output.path == null);
    }

    private void warn(Input.Item item, String warning) {
        if (!output.quiet) {
            terminal.tell("warning: " + item.place() + ": " + warning);
        }
    }

    void exportModel(@Nullable Path path, Supplier<String> model) throws IOException {
        if (path != null) {
            if (several && !file.equals("-")) {
                throw new InvalidInputException("--export-model writes one model, and " + file
                        + " holds an instance a line. Give one instance.");
            }
            Output.refuseOverwriting(path, inputs());
            AtomicFile.write(path, model.get());
        }
    }
}
