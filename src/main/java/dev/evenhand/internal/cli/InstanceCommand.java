package dev.evenhand.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.io.AtomicFile;
import dev.evenhand.internal.io.TextFile;
import dev.evenhand.internal.load.LoadOptions;
import dev.evenhand.internal.load.Loader;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.Failures;
import dev.evenhand.internal.report.Findings;
import dev.evenhand.internal.report.Format;
import dev.evenhand.internal.report.JsonReport;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers for each instance of a file, and may read a second file alongside, line for line. */
abstract class InstanceCommand implements Callable<Integer> {
    private static final Pattern EXTENSION = Pattern.compile(".+\\.(\\p{Alpha}\\p{Alnum}{0,6})");

    /** These promise no format. */
    private static final Set<String> PLAIN_EXTENSIONS = Set.of("txt", "text", "out", "log", "tmp");

    final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "The instance: JSON, CSV, TSV, xlsx or PrefLib; a .jsonl file with one a line; or - for standard input.")
    String file = "";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "${COMPLETION-CANDIDATES} (default: by the name of --output, else text).")
    @Nullable
    Format chosenFormat;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "Write to this file, whole or not at all.")
    @Nullable
    Path output;

    @Option(
            names = {"-q", "--quiet"},
            description = "No progress and no warnings.")
    boolean quiet;

    @Mixin
    SearchFlags search = new SearchFlags();

    @Mixin
    ReadingFlags reading = new ReadingFlags();

    /** Whether the file holds an instance a line. */
    boolean several;

    private boolean progressShown;

    InstanceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Writes the answer for one instance, and returns its exit code. */
    abstract int answer(Problem problem, @Nullable Companion companion, OutputStream out) throws IOException;

    /** The part of the second file that goes with one instance. */
    record Companion(Input input, Input.Item item) {}

    Optional<String> secondFile() {
        return Optional.empty();
    }

    /** Refuses flags that do not go together, before anything is read. */
    void checkFlags() {
        search.options(terminal);
    }

    Format format() {
        return chosenFormat != null
                ? chosenFormat
                : Optional.ofNullable(output).flatMap(Format::ofFile).orElse(Format.TEXT);
    }

    List<String> inputs() {
        return Stream.of(List.of(file), secondFile().stream().toList(), reading.files())
                .flatMap(List::stream)
                .toList();
    }

    Options options() {
        Options options = search.options(terminal);
        return quiet || !terminal.interactive()
                ? options
                : options.withListener(progress -> {
                    if (progress.elapsed().toMillis() > 700) {
                        progressShown = true;
                        terminal.show(progress.elapsed().toSeconds() + " s, " + progress.settled() + " of "
                                + progress.searches() + " settled; " + progress.text());
                    }
                });
    }

    int write(Outcome outcome, OutputStream out) throws IOException {
        if (progressShown) {
            terminal.show("");
        }
        format().write(outcome, several, out);
        return ExitCode.of(outcome.status);
    }

    @Override
    public Integer call() throws IOException {
        checkFlags();
        warnOfMisleadingName();
        if (Collections.frequency(inputs(), "-") > 1) {
            throw new InvalidInputException("More than one file is -. Only one can be standard input.");
        }
        try (Input first = new Input(file, terminal);
                Input second =
                        secondFile().isEmpty() ? null : new Input(secondFile().get(), terminal);
                Output out = new Output(output, inputs(), terminal)) {
            several = first.hasLines && (format().takesSeveral() || !file.equals("-"));
            if (several && !format().takesSeveral()) {
                throw new InvalidInputException("--format " + format() + " holds one instance, and " + file
                        + " holds one a line. Use text or json.");
            }
            return answerAll(first, second, out);
        }
    }

    private void warnOfMisleadingName() {
        Matcher name = EXTENSION.matcher(output == null ? "" : String.valueOf(output.getFileName()));
        if (!quiet
                && name.matches()
                && !Format.ofFile(requireNonNull(output)).equals(Optional.of(format()))
                && !PLAIN_EXTENSIONS.contains(name.group(1).toLowerCase(Locale.ROOT))) {
            terminal.tell("warning: " + output + " is written as " + format() + ", not as " + name.group(1)
                    + ". Name it .txt, .json, .html, .csv or .xlsx to get that format. For a PDF, print the .html.");
        }
    }

    private int answerAll(Input first, @Nullable Input second, Output out) throws IOException {
        LoadOptions loading = reading.options(terminal);
        Iterator<Input.Item> items = first.items();
        Iterator<Input.Item> companions = second == null ? Collections.emptyIterator() : second.items();
        if (!items.hasNext()) {
            throw new InvalidInputException(first.name + ": It is empty. Give one instance a line.");
        }
        int code = ExitCode.ANSWERED;
        boolean written = false;
        do {
            Input.Item item = items.next();
            Companion companion =
                    second != null && companions.hasNext() ? new Companion(second, companions.next()) : null;
            String name = null;
            try {
                loading.warnings = warning -> warn(item, warning);
                Problem problem =
                        TextFile.within(item.place(), () -> Loader.load(item.fileName(), item.bytes(), loading));
                name = problem.name().isEmpty() ? null : problem.name();
                if (second != null && companion == null) {
                    throw new InvalidInputException(second.name + " has nothing for " + item.place()
                            + ". Give a .jsonl file with one line per instance.");
                }
                problem.roundedTo().ifPresent(step -> warn(item, Findings.rounding(step)));
                code = Math.max(code, answer(problem, companion, out.stream));
                written = true;
            } catch (UncheckedIOException e) {
                throw e;
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                code = Math.max(code, Commands.fail(terminal, e));
                if (writesRefusals()) {
                    Format.writeJson(
                            JsonReport.refusal(
                                    name,
                                    e instanceof InvalidInputException ? Status.INVALID : Status.UNKNOWN,
                                    Failures.describe(e)),
                            several,
                            out.stream);
                    written = true;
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
        if (second != null && companions.hasNext()) {
            throw new InvalidInputException(
                    second.name + " has more lines than there are instances. Give one line per instance.");
        }
        return code;
    }

    boolean writesRefusals() {
        return format() == Format.JSON && (several || output == null);
    }

    private void warn(Input.Item item, String warning) {
        if (!quiet) {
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
