package dev.evenhand.internal.format.table;

import dev.evenhand.internal.problem.draft.Counts;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns category, max, min and copies, beside the values or in a table of their own. */
final class LimitColumns {
    private static final Pattern NO_LIMIT = Pattern.compile("(?i)unlimited|no limit|none");

    private final Table table;
    private final Grid grid;
    private final int categoryColumn;
    private final Figures max;
    private final Figures min;
    private final Figures copies;
    private final Spellings spellings;
    private final Map<String, Set<String>> members = new LinkedHashMap<>();

    /** If the rows are not goods, no column is a limit. */
    LimitColumns(Table table, int[] rows, boolean rowsAreGoods) {
        this.table = table;
        grid = table.grid;
        categoryColumn = rowsAreGoods ? table.find(Heading.CATEGORY) : Table.NONE;
        max = new Figures(rows, rowsAreGoods ? boundColumn(Heading.MAX, rows) : Table.NONE);
        min = new Figures(rows, rowsAreGoods ? boundColumn(Heading.MIN, rows) : Table.NONE);
        copies = new Figures(rows, rowsAreGoods ? table.find(Heading.COPIES) : Table.NONE);
        spellings = new Spellings(table, categoryColumn, "category");
        for (int column : table.columns) {
            if (rowsAreGoods
                    && table.heading(column).isLimit()
                    && !columns().contains(column)
                    && !isGivenName(table.title(column))) {
                throw grid.error(
                        table.top,
                        column,
                        Words.quote(table.title(column))
                                + " says the same as an earlier heading. Delete one of the two columns, or rename this one if it is an agent.");
            }
        }
    }

    /** Adds a table of categories to a draft, and returns the draft. */
    static Draft addTable(Draft draft, Table table) {
        int[] rows = table.rowsFrom(table.top + 1);
        int goodColumn = PairTable.goodColumn(table);
        if (table.find(Heading.CATEGORY) == Table.NONE
                || (goodColumn == Table.NONE && table.find(Heading.MAX, Heading.MIN) == Table.NONE)) {
            throw new InvalidInputException(
                    "row " + table.grid.number(table.top)
                            + ": a table of categories needs the headings good and category, and may have max. Put them in its first row.");
        }
        LimitColumns limits = new LimitColumns(table, rows, true);
        table.allowOnly(
                Stream.concat(Stream.of(goodColumn), limits.columns().stream()).toList(), "good, category and max");
        Names goods = new Names("good", draft.goods);
        for (int row : rows) {
            if (goodColumn == Table.NONE || table.grid.label(row, goodColumn).isEmpty()) {
                limits.addCategory(row);
            } else {
                limits.add(
                        row,
                        goods.get(goods.indexOf(table.grid.text(row, goodColumn), table.grid.place(row, goodColumn))));
            }
        }
        limits.addTo(draft);
        return draft;
    }

    static boolean isGivenName(String text) {
        return text.equals("Max") || text.equals("Min");
    }

    /** Max and Min are also people: they are agents where they cannot be limits. */
    private int boundColumn(Heading bound, int[] rows) {
        int[] headed = Arrays.stream(table.columns)
                .filter(column -> table.heading(column) == bound)
                .toArray();
        if (headed.length == 0) {
            return Table.NONE;
        }
        int column = Arrays.stream(headed)
                .filter(other -> !isGivenName(table.title(other)))
                .findFirst()
                .orElse(headed[0]);
        boolean mayBeAgent = isGivenName(table.title(column));
        boolean followsAgent = Arrays.stream(table.columns)
                .anyMatch(other -> other < column
                        && table.heading(other) == Heading.OTHER
                        && !table.title(other).isEmpty()
                        && !table.holdsText(other));
        if (categoryColumn == Table.NONE) {
            if (mayBeAgent) {
                return Table.NONE;
            }
            throw grid.error(
                    table.top,
                    column,
                    Words.quote(table.title(column))
                            + " limits a category, but there is no category column. Add one, or delete this column and use "
                            + Mentions.of(Setting.BUNDLE_SIZE) + "; if it is an agent, rename it.");
        }
        if (mayBeAgent && followsAgent) {
            Map<String, String> byCategory = new HashMap<>();
            for (int row : rows) {
                String cell = grid.text(row, column);
                if (!cell.isEmpty()
                        && !byCategory
                                .computeIfAbsent(grid.text(row, categoryColumn), unused -> cell)
                                .equals(cell)) {
                    return Table.NONE;
                }
            }
            throw grid.error(
                    table.top,
                    column,
                    Words.quote(table.title(column))
                            + " may be an agent or a limit. Write it in lower case if it is a limit, or add an initial if it is an agent.");
        }
        return column;
    }

