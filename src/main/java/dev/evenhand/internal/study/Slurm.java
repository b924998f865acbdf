package dev.evenhand.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.evenhand.internal.io.AtomicFile;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Submits a study as a job array and a merge that waits for it. */
public final class Slurm {
    private Slurm() {}

    /**
     * Returns the ids of the array and of the merge.
     *
     * @param command the study's whole command line, with absolute paths
     */
    public static List<String> submit(List<String> command, Path folder, int shards, List<String> sbatchOptions)
            throws IOException, InterruptedException {
        Path logs = Files.createDirectories(folder.resolve("slurm")).toAbsolutePath();
        String start = "#!/bin/sh\nexec " + command.stream().map(Slurm::quoted).collect(joining(" "));
        AtomicFile.write(logs.resolve("shard.sh"), start + " --shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"\n");
        AtomicFile.write(logs.resolve("merge.sh"), start + " --merge\n");
        String array = sbatch(
                logs,
                List.of("--job-name=evenhand-study", "--output=shard-%a.log"),
                sbatchOptions,
                "--array=1-" + shards,
                "shard.sh");
        // The merge runs even after a failure, so that its log names the shards to run again.
        return List.of(
                array,
                sbatch(
                        logs,
                        List.of("--job-name=evenhand-merge", "--output=merge.log"),
                        sbatchOptions,
                        "--dependency=afterany:" + array,
                        "merge.sh"));
    }

    private static String sbatch(
            Path folder, List<String> defaults, List<String> usersOptions, String essential, String script)
            throws IOException, InterruptedException {
        List<String> words = Stream.of(
                        List.of("sbatch", "--parsable"), defaults, usersOptions, List.of(essential, script))
                .flatMap(List::stream)
                .toList();
        Process process;
        try {
            process = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            throw new InvalidInputException(
                    "--slurm: sbatch could not be run. Use a login node of the cluster, or give --shard K/N and --merge to another scheduler.",
                    e);
        }
        process.getOutputStream().close();
        String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        Matcher id = Pattern.compile("(?m)^([0-9]+)(;.*)?$").matcher(answer);
        if (process.waitFor() != 0 || !id.find()) {
            throw new InvalidInputException("--slurm: sbatch refused " + script + " (" + answer.replace('\n', ' ')
                    + "). Mend the --sbatch options, and run the command again.");
        }
        return id.group(1);
    }

    static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
