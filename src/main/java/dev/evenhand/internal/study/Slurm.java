package dev.evenhand.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.evenhand.internal.file.AtomicFile;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Submits a study as a job array and a merge that waits for it. */
public final class Slurm {
    /** A job, and its cluster if sbatch named one. */
    public record Job(String id, Optional<String> cluster) {
        @Override
        public String toString() {
            return id + cluster.map(name -> " on " + name).orElse("");
        }
    }

    /** What decides how the launcher starts Java. A job under --export=NONE would not inherit it. */
    private static final List<String> KEPT_VARIABLES = List.of(
            "JAVA_HOME",
            "EVENHAND_JAVA_OPTS",
            "JAVA_TOOL_OPTIONS",
            "JDK_JAVA_OPTIONS",
            "_JAVA_OPTIONS",
            "EVENHAND_CACHE",
            "XDG_CACHE_HOME");

    private static final Pattern ARRAY = Pattern.compile("(?:--arr(?:ay?)?=|-a\\s*)(.*)");
    private static final Pattern CLUSTERS = Pattern.compile("(?:--clusters?=|-M\\s*)(.*)");
    private static final Pattern ANSWER = Pattern.compile("(?m)^([0-9]+)(?:;(\\S+))?$");

    private final Path programs;
    private final Path logs;

    private Slurm(Path programs, Path logs) {
        this.programs = programs;
        this.logs = logs;
    }

    /**
     * Returns the array and the merge.
     *
     * @param command the study's whole command line, with absolute paths
     * @param programs where sbatch and scancel are, or the empty path for the PATH
     */
    public static List<Job> submit(
            List<String> command,
            Map<String, String> environment,
            Path folder,
            int shards,
            List<String> options,
            Path programs)
            throws IOException, InterruptedException {
        List<String> given = joined(options);
        String array = "--array=1-" + shards + throttle(given, shards);
        Slurm slurm = new Slurm(
                programs, Files.createDirectories(folder.resolve("slurm")).toAbsolutePath());
        slurm.writeScripts(command, environment, shards);
        List<String> shared = without(ARRAY, given);
        Job shardJobs = slurm.sbatch(
                List.of("--job-name=evenhand-study", "--output=shard-%a.log"), shared, List.of(array, "shard.sh"));
        // The merge runs even after a failure, so that its log names the shards to run again.
        List<String> last = new ArrayList<>(List.of("--dependency=afterany:" + shardJobs.id, "merge.sh"));
        shardJobs.cluster.ifPresent(name -> last.add(0, "--clusters=" + name));
        try {
            return List.of(
                    shardJobs,
                    slurm.sbatch(
                            List.of("--job-name=evenhand-merge", "--output=merge.log"),
                            shardJobs.cluster.isPresent() ? without(CLUSTERS, shared) : shared,
                            last));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.getMessage() + " " + slurm.withdraw(shardJobs), e);
        }
    }

    /** An option that we must find may have come as two words. */
    private static List<String> joined(List<String> options) {
        List<String> words = new ArrayList<>();
        for (Iterator<String> each = options.iterator(); each.hasNext(); ) {
            String word = each.next();
            boolean takesNext = List.of("--array", "-a", "--clusters", "-M").contains(word) && each.hasNext();
            words.add(takesNext ? word + (word.startsWith("--") ? "=" : "") + each.next() : word);
        }
        return words;
    }

    private static List<String> without(Pattern option, List<String> options) {
        return options.stream().filter(option.asMatchPredicate().negate()).toList();
    }

    private static String throttle(List<String> options, int shards) {
        String throttle = "";
        for (String option : options) {
            Matcher array = ARRAY.matcher(option);
            if (array.matches()) {
                Matcher parts = Pattern.compile("[-0-9,:]*(%[0-9]+)").matcher(array.group(1));
                if (!parts.matches() && !array.group(1).equals("1-" + shards)) {
                    throw new InvalidInputException(
                            "--sbatch: found " + Words.quote(option)
                                    + ", but --slurm sets the array's range. To run few shards at once, give --sbatch=--array=%N.");
                }
                throttle = parts.matches() ? parts.group(1) : "";
            }
        }
        return throttle;
    }

    private void writeScripts(List<String> command, Map<String, String> environment, int shards) throws IOException {
        String start = "#!/bin/sh\n"
                + KEPT_VARIABLES.stream()
                        .filter(environment::containsKey)
                        .map(name -> "export " + name + "=" + quoted(requireNonNull(environment.get(name))) + "\n")
                        .collect(joining())
                + "exec " + command.stream().map(Slurm::quoted).collect(joining(" "));
        AtomicFile.write(logs.resolve("shard.sh"), start + " --shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"\n");
        AtomicFile.write(logs.resolve("merge.sh"), start + " --merge\n");
    }

    private Job sbatch(List<String> defaults, List<String> usersOptions, List<String> last)
            throws InterruptedException {
        Reply reply;
        try {
            reply = run(
                    "sbatch",
                    Stream.of(List.of("--parsable"), defaults, usersOptions, last)
                            .flatMap(List::stream)
                            .toList());
        } catch (IOException e) {
            throw new InvalidInputException(
                    "--slurm: sbatch could not be run. Use a login node of the cluster, or give --shard K/N and --merge to another scheduler.",
                    e);
        }
        Matcher id = ANSWER.matcher(reply.text);
        if (!reply.succeeded || !id.find()) {
            throw new InvalidInputException("--slurm: sbatch refused " + last.get(last.size() - 1) + " ("
                    + reply.text.replace('\n', ' ') + "). Mend the --sbatch options, and run the command again.");
        }
        return new Job(id.group(1), Optional.ofNullable(id.group(2)));
    }

    /** Cancels an array whose merge was refused, as running the command again submits another. Says what became of it. */
    private String withdraw(Job array) throws InterruptedException {
        List<String> words = Stream.concat(
                        array.cluster.map(name -> "--clusters=" + name).stream(), Stream.of(array.id))
                .toList();
        boolean cancelled;
        try {
            cancelled = run("scancel", words).succeeded;
        } catch (IOException e) {
            cancelled = false;
        }
        return "The job array " + array
                + (cancelled
                        ? " was cancelled."
                        : " is still submitted: end it with scancel " + String.join(" ", words) + ".");
    }

    private record Reply(boolean succeeded, String text) {}

    private Reply run(String program, List<String> arguments) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(programs.resolve(program).toString()), arguments.stream())
                                .toList())
                .directory(logs.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        return new Reply(process.waitFor() == 0, text);
    }

    static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
