package dev.evenhand.internal.format.grid;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet that are not empty, packed into one buffer, with the numbers that a spreadsheet gives them. */
public final class Grid {
    /** What a workbook shows beyond the text. */
    public final Appearance appearance;

    private final String name;
    private final boolean commaSeparated;
    private final StringBuilder text = new StringBuilder();
    private final IntArrayList cellStarts = IntArrayList.from(0);
    private final IntArrayList rowStarts = IntArrayList.from(0);
    private final IntArrayList rowNumbers = new IntArrayList();
    private final BitSet storedNumbers = new BitSet();

    /** The cells that were not taken as they stood, by row and column. */
    private final Map<List<Integer>, String> originals = new HashMap<>();

    private String listName = "";

    /** What stands before the complaints about a list from another file. */
    private String origin = "";

    /** A text file has the empty name. */
    Grid(String name, boolean commaSeparated) {
        this(name, commaSeparated, new Appearance());
    }

    private Grid(String name, boolean commaSeparated, Appearance appearance) {
        this.appearance = appearance;
        this.name = name;
        this.commaSeparated = commaSeparated;
    }

    /** Takes off the spaces around a cell, also those that cannot be seen. */
    public static String clean(String cell) {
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

    public static String letters(int column) {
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

    /** A copy with a first row of headings, which has the number 0. */
    public Grid below(List<String> headings) {
        Grid headed = new Grid(name, commaSeparated, appearance);
        headings.forEach(headed::addText);
        headed.endRow(0);
        for (int row = 0; row < height(); row++) {
            for (int column = 0; column < length(row); column++) {
                if (isStoredNumber(row, column)) {
                    headed.addNumber(text(row, column));
                } else {
                    headed.addText(original(row, column));
                }
            }
            headed.endRow(number(row));
        }
        return headed;
    }

    /** Runs a reader, and puts the sheet before its complaints. */
    public <T> T within(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException e) {
            throw source().isEmpty() ? e : new InvalidInputException(source() + ": " + e.getMessage(), e);
        }
    }

    /** The file and the sheet, as far as a message must name them. */
    public String source() {
        return origin
                + (origin.isEmpty() || name.isEmpty() ? "" : ": ")
                + (name.isEmpty() ? "" : "sheet " + Words.quote(name));
    }

    /** Marks a list beside the values, so that "row 7" of the one is not taken for that of the other. */
    public void markAsList(String listName, String origin) {
        this.listName = listName;
        this.origin = origin;
    }

    public boolean isList() {
        return !listName.isEmpty();
    }

    /** How a setting names a row or column by position. */
    public String handle(boolean isRow, int index) {
        return (isRow ? "row " + number(index) : "column " + letters(index)) + (isList() ? " of " + listName : "");
    }

    public String name() {
        return name;
    }

    public boolean isCommaSeparated() {
        return commaSeparated;
    }

    public int height() {
        return rowNumbers.size();
    }

    public int length(int row) {
        return rowStarts.get(row + 1) - rowStarts.get(row);
    }

    public int number(int row) {
        return rowNumbers.get(row);
    }

    public boolean isEmpty(int row, int column) {
        int cell = rowStarts.get(row) + column;
        return column >= length(row) || cellStarts.get(cell) == cellStarts.get(cell + 1);
    }

    public String text(int row, int column) {
        int cell = rowStarts.get(row) + column;
        return column >= length(row) ? "" : text.substring(cellStarts.get(cell), cellStarts.get(cell + 1));
    }

    /** The text with the spaces that were around it. */
    public String original(int row, int column) {
        return originals.getOrDefault(List.of(row, column), text(row, column));
    }

    /** The columns in which a row has something. */
    public IntStream filled(int row) {
        return IntStream.range(0, length(row)).filter(column -> !isEmpty(row, column));
    }

    public boolean hasOneCell(int row) {
        int count = 0;
        for (int column = 0; column < length(row) && count < 2; column++) {
            count += isEmpty(row, column) ? 0 : 1;
        }
        return count == 1;
    }

    public boolean isNumber(int row, int column) {
        return Numeral.isNumber(text(row, column));
    }

    public boolean isStoredNumber(int row, int column) {
        return column < length(row) && storedNumbers.get(rowStarts.get(row) + column);
    }

    public String place(int row, int column) {
        return (number(row) == 0 ? "the header" : "row " + number(row)) + ", column " + letters(column);
    }

    public InvalidInputException error(int row, int column, String complaint) {
        return new InvalidInputException(place(row, column) + ": " + complaint);
    }

    /** The text of a cell, or of the one above with which it is merged. */
    public String label(int row, int column) {
        Appearance.Merge merge = mergeOver(row, column);
        return text(merge == null || merge.left() != column ? row : rowAt(merge.top()), column);
    }

    /** The merge that hides this cell under another one, which is not empty. */
    public Appearance.@Nullable Merge mergeOver(int row, int column) {
        Appearance.Merge merge = isEmpty(row, column) ? appearance.mergeAt(number(row), column) : null;
        return merge == null || rowAt(merge.top()) < 0 || isEmpty(rowAt(merge.top()), merge.left()) ? null : merge;
    }

    /** The position of the row with this number; negative if it is empty. */
    public int rowAt(int number) {
        return Arrays.binarySearch(rowNumbers.buffer, 0, height(), number);
    }
}
