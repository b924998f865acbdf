package dev.evenhand.internal.format.table;

import dev.evenhand.internal.problem.draft.DecimalRow;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Reads a table with a row per good or a row per agent. */
final class MatrixTable {
    private final Table table;
    private final Grid grid;
    private final Layout layout;
    private final boolean rowsAreGoods;
    private final Tables.Hints hints;

    private MatrixTable(Table table, Tables.Hints hints) {
        this.table = table;
        this.hints = hints;
        grid = table.grid;
        layout = Layout.of(table, hints);
        rowsAreGoods = layout.rows() == Tables.Rows.GOODS;
    }

    static Draft read(Table table, Tables.Hints hints) {
        return new MatrixTable(table, hints).read();
    }

    private Draft read() {
        int[] body = table.rowsFrom(layout.hasHeader() ? table.top + 1 : table.top);
        LimitColumns limits = new LimitColumns(table, body, rowsAreGoods);
        int[] candidates = Arrays.stream(table.columns)
                .filter(column -> column != layout.nameColumn()
                        && !limits.columns().contains(column)
                        && !(layout.hasHeader() && table.isAside(column)))
                .toArray();
        if (body.length == 0 || candidates.length == 0) {
            throw new InvalidInputException("row " + grid.number(table.top) + ": the table has no values "
                    + (body.length == 0 ? "below" : "beside the names in")
                    + " this row. Give a header such as good, Alice, Bob, and a row of numbers for each good.");
        }
        // The margin is for totals, which are only known once the numbers are read.
        int agents = rowsAreGoods ? candidates.length : body.length;
        int goods = rowsAreGoods ? body.length : candidates.length;
        if (agents > Maxima.AGENTS + 1 || goods > Maxima.GOODS + 1) {
            Maxima.checkSize(agents, goods);
        }
        NumberCells numbers = new NumberCells(grid, body, candidates, hints.negativeAsZero());
        int labels = layout.nameColumn() == Table.NONE ? table.columns[0] : layout.nameColumn();
        int[] plainRows = Arrays.stream(body)
                .filter(row -> !Totals.isLabel(grid.text(row, labels)))
                .toArray();
        int[] columns = layout.hasHeader()
                ? new Totals(grid, numbers, false, plainRows).without(candidates, table.top)
                : candidates;
        if (layout.hasHeader()) {
            Arrays.stream(columns).forEach(table::requireTitle);
        } else {
            refuseRaggedRows(body);
        }
        Totals rowTotals = new Totals(grid, numbers, true, columns);
        int[] rows = layout.nameColumn() == Table.NONE && plainRows.length == body.length
                ? body
                : rowTotals.without(body, labels);
        if (rows.length == 0 || columns.length == 0) {
            throw new InvalidInputException("The table holds only totals. Give the values that they add up.");
        }
        if (layout.nameColumn() == Table.NONE) {
            rowTotals.refuseUnlabelled(rows);
        } else {
            refuseFootnote(rows);
        }
        if (!layout.hasHeader()) {
            new Totals(grid, numbers, false, rows).refuseUnlabelled(columns);
        }
        Draft draft = draft(rows, columns, numbers);
        for (int good = 0; rowsAreGoods && good < rows.length; good++) {
            limits.add(rows[good], draft.goods.get(good));
        }
        limits.addTo(draft);
        return draft;
    }

    private Draft draft(int[] rows, int[] columns, NumberCells numbers) {
        String rowNoun = rowsAreGoods ? "good" : "agent";
        String columnNoun = rowsAreGoods ? "agent" : "good";
        int nameColumn = layout.nameColumn();
        List<String> rowNames = nameColumn == Table.NONE
                ? Names.numbered(rowNoun, rows.length)
                : names(rows, rowNoun, row -> table.name(row, nameColumn, rowNoun), row -> grid.place(row, nameColumn));
        List<String> columnNames = layout.hasHeader()
                ? names(columns, columnNoun, table::title, column -> grid.place(table.top, column))
                : Names.numbered(columnNoun, columns.length);
        Draft draft = new Draft();
        draft.agents = rowsAreGoods ? columnNames : rowNames;
        draft.goods = rowsAreGoods ? rowNames : columnNames;
        draft.rows = Stream.generate(() -> new DecimalRow(draft.goods.size()))
                .limit(draft.agents.size())
                .toList();
        for (int r = 0; r < rows.length; r++) {
            for (int c = 0; c < columns.length; c++) {
                draft.rows.get(rowsAreGoods ? c : r).set(rowsAreGoods ? r : c, numbers.value(rows[r], columns[c]));
            }
        }
        Integer sharers = hints.agents();
        if (sharers == null) {
            refuseMisplacedHeadings(rows, columns);
        } else {
            share(draft, sharers);
        }
        return draft;
    }

