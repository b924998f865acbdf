package dev.evenhand.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.file.AtomicFile;
import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.front.Program;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a plan, or a shard of it, from wherever it last stopped, and merges shards. */
public final class Study {
    public static final String RESULTS = "results.jsonl";

    /** How far ahead of the oldest unfinished instance each thread may work. This bounds the memory. */
    private static final int AHEAD_PER_THREAD = 32;

    /** Told how many instances are done, of how many. */
    @FunctionalInterface
    public interface Listener {
        void done(long done, long total);
    }

    private final StudyPlan plan;
    private final Path folder;
    private final long instances;

    /** A shard or a merge may not revise, as others work in the folder beside it. */
    public Study(StudyPlan plan, Path folder, boolean mayRevise) throws IOException {
        this.plan = plan;
        this.folder = folder;
        instances = plan.claim(folder, mayRevise);
    }

    /** False if it was cancelled before the end. */
    public boolean run(Shard shard, Path file, Listener listener) throws IOException, InterruptedException {
        List<BufferedReader> readers = new ArrayList<>();
        ExecutorService workers = Executors.newFixedThreadPool(plan.options().threads());
        Map<String, Program> programs = new LinkedHashMap<>();
        plan.programs()
                .forEach((name, command) -> programs.put(
                        name,
                        new Program(
                                command,
                                plan.options().timeLimit(),
                                plan.options().cancellation().orElseGet(Cancellation::new))));
        try (Journal journal = new Journal(file, shard, plan.labels());
                Earlier earlier = new Earlier(folder)) {
            Stream.concat(Stream.of(plan.instances()), plan.allocations().values().stream())
                    .map(StudyPlan::open)
                    .forEach(readers::add);
            List<Lines> sources = readers.stream().map(Lines::new).toList();
            Deque<Future<String>> pending = new ArrayDeque<>();
            long read = 0;
            for (long done = journal.done; done < shard.size(instances); done++) {
                while (read < instances
                        && pending.size() < AHEAD_PER_THREAD * plan.options().threads()) {
                    List<Lines.Line> lines = sources.stream().map(Lines::next).toList();
                    if (++read >= shard.after(journal.done) && shard.has(read)) {
                        pending.add(workers.submit(new Trial(
                                plan, read, lines.get(0), lines.subList(1, lines.size()), programs, earlier.of(read))));
                    }
                }
                String lines = await(pending.remove());
                // An answer that was cut short is not the one that an unbroken run would give.
                if (plan.options()
                        .cancellation()
                        .filter(Cancellation::isCancelled)
                        .isPresent()) {
                    return false;
                }
                journal.append(lines);
                listener.done(done + 1, shard.size(instances));
            }
            return true;
        } finally {
            workers.shutdownNow();
            programs.values().forEach(Program::close);
            for (BufferedReader reader : readers) {
                reader.close();
            }
        }
    }

    private static String await(Future<String> trial) throws InterruptedException {
        try {
            return trial.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        }
    }

    /** Joins the shards into the results that one run would have written. */
    public void merge() throws IOException {
        List<Shard> shards = wholeShards();
        List<BufferedReader> readers = new ArrayList<>();
        try (AtomicFile merged = new AtomicFile(folder.resolve(RESULTS))) {
            for (Shard shard : shards) {
                readers.add(Files.newBufferedReader(shard.file(folder)));
            }
            int labels = plan.labels().size();
            for (long line = 0; line < instances * labels; line++) {
                merged.stream()
                        .write((readers.get((int) (line / labels % shards.size()))
                                                .readLine() + "\n")
                                .getBytes(UTF_8));
            }
            merged.commit();
        } finally {
            for (BufferedReader reader : readers) {
                reader.close();
            }
        }
    }

    private List<Shard> wholeShards() throws IOException {
        String complaint =
                "There are no shards in " + Words.printable(folder.toString()) + ". Run them first, with --shard K/N.";
        for (int count : shardCounts()) {
            List<Shard> shards = IntStream.rangeClosed(1, count)
                    .mapToObj(number -> new Shard(number, count))
                    .toList();
            List<String> unfinished = new ArrayList<>();
            for (Shard shard : shards) {
                if (!Journal.isWhole(shard.file(folder), shard, plan.labels(), instances)) {
                    unfinished.add(shard.number() + "/" + count);
                }
            }
            if (unfinished.isEmpty()) {
                return shards;
            }
            complaint = "These shards are not finished: " + Words.list(unfinished)
                    + ". Run them again: each goes on from where it stopped.";
        }
        throw new InvalidInputException(complaint);
    }

    private List<Integer> shardCounts() throws IOException {
        if (!Files.isDirectory(folder.resolve(Shard.FOLDER))) {
            return List.of();
        }
        Pattern name = Pattern.compile("[0-9]+-of-([1-9][0-9]{0,3})\\.jsonl");
        try (Stream<Path> files = Files.list(folder.resolve(Shard.FOLDER))) {
            return files.map(file -> name.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(parts -> Integer.valueOf(parts.group(1)))
                    .distinct()
                    .sorted()
                    .toList();
        }
    }
}
