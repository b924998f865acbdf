package dev.evenhand.internal.format.table;

import dev.evenhand.internal.problem.draft.Draft;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables for tests, and a short form of what was read. */
final class TableSamples {
    static final Tables.Hints NO_HINTS = new Tables.Hints(null, null, false);

    private TableSamples() {}

    static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static Draft read(String text) {
        return Tables.instance(bytes(text), NO_HINTS);
    }

    static Draft read(byte[] file) {
        return Tables.instance(new ByteArrayInputStream(file), NO_HINTS);
    }

    static String summary(Draft draft) {
        return draft.agents + " " + draft.goods + " "
                + draft.rows.stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(good -> row.get(good).toPlainString())
                                .toList())
                        .toList();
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
