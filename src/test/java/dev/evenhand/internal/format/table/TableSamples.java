package dev.evenhand.internal.format.table;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.front.Documents;
import dev.evenhand.internal.text.Choices;
import dev.evenhand.model.Instance;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Setting;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables for tests, and a short form of what was read. */
final class TableSamples {

    private TableSamples() {}

    static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static Instance read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static Instance read(byte[] file) {
        return read(file, "", new ArrayList<>());
    }

    /** Rows end in a slash between spaces. */
    static Instance read(String table, String flags, List<String> warnings) {
        return read(table.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8), flags, warnings);
    }

    /** Flags are written as on the command line, without quotation marks. A table is given as its text. */
    static Instance read(byte[] file, String flags, List<String> warnings) {
        ReadOptions options = ReadOptions.defaults()
                .withSpelling((setting, text) -> ("--" + setting + " " + text).strip())
                .withWarnings(warnings::add);
        for (String flag : Stream.of(flags.split("(?:^| )--", -1))
                .filter(flag -> !flag.isEmpty())
                .toList()) {
            String[] parts = flag.split(" ", 2);
            Setting setting = Choices.named(parts[0], Setting.values(), "flag");
            options = setting.takesTable()
                    ? options.withTable(setting, parts[1].replace(" / ", "\n").getBytes(StandardCharsets.UTF_8))
                    : parts.length == 1
                            ? options.with(setting)
                            : options.with(
                                    setting,
                                    Stream.concat(options.texts(setting).stream(), Stream.of(parts[1]))
                                            .toArray(String[]::new));
        }
        return Evenhand.read(new ByteArrayInputStream(file), "table.csv", options);
    }

    static String summary(Instance instance) {
        return instance.agents() + " " + instance.goods() + " "
                + instance.agents().stream()
                        .map(agent -> instance.goods().stream()
                                .map(good -> instance.value(agent, good)
                                        .stripTrailingZeros()
                                        .toPlainString())
                                .toList())
                        .toList();
    }

    /** All that the instance says beside its values, as JSON without quotation marks. */
    static String limits(Instance instance) {
        return Documents.of(instance)
                .json()
                .replace("\"", "")
                .replace(" ", "")
                .replaceFirst("^.*values:[-\\[\\]\\d.,]*", "")
                .replaceFirst("}$", "");
    }

    static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Test", "1.0")) {
            content.accept(book);
        }
        return out.toByteArray();
    }

    /** Rows end in a slash, cells in a comma. */
    static Worksheet sheet(Workbook book, String name, String cells) {
        Worksheet sheet = book.newWorksheet(name);
        String[] rows = cells.split("/", -1);
        for (int r = 0; r < rows.length; r++) {
            String[] row = rows[r].split(",", -1);
            for (int c = 0; c < row.length; c++) {
                if (row[c].matches("[\\d.]+")) {
                    sheet.value(r, c, new BigDecimal(row[c]));
                } else if (!row[c].isEmpty()) {
                    sheet.value(r, c, row[c]);
                }
            }
        }
        return sheet;
    }
}
