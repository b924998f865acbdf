package dev.evenhand.internal.format.grid;

import dev.evenhand.internal.text.Maxima;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into cells at the separator that fits it best. */
final class DelimitedText {
    /** A tie goes to the earlier one, because commas also stand in numbers. */
    private static final String SEPARATORS = "\t;|,";

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t]*+(?:\r\n|\r|\n)");
    private static final Pattern UNSPLIT = Pattern.compile("[;\t|] *\\d");
    private static final Pattern MARKDOWN_RULE = Pattern.compile(":?-{3,}:?");
    private static final int SAMPLED_CHARACTERS = 1 << 16;
    private static final int SAMPLED_ROWS = 100;
    private static final int HEADING_WEIGHT = 1_000_000;

    private DelimitedText() {}

    static Grid read(String whole, Predicate<String> isHeading) {
        Matcher declared = DECLARED.matcher(whole);
        boolean isDeclared = declared.lookingAt();
        String text = isDeclared ? whole.substring(declared.end()) : whole;
        char separator = isDeclared ? declared.group(1).charAt(0) : separatorOf(text, isHeading);
        checkSize(text, separator);
        Grid grid = new Grid("", separator == ',');
        int row = 0;
        try (CSVParser parser = parser(text, separator)) {
            for (CSVRecord record : parser) {
                row++;
                if (separator != '|' || record.stream().noneMatch(MARKDOWN_RULE.asMatchPredicate())) {
                    record.forEach(grid::addText);
                    grid.endRow(row);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException(
                    "row " + (row + 1)
                            + ": a quotation mark opens a cell but does not close it at its end. Close it, and double any quotation mark inside the cell.",
                    e);
        }
        return grid;
    }

    /** Runs before the parser, which holds a whole row in memory. */
    private static void checkSize(String text, char separator) {
        long cells = 0;
        int lines = 0;
        int cellStart = 0;
        int longest = 0;
        char previous = 0;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c == separator || c == '\r' || (c == '\n' && previous != '\r')) {
                cells++;
                lines += c == separator ? 0 : 1;
                longest = Math.max(longest, k - cellStart);
                cellStart = k + 1;
            }
            previous = c;
        }
        TableCapacity.checkCells(previous == '\n' || previous == '\r' ? cells : cells + 1);
        Maxima.check("lines", lines, TableCapacity.LINES);
        Maxima.check(
                "characters in a cell", Math.max(longest, text.length() - cellStart), TableCapacity.CELL_CHARACTERS);
    }

    private static char separatorOf(String text, Predicate<String> isHeading) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLED_CHARACTERS));
        char best = ',';
        int bestFit = 0;
        for (int k = 0; k < SEPARATORS.length(); k++) {
            char separator = SEPARATORS.charAt(k);
            int fit = sample.indexOf(separator) < 0 ? 0 : fit(sample, separator, isHeading);
            if (fit > bestFit) {
                best = separator;
                bestFit = fit;
            }
        }
        return best;
    }

    /** The right separator lays bare known headings and numbers. */
    private static int fit(String sample, char separator, Predicate<String> isHeading) {
        int fit = 0;
        boolean headed = false;
        try (CSVParser parser = parser(sample, separator)) {
            Iterator<CSVRecord> records = parser.iterator();
            for (int row = 0; row < SAMPLED_ROWS && records.hasNext(); row++) {
                CSVRecord record = records.next();
                if (record.size() > 1) {
                    fit++;
                    for (String cell : record) {
                        headed = headed || isHeading.test(cell);
                        fit += Numeral.isNumber(Grid.clean(cell))
                                ? 1
                                : UNSPLIT.matcher(cell).find() ? -1 : 0;
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            // The sample may end inside a quoted cell; the rows before it still count.
            return headed ? fit + HEADING_WEIGHT : fit;
        }
        return headed ? fit + HEADING_WEIGHT : fit;
    }

    private static CSVParser parser(String text, char separator) throws IOException {
        return CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(true)
                        .get());
    }
}