    private static List<String> names(
            int[] lines, String noun, IntFunction<String> nameOf, IntFunction<String> placeOf) {
        Map<String, Integer> seen = new LinkedHashMap<>();
        for (int line : lines) {
            String name = nameOf.apply(line);
            Integer first = seen.putIfAbsent(name, line);
            if (first != null) {
                throw new InvalidInputException(placeOf.apply(line) + ": the " + noun + " " + Words.quote(name)
                        + " is already in " + placeOf.apply(first) + ". Give each " + noun + " its own name.");
            }
        }
        return List.copyOf(seen.keySet());
    }

    private static void share(Draft draft, int agents) {
        if (draft.agents.size() != 1) {
            throw new InvalidInputException(Mentions.of(Setting.AGENTS)
                    + " is for one column of values that all agents share, but the table has values for "
                    + Words.count(draft.agents.size(), "agent") + ". Leave out " + Mentions.of(Setting.AGENTS) + ".");
        }

        Maxima.checkSize(agents, draft.goods.size());
        draft.agents = Names.numbered("agent", agents);
        draft.rows = Collections.nCopies(agents, draft.rows.get(0));
    }

    /** Prices and limits must not turn into agents or goods. */
    private void refuseMisplacedHeadings(int[] rows, int[] columns) {
        for (int column : columns) {
            Heading heading = table.heading(column);
            String title = Words.quote(table.title(column));
            if (rowsAreGoods && columns.length == 1 && heading == Heading.VALUE) {
                throw grid.error(
                        table.top,
                        column,
                        title + " is one column of values, and names no agents. Use " + Mentions.of(Setting.AGENTS, "N")
                                + " to share it among N agents.");
            }
            if (rowsAreGoods
                    ? heading == Heading.INDEX
                            || (heading == Heading.VALUE && !table.title(column).contains("("))
                    : (heading.isLimit() && hints.rows() == null)
                            || (heading == Heading.VALUE && columns.length == 1)) {
                throw grid.error(
                        table.top,
                        column,
                        title + " would be read as " + (rowsAreGoods ? "an agent" : "a good")
                                + ". Delete the column, or rename it if it is one. Limits go in a table with a row per good.");
            }
        }
        for (int row = 0; !rowsAreGoods && layout.nameColumn() != Table.NONE && row < rows.length; row++) {
            String name = grid.text(rows[row], layout.nameColumn());
            if (Heading.of(name).isLimit() && !LimitColumns.isGivenName(name)) {
                throw grid.error(
                        rows[row],
                        layout.nameColumn(),
                        Words.quote(name)
                                + " would be read as an agent. Rename it if it is one; else delete the row, and give limits with "
                                + Mentions.of(Setting.CATEGORIES) + ".");
            }
        }
    }

    private void refuseRaggedRows(int[] rows) {
        int last = table.columns[table.columns.length - 1];
        for (int row : rows) {
            if (grid.name().isEmpty() && grid.length(row) <= last) {
                throw grid.error(
                        row,
                        grid.length(row),
                        "the row ends before the others do, and no header says which value is missing. Give every row as many cells, 0 for no value.");
            }
        }
    }

    private void refuseFootnote(int[] rows) {
        int first = rows.length;
        while (first > 0 && grid.filled(rows[first - 1]).count() == 1) {
            first--;
        }
        for (int k = Math.max(1, first); k < rows.length; k++) {
            boolean setApart = grid.number(rows[k]) - grid.number(rows[k - 1])
                    > (k > 1 ? grid.number(rows[1]) - grid.number(rows[0]) : 1);
            if (setApart && !grid.isEmpty(rows[k], layout.nameColumn())) {
                throw grid.error(
                        rows[k],
                        layout.nameColumn(),
                        Words.quote(grid.text(rows[k], layout.nameColumn()))
                                + " stands apart below the table, and may be a note or a name. Delete it, or give it a value such as 0.");
            }
        }
    }
}