    List<Integer> columns() {
        return List.of(categoryColumn, max.column, min.column, copies.column);
    }

    void add(int row, String good) {
        copies.add(row, good);
        if (categoryColumn == Table.NONE) {
            return;
        }
        if (!grid.label(row, categoryColumn).isEmpty() || max.isGiven(row) || min.isGiven(row)) {
            addCategory(row).add(good);
        }
    }

    private Set<String> addCategory(int row) {
        spellings.add(row);
        String category = grid.text(row, categoryColumn);
        max.add(row, category);
        min.add(row, category);
        Maxima.check("categories", members.size(), Maxima.CATEGORIES);
        return members.computeIfAbsent(category, unused -> new LinkedHashSet<>());
    }

    void addTo(Draft draft) {
        Map<String, Integer> known = new HashMap<>();
        for (Draft.NamedCategory limit : draft.categories) {
            known.put(Names.key(limit.name()), known.size());
        }
        members.forEach((name, goods) -> {
            Integer position = known.get(name);
            if (position != null) {
                draft.categories.set(position, extended(draft.categories.get(position), name, goods));
            } else if (goods.isEmpty()) {
                throw new InvalidInputException("No good is in the category " + Words.quote(name)
                        + ". Check its spelling, or give it a row with a good.");
            } else {
                draft.categories.add(new Draft.NamedCategory(
                        name, List.copyOf(goods), min.of(name, Counts.UNSET), max.of(name, Counts.UNSET)));
            }
        });
        if (!copies.counts.isEmpty()) {
            Map<String, Integer> all = new LinkedHashMap<>(draft.copies.byName());
            all.putAll(copies.counts);
            draft.copies = new Counts(draft.copies.shared(), all);
        }
    }

    private Draft.NamedCategory extended(Draft.NamedCategory old, String name, Set<String> goods) {
        List<String> before = old.goods();
        return new Draft.NamedCategory(
                old.name(),
                before == null
                        ? null
                        : Stream.concat(before.stream(), goods.stream())
                                .distinct()
                                .toList(),
                min.of(name, old.min()),
                max.of(name, old.max()));
    }

    /** A column of counts, each of which may stand on any row of its category or good. */
    private final class Figures {
        private final int column;
        private final NumberCells numbers;
        private final Map<String, Integer> counts = new LinkedHashMap<>();
        private final Map<String, Integer> firstRows = new HashMap<>();

        Figures(int[] rows, int column) {
            this.column = column;
            numbers = new NumberCells(grid, rows, new int[] {column}, false);
        }

        boolean isGiven(int row) {
            return column != Table.NONE
                    && !grid.isEmpty(row, column)
                    && !(table.heading(column) == Heading.MAX
                            && NO_LIMIT.matcher(grid.text(row, column)).matches());
        }

        void add(int row, String owner) {
            if (!isGiven(row)) {
                return;
            }
            int count = numbers.count(row, column);
            int firstRow = firstRows.computeIfAbsent(owner, unused -> row);
            int first = counts.computeIfAbsent(owner, unused -> count);
            if (first != count) {
                throw grid.error(
                        row,
                        column,
                        Words.quote(table.title(column)) + " is " + count + " for " + Words.quote(owner) + ", but "
                                + first + " in row " + grid.number(firstRow)
                                + ". Give one figure, or rename the column if it is an agent.");
            }
        }

        Counts of(String category, Counts before) {
            Integer count = counts.get(category);
            if (count != null && before.isSet() && !before.equals(Counts.of(count))) {
                throw grid.error(
                        firstRows.getOrDefault(category, table.top),
                        column,
                        "the category " + Words.quote(category)
                                + " already has another limit, given with the values. Give it in one place.");
            }
            return count == null ? before : Counts.of(count);
        }
    }
}
