package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.format.grid.NumberCells;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table with a row per good or a row per agent. */
final class MatrixTable {
    private static final int SPARE_LINES = 64;

    private final Table table;
    private final Desk desk;
    private final Layout layout;
    private final Side rowSide;
    private final Side columnSide;

    private MatrixTable(Table table) {
        this.table = table;
        desk = table.desk;
        layout = Layout.of(table);
        rowSide = layout.rows();
        columnSide = rowSide.other();
        desk.account.readRowsAs(rowSide.toString());
    }

    static Preferences read(Table table) {
        return new MatrixTable(table).read();
    }

    private Preferences read() {
        List<Line> allRows = allRows();
        List<Line> allColumns = allColumns(allRows);
        Roles columnRoles = new Roles(desk, allColumns, columnSide, labelsOf(allColumns));
        NumberCells numbers = new NumberCells(table.grid, Line.indices(allRows), Line.indices(columnRoles.values()));
        List<Line> columns = valueColumns(columnRoles.values(), numbers);
        Roles rowRoles = new Roles(desk, over(allRows, columns), rowSide, labelsOf(allRows));
        List<Line> rows = valueRows(rowRoles.values(), numbers);
        columns = over(columns, rows);

        String stem = stem(columns);
        boolean ranked = Direction.isRanked(desk, columns, () -> Cues.saysRanks(stem) || Cues.saysLowIsBest(stem));
        Roster rowNames = rowNames(rows);
        Roster columnNames = columnNames(columns, !stem.isEmpty() && (ranked || Layout.isForm(table)));
        allRows.forEach(row -> ignoreIfTold(row, rowNames));
        table.ignoredTitles.forEach(columnNames::ignore);
        Answers answers = answers(rows, columns, rowNames, columnNames, numbers, ranked);
        boolean amounts = !ranked && !answers.looksRanked(false);
        Oddities.warn(columns, columnSide, amounts, desk);
        Oddities.warn(rows, rowSide, amounts, desk);
        describe(rowNames, columnNames);

        Facts aboutRows = facts(columnRoles, rows);
        Facts aboutColumns = facts(rowRoles, columns);
        List<String> context = Stream.concat(
                        Stream.of(stem, table.columns.get(0).label), rankHeadings(columns).stream())
                .toList();
        return rowSide == Side.AGENTS
                ? new Preferences(answers, true, aboutRows, aboutColumns, context, false)
                : new Preferences(answers, true, aboutColumns, aboutRows, context, false);
    }

    private List<Line> allRows() {
        Naming naming = layout.naming();
        Line labels = naming == null ? table.columns.get(0) : naming.column();
        if (naming != null) {
            naming.cast(desk, rowSide);
        }
        return IntStream.concat(
                        layout.hasHeader() ? IntStream.empty() : IntStream.of(table.top), Arrays.stream(table.body))
                .mapToObj(row -> table.row(row, labels.index, label(row, labels)))
                .toList();
    }

    /** The word "Total" may stand in another column than the names. */
    private String label(int row, Line labels) {
        Naming naming = layout.naming();
        String name = naming == null ? "" : naming.name(row);
        return !name.isEmpty()
                ? name
                : table.columns.stream()
                        .takeWhile(column -> column.index <= labels.index + 1)
                        .map(column -> column.text(row))
                        .filter(Totals::isLabel)
                        .findFirst()
                        .orElse("");
    }

    private List<Line> allColumns(List<Line> rows) {
        List<Line> plain = rows.stream()
                .filter(row -> row.told(desk) == null
                        ? layout.naming() == null || !Roles.mayBeBookkeeping(row, rowSide)
                        : row.told(desk) == Role.VALUES)
                .toList();
        int[] judged = Line.indices(plain.isEmpty() ? rows : plain);
        Naming naming = layout.naming();
        List<Line> columns = table.columns.stream()
                .filter(column -> naming == null || !naming.uses(column))
                .map(column -> layout.hasHeader()
                        ? column.over(judged)
                        : new Line(table.grid, false, column.index, table.top, "", judged))
                .toList();
        if (rows.isEmpty() || columns.isEmpty()) {
            throw new InvalidInputException("row " + table.grid.number(table.top) + ": the table has no values "
                    + (rows.isEmpty() ? "below" : "beside the names in")
                    + " this row. Give a header such as good, Alice, Bob, and a row of numbers for each good.");
        }
        int agents = rowSide == Side.AGENTS ? rows.size() : columns.size();
        int goods = rowSide == Side.AGENTS ? columns.size() : rows.size();
        if (agents > Maxima.AGENTS + SPARE_LINES || goods > Maxima.GOODS + SPARE_LINES) {
            Maxima.checkSize(agents, goods);
        }
        return columns;
    }

