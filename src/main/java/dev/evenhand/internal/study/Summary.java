package dev.evenhand.internal.study;

import dev.evenhand.internal.file.AtomicFile;
import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.markup.CsvWriter;
import dev.evenhand.internal.text.Percent;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a finished study's results once, and writes its table, its worst instances and its report. */
public final class Summary {
    public static final String TABLE = "summary.csv";
    public static final String REPORT = "report.html";

    public static final String ROWS = "results.csv";
    static final String WORST = "worst";
    static final String FAILURES = "failures";

    private final List<RuleRecord> tallies;

    private Summary(List<RuleRecord> tallies) {
        this.tallies = tallies;
    }

    public static Summary write(StudyPlan plan, Path folder) throws IOException {
        List<RuleRecord> tallies =
                plan.labels().stream().map(label -> new RuleRecord(label, plan)).toList();
        long lines = 0;
        try (BufferedReader reader = Files.newBufferedReader(folder.resolve(Study.RESULTS));
                AtomicFile table = new AtomicFile(folder.resolve(ROWS))) {
            CsvWriter csv = new CsvWriter(table.stream());
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                RuleRecord tally = tallies.get((int) (lines % tallies.size()));
                Json result = Json.parse(line);
                tally.add(result);
                write(tally.row(result), lines++ == 0, csv);
            }
            csv.flush();
            table.commit();
        }
        boolean anyChores = tallies.stream().anyMatch(tally -> tally.chores.isUsed());
        boolean anyGoods = !anyChores || tallies.stream().anyMatch(tally -> tally.nash.isUsed());
        tallies.forEach(tally -> tally.weighFailures(anyGoods, anyChores));
        Summary summary = new Summary(tallies);
        summary.saveWorst(plan, folder);
        try (AtomicFile table = new AtomicFile(folder.resolve(TABLE))) {
            CsvWriter csv = new CsvWriter(table.stream());
            for (RuleRecord tally : tallies) {
                write(tally.row(), tally.equals(tallies.get(0)), csv);
            }
            csv.flush();
            table.commit();
        }
        AtomicFile.write(
                folder.resolve(REPORT),
                StudyPage.of(lines / tallies.size(), tallies, summary.overview(), summary.failures()));
        return summary;
    }

    private static void write(Map<String, @Nullable Object> row, boolean isFirst, CsvWriter csv) throws IOException {
        if (isFirst) {
            csv.row(List.copyOf(row.keySet()));
        }
        csv.row(row.values().stream().map(cell -> cell == null ? "" : cell).toList());
    }

    /** For each rule that failed: how often, and its first failure. */
    public List<String> failures() {
        return tallies.stream()
                .filter(tally -> tally.failed > 0)
                .map(tally -> tally.label + " FAILED on " + Words.count(tally.failed, "instance")
                        + ". The first is number " + tally.failureIndex + ", saved as " + tally.failureFile() + ": "
                        + tally.failureMessage)
                .toList();
    }

    private void saveWorst(StudyPlan plan, Path folder) throws IOException {
        Files.createDirectories(folder.resolve(WORST));
        try (BufferedReader reader = StudyPlan.open(plan.instances())) {
            Lines lines = new Lines(reader);
            for (long index = 1; lines.hasNext(); index++) {
                String instance = lines.next().text();
                for (RuleRecord tally : tallies) {
                    if (tally.failureIndex == index) {
                        Files.createDirectories(folder.resolve(FAILURES));
                        AtomicFile.write(folder.resolve(tally.failureFile()), instance + "\n");
                    }
                    if (tally.worstIndex() == index) {
                        AtomicFile.write(folder.resolve(tally.worstFile()), instance + "\n");
                    }
                }
            }
        }
    }

    /** The main figures, with a header row. */
    public List<List<String>> overview() {
        Map<String, Function<RuleRecord, Object>> columns = new LinkedHashMap<>();
        boolean anyChores = tallies.stream().anyMatch(tally -> tally.chores.isUsed());
        columns.put("Rule", tally -> tally.label);
        columns.put("Failed", tally -> tally.failed);
        columns.put("Answered", RuleRecord::answered);
        if (!anyChores || tallies.stream().anyMatch(tally -> tally.nash.isUsed())) {
            columns.put("Promised MMS", tally -> percent(tally.mms.guarantee));
            addSpread(columns, "MMS", tally -> tally.mms);
            addSpread(columns, "Nash", tally -> tally.nash);
        }
        if (anyChores) {
            columns.put("Promised cost/share", tally -> tally.chores.percent(tally.chores.guarantee));
            addSpread(columns, "cost/share", tally -> tally.chores);
        }
        columns.put("EF1", tally -> often(tally.ef1, tally.failed));
        columns.put("Pareto optimal", tally -> often(tally.pareto, tally.failed));
        columns.put(
                "Unproved figures",
                tally -> tally.mms.unproved
                        + tally.chores.unproved
                        + tally.nash.unproved
                        + tally.ef1.getOrDefault(Verdict.UNKNOWN, 0L)
                        + tally.pareto.getOrDefault(Verdict.UNKNOWN, 0L));
        return Stream.concat(
                        Stream.of(List.copyOf(columns.keySet())),
                        tallies.stream()
                                .map(tally -> columns.values().stream()
                                        .map(column -> column.apply(tally).toString())
                                        .toList()))
                .toList();
    }

    private static void addSpread(
            Map<String, Function<RuleRecord, Object>> columns, String name, Function<RuleRecord, Spread> spreadOf) {
        columns.put("Worst " + name, spreadOf.andThen(spread -> spread.shown(spread.worst())));
        columns.put("Median " + name, spreadOf.andThen(spread -> spread.shown(spread.quantile(0.5))));
    }

    private static String percent(@Nullable BigDecimal ratio) {
        return ratio == null ? "-" : Percent.below(ratio);
    }

    /** Among the verdicts that were settled, with each failure as a no. */
    private static String often(Map<Verdict, Long> verdicts, long failed) {
        long yes = verdicts.getOrDefault(Verdict.YES, 0L);
        long settled = failed + yes + verdicts.getOrDefault(Verdict.NO, 0L);
        return percent(
                settled == 0
                        ? null
                        : BigDecimal.valueOf(yes)
                                .divide(BigDecimal.valueOf(settled), Percent.RATIO_PLACES, RoundingMode.FLOOR));
    }

    public long count(Status status) {
        return tallies.stream()
                .mapToLong(tally -> tally.statuses.getOrDefault(status, 0L))
                .sum();
    }
}
