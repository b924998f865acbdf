package dev.evenhand.internal.format.table;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The rows of a sheet that are not empty, packed into one buffer, with the numbers that a spreadsheet gives them. */
final class Grid {
    /** By column letters, the row numbers of cells that may be merged with the cell above. */
    final Map<String, BitSet> mergedRows = new HashMap<>();

    private final String name;
    private final boolean commaSeparated;
    private final StringBuilder text = new StringBuilder();
    private final IntArrayList cellStarts = IntArrayList.from(0);
    private final IntArrayList rowStarts = IntArrayList.from(0);
    private final IntArrayList rowNumbers = new IntArrayList();
    private final BitSet storedNumbers = new BitSet();

    /** The cells that were not taken as they stood, by row and column. */
    private final Map<List<Integer>, String> originals = new HashMap<>();

    /** A text file has the empty name. */
    Grid(String name, boolean commaSeparated) {
        this.name = name;
        this.commaSeparated = commaSeparated;
    }

    /** Takes off the spaces around a cell, also those that cannot be seen. */
    static String clean(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || "\ufeff\u200b\u200e\u200f\u2060".indexOf(c) >= 0;
    }

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    void addText(String cell) {
        Maxima.check("characters in a cell", cell.length(), TableCapacity.CELL_CHARACTERS);
        String content = clean(cell);
        // Exports write ="007" to keep leading zeros.
        boolean wrapped =
                content.length() > 2 && content.startsWith("=\"") && content.indexOf('"', 2) == content.length() - 1;
        text.append(wrapped ? clean(content.substring(2, content.length() - 1)) : Names.key(content));
        if ((wrapped || content.length() < cell.length()) && !content.isEmpty() && !Numeral.isNumber(content)) {
            originals.put(List.of(height(), cellStarts.size() - 1 - rowStarts.get(height())), cell);
        }
        TableCapacity.checkUnpacked(text.length());
        cellStarts.add(text.length());
    }

    /** Adds a number that a workbook stores as one, so that its point is surely a decimal point. */
    void addNumber(String number) {
        storedNumbers.set(cellStarts.size() - 1);
        addText(number);
    }

    void endRow(int number) {
        int first = rowStarts.get(height());
        if (cellStarts.get(first) == text.length()) {
            cellStarts.resize(first + 1);
        } else {
            rowStarts.add(cellStarts.size() - 1);
            rowNumbers.add(number);
        }
    }

    <T> T read(Function<Table, T> reader) {
        return name.isEmpty()
                ? reader.apply(new Table(this))
                : TextFile.within("sheet " + Words.quote(name), () -> reader.apply(new Table(this)));
    }

    String name() {
        return name;
    }

    boolean isNamed(String sought) {
        return clean(name).equalsIgnoreCase(sought);
    }

    boolean isCommaSeparated() {
        return commaSeparated;
    }

    int height() {
        return rowNumbers.size();
    }

    int length(int row) {
        return rowStarts.get(row + 1) - rowStarts.get(row);
    }

    int number(int row) {
        return rowNumbers.get(row);
    }

    boolean isEmpty(int row, int column) {
        int cell = rowStarts.get(row) + column;
        return column >= length(row) || cellStarts.get(cell) == cellStarts.get(cell + 1);
    }

    String text(int row, int column) {
        int cell = rowStarts.get(row) + column;
        return column >= length(row) ? "" : text.substring(cellStarts.get(cell), cellStarts.get(cell + 1));
    }

    /** The text with the spaces that were around it. */
    String original(int row, int column) {
        return originals.getOrDefault(List.of(row, column), text(row, column));
    }

    /** The columns in which a row has something. */
    IntStream filled(int row) {
        return IntStream.range(0, length(row)).filter(column -> !isEmpty(row, column));
    }

    boolean hasOneCell(int row) {
        int count = 0;
        for (int column = 0; column < length(row) && count < 2; column++) {
            count += isEmpty(row, column) ? 0 : 1;
        }
        return count == 1;
    }

    boolean isNumber(int row, int column) {
        return Numeral.isNumber(text(row, column));
    }

    boolean isStoredNumber(int row, int column) {
        return column < length(row) && storedNumbers.get(rowStarts.get(row) + column);
    }

    boolean holdsNumbers() {
        return IntStream.range(0, height())
                        .flatMap(row -> filled(row).filter(column -> isNumber(row, column)))
                        .limit(2)
                        .count()
                == 2;
    }

    String place(int row, int column) {
        return "row " + number(row) + ", column " + letters(column);
    }

    InvalidInputException error(int row, int column, String complaint) {
        return new InvalidInputException(place(row, column) + ": " + complaint);
    }

    /** The text of a cell in which "nothing" and "as above" would mean different things. */
    String label(int row, int column) {
        BitSet merged = mergedRows.get(letters(column));
        if (merged != null && number(row) > 0 && merged.get(number(row)) && isEmpty(row, column)) {
            throw error(row, column, "the cell is merged with the one above. Unmerge them, and fill in each row.");
        }
        return text(row, column);
    }
}
