package dev.evenhand.internal.markup;

import dev.evenhand.internal.text.Text;
import dev.evenhand.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Aligned tables and wrapped sentences for a terminal. */
public final class TextTable {
    private static final int WIDTH = 110;
    private static final int NARROWEST_LAST_COLUMN = 40;

    private TextTable() {}

    /** The first and last columns are text, and those between are figures. */
    public static String of(List<List<String>> rows) {
        return Text.collect(text -> write(rows, text));
    }

    public static void write(List<List<String>> rows, Text text) {
        int last = rows.get(0).size() - 1;
        int[] widths = IntStream.range(0, last)
                .map(column -> rows.stream()
                        .mapToInt(row -> width(Words.printable(row.get(column))))
                        .max()
                        .orElse(0))
                .toArray();
        int indent = Arrays.stream(widths).sum() + 2 * last;
        for (List<String> given : rows) {
            List<String> row = given.stream().map(Words::printable).toList();
            for (int column = 0; column < last; column++) {
                String padding = " ".repeat(widths[column] - width(row.get(column)));
                text.append(column == 0 ? row.get(column) + padding : padding + row.get(column))
                        .append("  ");
            }
            text.append(wrap(row.get(last), ", ", indent)).append('\n');
        }
    }

    public static String wrap(String text, String separator, int indent) {
        StringBuilder wrapped = new StringBuilder();
        int used = 0;
        for (String part : text.split(separator, -1)) {
            if (used > 0 && used + separator.length() + width(part) > Math.max(NARROWEST_LAST_COLUMN, WIDTH - indent)) {
                wrapped.append(separator.strip()).append('\n').append(" ".repeat(indent));
                used = 0;
            } else if (!wrapped.isEmpty()) {
                wrapped.append(separator);
                used += separator.length();
            }
            wrapped.append(part);
            used += width(part);
        }
        return wrapped.toString();
    }

    /** Terminal cells: none for an accent that combines, two for East Asian characters. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> c < 0x300
                        ? 1
                        : Character.getType(c) == Character.NON_SPACING_MARK
                                ? 0
                                : (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF00 && c <= 0xFF60) || c >= 0x1F300 ? 2 : 1)
                .sum();
    }
}
