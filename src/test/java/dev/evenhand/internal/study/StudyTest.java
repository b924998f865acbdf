package dev.evenhand.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.cli.Commands;
import dev.evenhand.internal.cli.Terminal;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Interval;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    @TempDir
    Path folder;

    private Path instances;
    private final StringWriter errors = new StringWriter();

    private int run(Object... words) {
        return Commands.run(
                new Terminal(
                        InputStream.nullInputStream(),
                        new ByteArrayOutputStream(),
                        new PrintWriter(errors, true),
                        false,
                        new Cancellation()),
                Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
    }

    private int study(String name, Object... more) {
        return run(Stream.concat(
                        Stream.of("study", instances, "--rules", "ef1,mms-half,nash", "--output", folder.resolve(name)),
                        Arrays.stream(more))
                .toArray());
    }

    private String results(String name) throws IOException {
        return Files.readString(folder.resolve(name).resolve(Study.RESULTS)).replaceAll("\"seconds\":[0-9.]+", "");
    }

    @BeforeEach
    void generate() {
        instances = folder.resolve("many.jsonl");
        assertThat(run("generate", "--agents", "2..4", "--goods", "5..9", "--count", 20, "--seed", 7, "-o", instances))
                .isZero();
    }

    @Test
    void generatesTheSameInstancesFromTheSameSeed() {
        run(
                "generate",
                "--agents",
                "2..4",
                "--goods",
                "5..9",
                "--count",
                20,
                "--seed",
                7,
                "-o",
                folder.resolve("again.jsonl"));
        assertThat(folder.resolve("again.jsonl")).hasSameBinaryContentAs(instances);
        assertThat(run("generate", "--agents", "4..2")).isEqualTo(2);
    }

    @Test
    void goesOnAfterACutAtAnyByte() throws IOException {
        assertThat(study("study")).isZero();
        String unbroken = results("study");
        assertThat(unbroken.lines()).hasSize(60);
        Path file = folder.resolve("study").resolve(Study.RESULTS);
        Random random = new Random(1);
        for (int cut = 0; cut < 6; cut++) {
            byte[] bytes = Files.readAllBytes(file);
            Files.write(file, Arrays.copyOf(bytes, cut == 0 ? bytes.length - 1 : random.nextInt(bytes.length)));
            assertThat(study("study")).isZero();
            assertThat(results("study")).isEqualTo(unbroken);
        }
    }

    @Test
    void mergedShardsEqualOneRun() throws IOException {
        study("whole", "--threads", 1);
        study("split", "--shard", "3/3");
        study("split", "--shard", "1/3");
        assertThat(study("split", "--merge")).isEqualTo(2);
        assertThat(errors.toString()).contains("not finished: 2/3");
        study("split", "--shard", "2/3");
        assertThat(study("split", "--merge")).isZero();
        assertThat(results("split")).isEqualTo(results("whole"));
        assertThat(folder.resolve("split/worst/ef1.json"))
                .hasSameBinaryContentAs(folder.resolve("whole/worst/ef1.json"));
    }

    @Test
    void refusesAFolderMadeOtherwise() throws IOException {
        study("study");
        assertThat(study("study", "--seed", 1)).isEqualTo(2);
        Files.writeString(instances, "{\"values\": [[1]]}\n", StandardOpenOption.APPEND);
        assertThat(study("study")).isEqualTo(2);
        assertThat(errors.toString()).contains("differs in its seed", "differs in its instances");
    }

    @Test
    void judgesTheUsersOwnAllocationsAsOneMoreRule() throws IOException {
        Path own = folder.resolve("own.jsonl");
        run("solve", instances, "--rule", "ef1", "-o", own);
        assertThat(study("study", "--allocations", "mine=" + own)).isZero();
        List<String> rows = Files.readAllLines(folder.resolve("study").resolve(Summary.TABLE));
        UnaryOperator<String> figures = row -> row.substring(row.indexOf(','), row.indexOf("worst/"));
        assertThat(rows.get(4)).startsWith("mine,20,");
        assertThat(figures.apply(rows.get(4))).isEqualTo(figures.apply(rows.get(1)));
    }

    @Test
    void keepsUnprovedRatiosOutOfTheSpread() {
        Spread spread = new Spread(true);
        spread.add(new Interval(new BigDecimal("0.1"), new BigDecimal("0.9")), 1);
        spread.add(new Interval(new BigDecimal("0.75"), new BigDecimal("0.75")), 2);
        assertThat(List.of(spread.proved, spread.unproved, spread.worstIndex)).containsExactly(1L, 1L, 2L);
        assertThat(spread.quantile(0.5)).isEqualByComparingTo("0.75");
    }

    @Test
    void aPathStaysOneWordInASlurmScript() throws Exception {
        String word = "it's $(echo a) \"b\" `c`\n";
        Process shell = new ProcessBuilder("sh", "-c", "printf %s " + Slurm.quoted(word)).start();
        assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8)).isEqualTo(word);
    }
}
