package dev.evenhand.internal.format.workbook;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.format.json.InstanceWriter;
import dev.evenhand.internal.format.reading.Account;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.markup.XlsxWriter;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Names;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes an instance as a workbook. Names such as "Total" mean something to the reader, so the workbook is read back,
 * and is given the settings that answer the reader's doubts.
 */
public final class InstanceWorkbook {
    private static final int ATTEMPTS_BY_NAME = 3;

    private InstanceWorkbook() {}

    /** The reader fills the account also if it fails. */
    public static void write(Problem problem, BiFunction<byte[], Account, Problem> reader, OutputStream out)
            throws IOException {
        if (problem.matroid() != null) {
            throw new InvalidInputException("A workbook cannot hold a matroid. Write this instance as JSON.");
        }
        InstanceSheets sheets = new InstanceSheets(problem);
        Set<Map.Entry<Setting, String>> settings = new LinkedHashSet<>();
        byte[] faithful = null;
        String complaint = "Names with spaces around them, or that differ only in case, are the usual cause.";
        for (int attempt = 0;
                attempt <= ATTEMPTS_BY_NAME && (attempt < ATTEMPTS_BY_NAME || faithful == null);
                attempt++) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            XlsxWriter.write(sheets.with(attempt < ATTEMPTS_BY_NAME ? settings : byPosition(problem, sheets)), bytes);
            Account account = new Account();
            try {
                faithful = isSame(problem, reader.apply(bytes.toByteArray(), account)) ? bytes.toByteArray() : faithful;
            } catch (InvalidInputException e) {
                complaint = "Reading it gives: " + e.getMessage();
            }
            if (!settings.addAll(answersTo(account)) && faithful != null) {
                break;
            }
        }
        if (faithful == null) {
            throw new InvalidInputException(
                    "A workbook would not read back as this instance, so write it as JSON. " + complaint);
        }
        out.write(faithful);
    }

    private static boolean isSame(Problem written, Problem read) {
        return InstanceWriter.fingerprint(written).equals(InstanceWriter.fingerprint(read))
                && Names.key(written.name()).equals(Names.key(read.name()));
    }

    private static List<Map.Entry<Setting, String>> answersTo(Account account) {
        Stream<Map.Entry<Setting, String>> offered = Stream.concat(
                        account.questions().stream(), account.warnings().stream())
                .flatMap(doubt -> doubt.ways().stream())
                .flatMap(way -> way.settings().stream())
                .filter(setting -> setting.getKey() == Setting.KEEP || setting.getKey() == Setting.SCORES);
        Stream<Map.Entry<Setting, String>> miscast = account.castings().stream()
                .filter(line -> account.values().equals(Optional.of(line.grid()))
                        && line.role() != Role.VALUES
                        && line.index() > 0)
                .map(line -> Map.entry(Setting.KEEP, line.label()));
        return Stream.concat(offered, miscast).toList();
    }

    private static List<Map.Entry<Setting, String>> byPosition(Problem problem, InstanceSheets sheets) {
        int rows = sheets.hasRowPerGood() ? problem.goodCount() : problem.agentCount();
        int columns = sheets.hasRowPerGood() ? problem.agentCount() : problem.goodCount();
        return Stream.concat(
                        Stream.of(Map.entry(Setting.SCORES, "")),
                        Stream.concat(
                                        IntStream.rangeClosed(1, columns)
                                                .mapToObj(column -> "column " + Grid.letters(column)),
                                        IntStream.rangeClosed(2, rows + 1).mapToObj(row -> "row " + row))
                                .map(handle -> Map.entry(Setting.KEEP, handle)))
                .toList();
    }
}
