package dev.evenhand.internal.format.table;

import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Which way a table of values runs, and where its names are. */
record Layout(Tables.Rows rows, boolean hasHeader, int nameColumn) {
    static Layout of(Table table, Tables.Hints hints) {
        int headed = headedNameColumn(table, hints);
        int first = table.columns[0];
        boolean hasHeader = headed != Table.NONE || hasHeader(table);
        int nameColumn = headed;
        if (headed == Table.NONE
                && table.columns.length > 1
                && (hasHeader
                        ? table.isAside(first) || table.holdsText(first)
                        : isText(table, first) && (table.holdsText(first) || table.top + 1 == table.grid.height()))) {
            nameColumn = first;
        }
        if (!hasHeader && nameColumn != Table.NONE && table.top > 0) {
            throw table.grid.error(
                    table.top - 1,
                    first,
                    "this may be a title, or a name without values. Add a header such as good, Alice, Bob.");
        }
        Tables.Rows rows = hints.rows() != null ? hints.rows() : direction(table, hints, hasHeader, nameColumn);
        return new Layout(rows, hasHeader, nameColumn);
    }

    private static int headedNameColumn(Table table, Tables.Hints hints) {
        boolean leading = true;
        for (int column : table.columns) {
            Heading heading = table.heading(column);
            if (heading.namesRows() && (leading || table.holdsText(column))) {
                if (heading != Heading.KIND_OF_GOOD
                        || table.holdsText(column)
                        || hints.rows() == Tables.Rows.GOODS
                        || hints.agents() != null
                        || table.find(Heading.CATEGORY, Heading.COPIES) != Table.NONE) {
                    return column;
                }
                if (hints.rows() == null) {
                    throw table.grid.error(
                            table.top,
                            column,
                            "the numbers under " + Words.quote(table.title(column))
                                    + " may name goods, or be the values of one good. Use "
                                    + Mentions.of(Setting.ROWS, "goods") + " if they are names, else "
                                    + Mentions.of(Setting.ROWS, "agents") + ".");
                }
            }
            leading = leading && (heading.isLimit() || table.isAside(column));
        }
        return Table.NONE;
    }

    private static boolean hasHeader(Table table) {
        int first = table.columns[0];
        if (table.columns.length == 1) {
            return isText(table, first);
        }
        if (table.heading(first) == Heading.INDEX
                || (table.title(first).isEmpty() && (table.holdsText(first) || isNumberedFrame(table)))) {
            return true;
        }
        return Arrays.stream(table.columns)
                                .skip(1)
                                .filter(column -> !table.title(column).isEmpty())
                                .map(column -> isText(table, column) ? 1 : -1)
                                .sum()
                        + (isText(table, first) ? 1 : table.title(first).isEmpty() ? 0 : -1)
                > (table.columns.length > 2 && table.holdsText(first) ? 1 : 0);
    }

    /** Whether the first row and column just count, as they do when a data frame is saved. */
    private static boolean isNumberedFrame(Table table) {
        return counts(Arrays.stream(table.columns)
                        .skip(1)
                        .mapToObj(table::title)
                        .toList())
                && counts(IntStream.range(table.top + 1, table.grid.height())
                        .mapToObj(row -> table.grid.text(row, table.columns[0]))
                        .toList());
    }

    private static boolean counts(List<String> cells) {
        return cells.size() > 1
                && IntStream.of(0, 1)
                        .anyMatch(start -> IntStream.range(0, cells.size())
                                .allMatch(k -> cells.get(k).equals(String.valueOf(start + k))));
    }

    private static boolean isText(Table table, int column) {
        return !table.title(column).isEmpty() && !table.grid.isNumber(table.top, column);
    }

    private static Tables.Rows direction(Table table, Tables.Hints hints, boolean hasHeader, int nameColumn) {
        Heading corner = nameColumn == Table.NONE ? Heading.OTHER : table.heading(nameColumn);
        if (corner == Heading.AGENT) {
            return Tables.Rows.AGENTS;
        }
        boolean oneRow = table.grid.height() - table.top == (hasHeader ? 2 : 1);
        if (corner.namesGoods()
                || table.find(Heading.CATEGORY, Heading.COPIES, Heading.VALUE) != Table.NONE
                || (hints.agents() != null && !(oneRow && nameColumn == Table.NONE))) {
            return Tables.Rows.GOODS;
        }
        if (table.columns.length == 1) {
            throw new InvalidInputException(
                    "The table has only one column. Separate columns by commas, semicolons or tabs; or, if all agents share these values, use "
                            + Mentions.of(Setting.AGENTS, "N") + ".");
        }
        if (corner == Heading.NAME || nameColumn == Table.NONE) {
            return Tables.Rows.AGENTS;
        }
        throw table.grid.error(
                table.top,
                nameColumn,
                "the header does not say whether each row is an agent or a good. Use "
                        + Mentions.of(Setting.ROWS, "agents") + " or " + Mentions.of(Setting.ROWS, "goods")
                        + ", or head this column \"agent\" or \"good\".");
    }
}