    private static Roster labelsOf(List<Line> lines) {
        return Roster.of("", lines.stream().map(line -> Stems.item(line.label)).toList());
    }

    private static List<Line> over(List<Line> lines, List<Line> across) {
        int[] positions = Line.indices(across);
        return lines.stream().map(line -> line.over(positions)).toList();
    }

    private List<Line> valueColumns(List<Line> candidates, NumberCells numbers) {
        Totals totals = new Totals(desk, numbers, columnSide);
        if (!layout.hasHeader()) {
            refuseRaggedRows();
            totals.questionUnlabelled(some(candidates));
            return candidates;
        }
        Naming naming = layout.naming();
        int names = naming == null ? 0 : naming.column().index;
        List<Line> columns = new ArrayList<>();
        for (Line column : totals.without(candidates)) {

            if (column.label.isEmpty() && (column.index == table.columns.get(0).index || column.isEmpty())) {
                column.cast(desk, Role.IGNORE, column.isEmpty() ? "empty" : "no heading");
            } else if (column.label.isEmpty()) {
                desk.account.hold(Table.untitled(column));
            } else {
                columns.add(column);
                if (column.index < names
                        && names < candidates.get(candidates.size() - 1).index
                        && column.told(desk) == null) {
                    desk.account.warn(column.doubt(
                            column.subject() + " is read as " + columnSide.one + ", though it stands before the names.",
                            column.ignored(),
                            column.kept(columnSide)));
                }
            }
        }
        return some(columns);
    }

    private List<Line> valueRows(List<Line> candidates, NumberCells numbers) {
        Totals totals = new Totals(desk, numbers, rowSide);
        if (layout.naming() == null) {
            List<Line> rows = some(
                    candidates.stream().allMatch(row -> row.label.isEmpty()) ? candidates : totals.without(candidates));
            totals.questionUnlabelled(rows);
            return rows;
        }
        List<Line> rows = some(totals.without(candidates));
        questionFootnotes(rows);
        return rowSide == Side.AGENTS ? new Respondents(table).latest(rows) : rows;
    }

    private List<Line> some(List<Line> lines) {
        if (lines.isEmpty()) {
            desk.account.settle();
            throw new InvalidInputException(
                    "The table holds no values, but only totals, limits or text. Give a header such as good, Alice, Bob, and a row of numbers for each good.");
        }
        return lines;
    }

    private void refuseRaggedRows() {
        Grid grid = table.grid;
        int last = table.columns.get(table.columns.size() - 1).index;
        IntStream.concat(IntStream.of(table.top), Arrays.stream(table.body))
                .filter(row -> grid.name().isEmpty() && grid.length(row) <= last)
                .findFirst()
                .ifPresent(row -> {
                    throw grid.error(
                            row,
                            grid.length(row),
                            "the row ends before the others do, and no header says which value is missing. Give every row as many cells, 0 for no value.");
                });
    }

    private void questionFootnotes(List<Line> rows) {
        Grid grid = table.grid;
        int first = rows.size();
        while (first > 0 && rows.get(first - 1).isEmpty()) {
            first--;
        }
        boolean apart = false;
        for (int k = Math.max(1, first); k < rows.size(); k++) {
            Line row = rows.get(k);
            int usualStep = k > 1 ? grid.number(rows.get(1).index) - grid.number(rows.get(0).index) : 1;
            apart |= grid.number(row.index) - grid.number(rows.get(k - 1).index) > usualStep;
            if (apart && !row.label.isEmpty() && row.told(desk) == null) {
                desk.account.hold(row.doubt(
                        Words.quote(row.label) + " stands apart below the table, and may be a note or a name.",
                        row.ignored(),
                        row.kept(rowSide)));
            }
        }
    }

    /** One such heading may be a name, but not several. */
    private static List<String> rankHeadings(List<Line> columns) {
        List<String> found = columns.stream()
                .map(column -> column.label)
                .filter(label -> Cues.saysRanks(label) || Cues.saysLowIsBest(label))
                .limit(2)
                .toList();
        return found.size() > 1 ? found : List.of();
    }

