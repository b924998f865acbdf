package dev.evenhand.internal.format.table;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.grid.TableCapacity;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A grid without its titles, its notes and the columns that are empty or to be ignored. Rows and columns keep the positions that they have in the grid. */
final class Table {
    private static final int TITLE_ROWS = 30;
    private static final int SPARE_COLUMNS = 64;
    private static final Pattern NOTE = Pattern.compile(
            "(?is)(?:```|# |\\* |// |(?:notes?|sources?|key|legend|nb) ?:|(?:generated|exported|printed) (?:on|by|at|from)\\b).*");

    final Grid grid;
    final Desk desk;

    /** The header, or the first row of a table that has none. */
    final int top;

    /** The rows below the top, without the lines of comment among them. */
    final int[] body;

    /** Labelled by the top row. */
    final List<Line> columns = new ArrayList<>();

    /** The titles above the table and the comments in it. */
    final List<Line> notes = new ArrayList<>();

    /** The headings of the columns that the user ignores. */
    final List<String> ignoredTitles = new ArrayList<>();

    private final int[] used;
    private boolean headerIsTold;

    Table(Grid grid, Desk desk) {
        this.grid = grid;
        this.desk = desk;
        top = findTop();
        BitSet filled = new BitSet();
        for (int row = top; row < grid.height(); row++) {
            if (row > top && grid.length(row) > filled.length() && toldOf(row) == Role.IGNORE) {
                continue;
            }
            for (int column = filled.nextClearBit(0);
                    column < grid.length(row);
                    column = filled.nextClearBit(column + 1)) {
                filled.set(column, !grid.isEmpty(row, column));
            }
        }
        Maxima.check("columns", filled.cardinality(), Maxima.GOODS + SPARE_COLUMNS);
        TableCapacity.checkCells((long) filled.cardinality() * (grid.height() - top));
        used = filled.stream().toArray();
        body = IntStream.range(top + 1, grid.height())
                .filter(row -> !isComment(row))
                .toArray();
        IntStream.range(0, grid.height())
                .filter(row -> row < top || (row > top && isComment(row)))
                .forEach(row -> notes.add(whole(row)));
        for (int index : used) {
            Line column = new Line(grid, false, index, top, grid.label(top, index), body);
            if (column.told(desk) == Role.IGNORE) {
                column.cast(desk, Role.IGNORE, "");
                ignoredTitles.add(column.label);
            } else {
                columns.add(column);
            }
        }
        refuseSecondTable();
        if (columns.isEmpty()) {
            throw new InvalidInputException(
                    "Every column is ignored. Leave out a " + Mentions.of(Setting.IGNORE) + ".");
        }
    }

    /** Its rows would pass for later answers by the same people. */
    private void refuseSecondTable() {
        for (int k = 1; k < body.length - 1; k++) {
            int row = body[k];
            String label = grid.text(row, used[0]);
            if (grid.number(row) > grid.number(row - 1) + 1
                    && numbers(row) == 0
                    && toldOf(row) == null
                    && desk.instructions.of(label) == null
                    && (grid.hasOneCell(row)
                            ? Heading.of(label).isLimit()
                            : Heading.of(label).is(Heading.AGENT, Heading.GOOD, Heading.KIND_OF_GOOD, Heading.NAME))) {
                throw grid.error(
                        row,
                        used[0],
                        "a second table seems to begin here, under " + Words.quote(label)
                                + ". Give each table a sheet or a file of its own.");
            }
        }
    }

    /** A row as one text. */
    private Line whole(int row) {
        int[] cells = grid.filled(row).toArray();
        return new Line(
                grid,
                true,
                row,
                cells[0],
                Arrays.stream(cells).mapToObj(column -> grid.text(row, column)).collect(Collectors.joining(" ")),
                cells);
    }

    private @Nullable Role toldOf(int row) {
        return desk.instructions.of(grid.handle(true, row));
    }

    private int findTop() {
        int searched = Math.min(grid.height(), TITLE_ROWS);
        for (int row = 0; row < searched; row++) {
            if (grid.number(row) == 0 || toldOf(row) == Role.HEADER) {
                headerIsTold = true;
                return row;
            }
        }
        int first = 0;
        while (first < searched && (isTitle(first) || toldOf(first) == Role.IGNORE)) {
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
            long width =
                    IntStream.range(0, grid.length(row)).filter(labelled(row)).count();
            if (isKnownHeader(row) && !isAboveItsOwnHeadings(row)) {
                return width > widest || (width == widest && grid.number(row) > grid.number(row - 1) + 1) ? row : first;
            }
            widest = Math.max(widest, grid.filled(row).count());
        }
        boolean oneColumn = IntStream.range(first, searched).allMatch(grid::hasOneCell);
        return oneColumn && first > 0 ? first - 1 : first;
    }

    private IntPredicate labelled(int row) {
        return column -> !grid.label(row, column).isEmpty();
    }

    /** In a header of two rows, the corner is merged over both, and the lower row names the columns. */
    private boolean isAboveItsOwnHeadings(int row) {
        return row + 1 < grid.height()
                && numbers(row + 1) == 0
                && grid.mergeOver(row + 1, grid.filled(row).findFirst().orElseThrow()) != null;
    }

