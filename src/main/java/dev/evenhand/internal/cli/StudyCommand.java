package dev.evenhand.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.markup.TextTable;
import dev.evenhand.internal.study.Shard;
import dev.evenhand.internal.study.Slurm;
import dev.evenhand.internal.study.Study;
import dev.evenhand.internal.study.StudyPlan;
import dev.evenhand.internal.study.Summary;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code study}. */
@Command(
        name = "study",
        description =
                "Run rules on many instances, certify them all, and sum up. The same command goes on after a break.",
        footer = {
            "%nExamples:",
            "  evenhand study many.jsonl --rules ef1,mms-half,nash --output study",
            "  evenhand study many.jsonl --rules nash --program 'mine=python3 mine.py' --output study",
            "  evenhand study many.jsonl --rules ef1 --output study --slurm 50 --sbatch=--time=30"
        })
final class StudyCommand implements Callable<Integer> {
    private static final int BAR_WIDTH = 30;

    private final Terminal terminal;
    private long shownAt;

    @Parameters(index = "0", paramLabel = "FILE.jsonl", description = "One instance a line.")
    String file = "";

    @Option(names = "--rules", paramLabel = "RULE", split = ",", description = "The rules to run.")
    List<Rule> rules = new ArrayList<>();

    @Option(
            names = "--allocations",
            paramLabel = "NAME=FILE.jsonl",
            description = "Your own algorithm's allocations, one a line, as one more rule. Repeatable.")
    List<String> allocations = new ArrayList<>();

    @Option(
            names = "--program",
            paramLabel = "NAME=COMMAND",
            description =
                    "Your own algorithm as a program that answers a line with a line, as one more rule. Repeatable.")
    List<String> programs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The study's folder.")
    String output = "";

    @Option(
            names = "--slurm",
            paramLabel = "SHARDS",
            description = "Submit a Slurm job array of so many shards, and a merge.")
    @Nullable
    Integer slurm;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Passed on to sbatch, as in --sbatch=--partition=short. Repeatable.")
    List<String> sbatch = new ArrayList<>();

    @Option(names = "--shard", paramLabel = "K/N", description = "Run only the Kth of N shards, counting from 1.")
    @Nullable
    String shard;

    @Option(names = "--merge", description = "Join the finished shards, and sum up.")
    boolean merge;

    @Option(
            names = {"-q", "--quiet"},
            description = "No progress.")
    boolean quiet;

    @Mixin
    SearchFlags search = new SearchFlags();

    StudyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        checkFlags();
        Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
        StudyPlan plan = new StudyPlan(
                Input.path(file),
                rules.stream().distinct().toList(),
                byName("--allocations", allocations, "FILE.jsonl", Input::path),
                byName("--program", programs, "COMMAND", command -> command),
                search.options(terminal));
        Path folder = Input.path(output);
        Study study = new Study(plan, folder, shard == null && !merge);
        if (slurm != null) {
            Map<String, String> environment = new HashMap<>(System.getenv());
            environment.putIfAbsent("JAVA_HOME", System.getProperty("java.home"));
            List<Slurm.Job> jobs =
                    Slurm.submit(commandLine(plan, folder), environment, folder, slurm, sbatch, Path.of(""));
            say("Submitted the job array " + jobs.get(0) + " and the merge " + jobs.get(1) + ". Their logs go to "
                    + Words.printable(folder.resolve("slurm").toString()) + ".\n");
            return ExitCode.ANSWERED;
        }
        if (merge) {
            study.merge();
        } else if (!study.run(
                part, shard == null ? folder.resolve(Study.RESULTS) : part.file(folder), this::showProgress)) {
            terminal.tell("Interrupted. The same command goes on from here.");
            return ExitCode.NO_ANSWER;
        }
        return shard != null ? ExitCode.ANSWERED : sumUp(plan, folder);
    }

    private void checkFlags() {
        if (Stream.of(slurm != null, shard != null, merge)
                        .filter(Boolean::booleanValue)
                        .count()
                > 1) {
            throw new InvalidInputException("--slurm, --shard and --merge are separate steps. Give one of them.");
        }
        if (slurm == null ? !sbatch.isEmpty() : slurm < 1 || slurm > Shard.MOST) {
            throw new InvalidInputException("--slurm: found " + (slurm == null ? "only --sbatch" : slurm)
                    + ". Give a number of shards from 1 to " + Shard.MOST + ".");
        }
        if (!Lines.isNamed(file)) {
            throw new InvalidInputException(Words.printable(file)
                    + ": a study reads a .jsonl file, with one instance a line. Make one with generate.");
        }
    }

    private static <T> Map<String, T> byName(String flag, List<String> texts, String form, Function<String, T> read) {
        Map<String, T> named = new LinkedHashMap<>();
        for (String given : texts) {
            int sign = given.indexOf('=');
            if (sign < 0 || named.put(given.substring(0, sign), read.apply(given.substring(sign + 1))) != null) {
                throw new InvalidInputException(
                        flag + ": found " + Words.quote(given) + ". Give NAME=" + form + ", with each name once.");
            }
        }
        return named;
    }

    private List<String> commandLine(StudyPlan plan, Path folder) {
        String launcher = System.getProperty("evenhand.launcher");
        List<String> words = new ArrayList<>();
        if (launcher != null) {
            words.add(launcher);
        } else {
            words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        }
        words.addAll(List.of(
                "study",
                plan.instances().toAbsolutePath().toString(),
                "--output=" + folder.toAbsolutePath(),
                "--time-limit=" + search.seconds,
                "--seed=" + search.seed,
                "--gap=" + search.gap,
                "--method=" + search.method));
        if (search.prove) {
            words.add("--prove");
        }
        plan.rules().forEach(rule -> words.add("--rules=" + rule));
        plan.allocations().forEach((name, path) -> words.add("--allocations=" + name + "=" + path.toAbsolutePath()));
        plan.programs().forEach((name, command) -> words.add("--program=" + name + "=" + command));
        if (search.threads != null) {
            words.add("--threads=" + search.threads);
        }
        return words;
    }

    private void showProgress(long done, long total) {
        if (!quiet && terminal.interactive() && (done == total || System.nanoTime() - shownAt > 100_000_000)) {
            shownAt = System.nanoTime();
            int filled = (int) (BAR_WIDTH * done / total);
            terminal.show(
                    done == total
                            ? ""
                            : "[" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + done + " of " + total);
        }
    }

    private int sumUp(StudyPlan plan, Path folder) throws IOException {
        Summary summary = Summary.write(plan, folder);
        for (String failure : summary.failures()) {
            say(failure.lines().map(Words::printable).collect(Collectors.joining("\n")) + "\n\n");
        }
        say(TextTable.of(summary.overview()) + "\nSee "
                + Words.printable(folder.resolve(Summary.REPORT).toString()) + ", with " + Summary.TABLE + ", "
                + Summary.ROWS + " and "
                + Study.RESULTS + " beside it.\n");
        int code = ExitCode.ANSWERED;
        for (Status status : Status.values()) {
            if (ExitCode.of(status) != ExitCode.ANSWERED && summary.count(status) > 0) {
                terminal.tell("Results with the status " + status + ": " + summary.count(status)
                        + ". Their messages are in " + Study.RESULTS + ".");
                code = Math.max(code, ExitCode.of(status));
            }
        }
        return code;
    }

    private void say(String text) throws IOException {
        terminal.out().write(text.getBytes(UTF_8));
        terminal.out().flush();
    }
}
