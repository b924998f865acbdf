package dev.evenhand.internal.format.table;

import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A grid without its title and its empty columns. Rows and columns keep the positions that they have in the grid. */
final class Table {
    static final int NONE = -1;

    private static final int SAMPLED_ROWS = 20_000;
    private static final int TITLE_ROWS = 30;
    private static final Pattern NOTE = Pattern.compile(
            "(?is)(?:```|# |\\* |// |(?:notes?|sources?) ?:|(?:generated|exported|printed) (?:on|by|at|from)\\b).*");

    final Grid grid;

    /** The header, or the first row of a table that has none. */
    final int top;

    final int[] columns;
    private final Heading[] headings;

    Table(Grid grid) {
        this.grid = grid;
        top = findTop();
        BitSet used = new BitSet();
        for (int row = top; row < grid.height(); row++) {
            for (int column = used.nextClearBit(0); column < grid.length(row); column = used.nextClearBit(column + 1)) {
                used.set(column, !grid.isEmpty(row, column));
            }
        }
        Maxima.check("columns", used.cardinality(), Maxima.GOODS + Heading.values().length);
        TableCapacity.checkCells((long) used.cardinality() * (grid.height() - top));
        columns = used.stream().toArray();
        headings = new Heading[used.length()];
        used.stream().forEach(column -> headings[column] = Heading.of(title(column)));
    }

    private int findTop() {
        int searched = Math.min(grid.height(), TITLE_ROWS);
        int first = 0;
        while (first < searched && isTitle(first)) {
            first++;
        }
        if (first == searched) {
            // One column: a title stands above a blank line or above the heading of the values.
            return IntStream.range(0, searched)
                    .filter(row ->
                            grid.filled(row).anyMatch(column -> Heading.of(grid.text(row, column)) == Heading.VALUE))
                    .findFirst()
                    .orElse(0);
        }
        // Lines such as "Date:, 1 May" may stand above a wider header of known words.
        long widest = 0;
        for (int row = first; row < searched && numbers(row) <= 1; row++) {
            long width = grid.filled(row).count();
            if (isKnownHeader(row)) {
                return width > widest || (width == widest && grid.number(row) > grid.number(row - 1) + 1) ? row : first;
            }
            widest = Math.max(widest, width);
        }
        boolean oneColumn = IntStream.range(first, searched)
                .allMatch(row -> grid.filled(row).count() == 1);
        return oneColumn && first > 0 ? first - 1 : first;
    }

    private boolean isTitle(int row) {
        int column = grid.filled(row).findFirst().orElseThrow();
        if (grid.filled(row).count() > 1) {
            return grid.text(row, column).startsWith("# ");
        }
        // One heading beside an empty corner is a header.
        boolean headsSecondColumn = row + 1 < grid.height()
                && grid.filled(row + 1).count() == 2
                && grid.filled(row + 1).max().orElseThrow() == column
                && grid.isNumber(row + 1, column);
        return !headsSecondColumn && !grid.isNumber(row, column);
    }

    private long numbers(int row) {
        return grid.filled(row).filter(column -> grid.isNumber(row, column)).count();
    }

    private boolean isKnownHeader(int row) {
        return grid.filled(row).count() > 1
                && grid.filled(row)
                        .limit(3)
                        .mapToObj(column -> grid.text(row, column))
                        .anyMatch(
                                text -> !text.endsWith(":") && Heading.of(text).namesRows());
    }

    String title(int column) {
        return grid.text(top, column);
    }

    Heading heading(int column) {
        return headings[column];
    }

    /** The first column with one of these headings, tried in order, or {@link #NONE}. */
    int find(Heading... sought) {
        return Arrays.stream(sought)
                .flatMapToInt(heading -> Arrays.stream(columns).filter(column -> headings[column] == heading))
                .findFirst()
                .orElse(NONE);
    }

    /** The rows from this one on, without the lines of comment among them. */
    int[] rowsFrom(int first) {
        return IntStream.range(first, grid.height())
                .filter(row -> !isComment(row))
                .toArray();
    }

    private boolean isComment(int row) {
        return grid.hasOneCell(row) && NOTE.matcher(grid.text(row, columns[0])).matches();
    }

    /** Whether most of what stands below the top of a column is text. */
    boolean holdsText(int column) {
        return IntStream.range(top + 1, grid.height())
                        .limit(SAMPLED_ROWS)
                        .filter(row -> !isComment(row))
                        .filter(row -> !grid.isEmpty(row, column) && !Totals.isLabel(grid.text(row, column)))
                        .map(row -> grid.isNumber(row, column) ? -1 : 1)
                        .sum()
                > 0;
    }

    /** Whether a column holds only remarks, or the row numbers that an export puts first. */
    boolean isAside(int column) {
        return (heading(column) == Heading.NOTE && holdsText(column))
                || (column == columns[0]
                        && (heading(column) == Heading.INDEX || title(column).isEmpty()));
    }

    /** Refuses a column that would otherwise be passed over in silence. */
    void allowOnly(List<Integer> known, String expected) {
        for (int column : columns) {
            if (!known.contains(column) && !isAside(column) && heading(column) != Heading.NOTE) {
                requireTitle(column);
                throw grid.error(
                        top,
                        column,
                        "the column " + Words.quote(title(column)) + " has no meaning in a table of " + expected
                                + ". Delete it, or head it \"note\".");
            }
        }
    }

    void requireTitle(int column) {
        if (title(column).isEmpty()) {
            int row = IntStream.range(top, grid.height())
                    .filter(below -> !grid.isEmpty(below, column))
                    .findFirst()
                    .orElse(top);
            throw grid.error(
                    row,
                    column,
                    Words.quote(grid.text(row, column)) + " stands in a column with no heading in row "
                            + grid.number(top) + ". Add the heading or delete the cell"
                            + (grid.isCommaSeparated()
                                    ? "; a name or number with a comma in it needs quotation marks."
                                    : "."));
        }
    }

    String name(int row, int column, String noun) {
        String name = grid.label(row, column);
        if (name.isEmpty()) {
            throw grid.error(row, column, "the " + noun + " has no name. Fill it in, or delete the row.");
        }
        return name;
    }
}