    private boolean isTitle(int row) {
        int column = grid.filled(row).findFirst().orElseThrow();
        if (!grid.hasOneCell(row)) {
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
                && IntStream.range(0, grid.length(row))
                        .filter(labelled(row))
                        .limit(3)
                        .mapToObj(column -> grid.label(row, column))
                        .anyMatch(
                                text -> !text.endsWith(":") && Heading.of(text).namesRows());
    }

    private boolean isComment(int row) {
        return grid.hasOneCell(row) && NOTE.matcher(grid.text(row, used[0])).matches();
    }

    /** The first column with one of these headings, tried in order. A column with a role from the user has no other. */
    Optional<Line> find(Heading... sought) {
        return Arrays.stream(sought)
                .flatMap(heading ->
                        columns.stream().filter(column -> column.heading == heading && column.told(desk) == null))
                .findFirst();
    }

    /** The first column to which the user gives this role. */
    Optional<Line> told(Role role) {
        return columns.stream().filter(column -> column.told(desk) == role).findFirst();
    }

    Optional<Line> titled(String title) {
        return columns.stream()
                .filter(column -> column.label.equalsIgnoreCase(title))
                .findFirst();
    }

    boolean hasHeader() {
        Line first = columns.get(0);
        if (headerIsTold
                || first.heading.namesRows()
                || first.heading == Heading.INDEX
                || Naming.sideInCorner(first.label).isPresent()) {
            return true;
        }
        if (columns.size() == 1) {
            return isText(first);
        }
        if (first.label.isEmpty() && (first.holdsText() || isNumberedFrame())) {
            return true;
        }
        int texts = columns.stream()
                .filter(column -> !column.label.isEmpty())
                .mapToInt(column -> isText(column) ? 1 : -1)
                .sum();
        return texts > (columns.size() > 2 && first.holdsText() ? 1 : 0)
                || columns.stream().anyMatch(column -> column.heading.namesRows() && column.holdsText());
    }

    static boolean isText(Line column) {
        return !column.label.isEmpty() && !Numeral.isNumber(column.label) && !Vocabulary.isMark(column.label);
    }

    /** Whether the first row and column just count, as they do when a data frame is saved. */
    private boolean isNumberedFrame() {
        return counts(columns.stream().skip(1).map(column -> column.label).toList())
                && counts(columns.get(0).sample().toList());
    }

    static boolean counts(List<String> cells) {
        return cells.size() > 1
                && IntStream.of(0, 1)
                        .anyMatch(start -> IntStream.range(0, cells.size())
                                .allMatch(k -> cells.get(k).equals(String.valueOf(start + k))));
    }

    /** A row of the body, labelled by a name. */
    Line row(int row, int labelAt, String label) {
        return new Line(grid, true, row, labelAt, label, used);
    }

    /** The rows of a list that the user does not ignore. */
    int[] listed() {
        IntArrayList kept = new IntArrayList();
        for (int row : body) {
            if (toldOf(row) == Role.IGNORE) {
                row(row, used[0], "").cast(desk, Role.IGNORE, "");
            } else {
                kept.add(row);
            }
        }
        return kept.toArray();
    }

    static Doubt untitled(Line column) {
        int row = Arrays.stream(column.across)
                .filter(below -> !column.text(below).isEmpty())
                .findFirst()
                .orElse(0);
        return column.doubt(
                row,
                Words.quote(column.text(row))
                        + " stands in a column with no heading. Add the heading or delete the cell"
                        + (column.grid.isCommaSeparated()
                                ? "; a name or number with a comma in it needs quotation marks."
                                : "."),
                column.ignored());
    }

    /** Says what was passed over around the table, and what a spreadsheet would not show as it is read. */
    void accountForSurroundings() {
        if (grid.appearance.hasComments()) {
            desk.account.warn(new Doubt(
                    Doubt.Place.WHOLE,
                    "Cells of the sheet " + Words.quote(grid.name())
                            + " have comments, which are not read. Give any limit in them as a column or a setting."));
        }
        for (Line note : notes) {
            note.cast(desk, Role.IGNORE, note.index < top ? "above the table" : "a note");
            if (Cues.mayStateLimit(note.label) && note.told(desk) == null) {
                desk.account.warn(note.doubt(
                        "The note " + Words.quote(note.label)
                                + " may state a limit, and notes are not read. Give the limit as a column or a setting.",
                        Way.of("that is done, or it states none", Setting.IGNORE, note.handle())));
            }
        }
        for (Line column : columns) {
            if (grid.appearance.hidesColumn(column.index)) {
                warnUnseen(column, "is hidden");
            }
        }
        for (int row : body) {
            int number = grid.number(row);
            boolean struck = !grid.name().isEmpty()
                    && columns.stream().anyMatch(column -> grid.appearance.strikes(number, column.index));
            if (struck || grid.appearance.hidesRow(number)) {
                warnUnseen(row(row, used[0], ""), struck ? "has text that is struck out" : "is hidden");
            }
        }
        columns.stream()
                .filter(column -> grid.appearance.strikes(grid.number(top), column.index))
                .forEach(column -> warnUnseen(column, "is struck out"));
    }

    private void warnUnseen(Line line, String state) {
        if (desk.instructions.of(line.handle(), line.label) == null
                && !desk.account.isPassedOver(grid, line.isRow, line.index)) {
            desk.account.warn(line.doubt(
                    line.subject() + " " + state + ", and is read like the others.",
                    line.ignored(),
                    Way.of("it counts", Setting.KEEP, line.typed())));
        }
    }
}