    /** The question that heads all the columns, or nothing. */
    private static String stem(List<Line> columns) {
        List<String> stems = columns.stream()
                .map(column -> Stems.of(column.label))
                .distinct()
                .toList();
        return columns.size() > 1 && !stems.contains("") && stems.size() == 1 ? stems.get(0) : "";
    }

    private Roster rowNames(List<Line> rows) {
        Naming naming = layout.naming();
        if (naming == null) {
            return Roster.of(rowSide.noun, Names.numbered(rowSide.noun, rows.size()));
        }
        Roster names = new Roster(rowSide.noun);
        for (Line row : rows) {
            names.addOnce(row.label, row);
            naming.addAliases(names, row.index);
        }
        return names;
    }

    private Roster columnNames(List<Line> columns, boolean withoutStem) {
        if (!layout.hasHeader()) {
            return Roster.of(columnSide.noun, Names.numbered(columnSide.noun, columns.size()));
        }
        Set<String> stems = Stems.shared(columns);
        if (!stems.isEmpty() && stem(columns).isEmpty() && Layout.isForm(table)) {
            String first = columns.stream()
                    .map(column -> Stems.of(column.label))
                    .filter(stems::contains)
                    .findFirst()
                    .orElseThrow();
            columns.stream()
                    .filter(column -> !Stems.of(column.label).equals(first) && column.told(desk) == null)
                    .forEach(column -> desk.account.hold(column.doubt(
                            column.subject() + " is not part of the question " + Words.quote(first) + ".",
                            column.ignored(),
                            column.kept(columnSide))));
        }
        Roster names = new Roster(columnSide.noun);
        columns.forEach(column -> names.addOnce(withoutStem ? Stems.item(column.label) : column.label, column));
        return names;
    }

    private void ignoreIfTold(Line row, Roster names) {
        if (row.told(desk) == Role.IGNORE) {
            names.ignore(row.label);
        }
    }

    private Answers answers(
            List<Line> rows,
            List<Line> columns,
            Roster rowNames,
            Roster columnNames,
            NumberCells numbers,
            boolean ranked) {
        boolean byAgent = rowSide == Side.AGENTS;
        Roster agents = byAgent ? rowNames : columnNames;
        Optional<Integer> sharers = desk.settings().count(Setting.AGENTS, 1, Maxima.AGENTS);
        if (sharers.isPresent() && agents.size() != 1) {
            desk.account.settle();
            throw new InvalidInputException(Mentions.of(Setting.AGENTS)
                    + " is for one column of values that all agents share, but the table has values for "
                    + agents.described() + ". Leave it out, or pass over the others with "
                    + Mentions.of(Setting.IGNORE, "NAME") + ".");
        }
        Answers answers = new Answers(
                sharers.map(count -> Roster.of("agent", Names.numbered("agent", count)))
                        .orElse(agents),
                byAgent ? columnNames : rowNames,
                ranked);
        sharers.ifPresent(count -> answers.share());
        Entries entries = new Entries(desk, numbers, columns, ranked);
        for (int r = 0; r < rows.size(); r++) {
            desk.account.settleUpTo(table.grid.number(rows.get(r).index));
            for (int c = 0; c < columns.size(); c++) {
                answers.put(byAgent ? r : c, byAgent ? c : r, entries.read(columns.get(c), rows.get(r).index));
            }
        }
        desk.account.settle();
        return answers;
    }

    private void describe(Roster rowNames, Roster columnNames) {
        Naming naming = layout.naming();
        String rows = "The rows are " + rowNames.described()
                + (naming == null || naming.column().label.isEmpty() || !layout.hasHeader()
                        ? ""
                        : ", named by " + naming.shown())
                + ".";
        String columns = "The columns are " + columnNames.described() + ".";
        String sharers = desk.settings()
                .text(Setting.AGENTS)
                .map(count -> count + " agents share one list of values.")
                .orElse(rowSide == Side.AGENTS ? rows : columns);
        desk.account.sayFirst(List.of(sharers, rowSide == Side.AGENTS ? columns : rows));
    }

    private static Facts facts(Roles roles, List<Line> owners) {
        Map<Integer, Integer> positions = new LinkedHashMap<>();
        owners.forEach(owner -> positions.put(owner.index, positions.size()));
        return new Facts(roles.facts(), positions);
    }
}
