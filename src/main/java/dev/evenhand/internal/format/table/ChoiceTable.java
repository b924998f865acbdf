package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a table with a row per agent, who names a first choice, a second and so on. */
final class ChoiceTable {
    /** Microsoft Forms gives a ranking as one cell, with this after each good. */
    private static final String LIST_SEPARATOR = ";";

    private static final int USUAL_POINTS = 100;

    private final Table table;
    private final Desk desk;

    /** The rank of each column's first good. */
    private final Map<Line, Integer> choices;

    private ChoiceTable(Table table, Map<Line, Integer> choices) {
        this.table = table;
        desk = table.desk;
        this.choices = choices;
    }

    static Optional<ChoiceTable> of(Table table) {
        Map<Line, Integer> choices = new LinkedHashMap<>();
        for (Line column : table.columns) {
            Role told = column.told(table.desk);
            int rank = told == null || told == Role.CHOICE ? Vocabulary.choiceIn(column) : 0;
            if (rank == 0 && (told == Role.CHOICE || (told == null && holdsRankings(column)))) {
                rank = choices.size() + 1;
            }
            if (rank > 0) {
                choices.put(column, rank);
            }
        }
        boolean fits = !choices.isEmpty()
                && !table.desk.isOn(Setting.SCORES)
                && (choices.size() > 1
                        || choices.keySet().stream().anyMatch(Line::holdsText)
                        || table.told(Role.CHOICE).isPresent());
        if (fits
                && table.told(Role.CHOICE).isEmpty()
                && choices.keySet().stream().noneMatch(Line::holdsText)) {
            fits = numbersNameGoods(table, List.copyOf(choices.keySet()));
        }
        return fits ? Optional.of(new ChoiceTable(table, choices)) : Optional.empty();
    }

    /** Under "Choice 1", 30 may be the number of a project or the points for one. */
    private static boolean numbersNameGoods(Table table, List<Line> columns) {
        Line first = columns.get(0);
        boolean points = Arrays.stream(table.body)
                        .allMatch(row -> columns.stream()
                                        .mapToDouble(column -> column.figure(row))
                                        .sum()
                                == USUAL_POINTS)
                || columns.stream().anyMatch(column -> column.mostly(text -> !Numeral.isWhole(text)));
        if (table.desk.settings().has(Setting.POINTS) || table.desk.settings().has(Setting.GOOD_LIST)) {
            return true;
        }
        table.desk.account.warn(first.doubt(
                "The numbers under " + Words.quote(first.label) + " and the like are read as "
                        + (points ? "values." : "the names of goods."),
                Way.of("they name goods", Setting.ROLE, first.typed() + "=choice"),
                Way.of("they are values", Setting.SCORES)));
        return !points;
    }

    /** Whether a question asks for an order and gets lists, or all answers list the same goods in differing orders. */
    private static boolean holdsRankings(Line column) {
        return column.mostly(text -> text.contains(LIST_SEPARATOR))
                && (Cues.saysRanks(column.label)
                        || (column.sample().distinct().count() > 1
                                && column.sample()
                                                .map(text -> Set.copyOf(listed(text)))
                                                .distinct()
                                                .count()
                                        == 1));
    }

    private static List<String> listed(String cell) {
        return Stream.of(cell.split(LIST_SEPARATOR, -1))
                .map(Grid::clean)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    Preferences read() {
        if (desk.settings().has(Setting.AGENTS)
                || desk.settings().choice(Setting.ROWS, Side.values()).equals(Optional.of(Side.GOODS))) {
            Line first = choices.keySet().iterator().next();
            throw desk.account.ask(first.doubt(
                    first.subject()
                            + " holds choices, so each row is one agent. Leave out the setting that says otherwise.",
                    Way.of("the cells are values", Setting.SCORES)));
        }
        desk.account.readRowsAs(Side.AGENTS.toString());
        questionEqualRanks();
        Naming naming = naming();
        naming.cast(desk, Side.AGENTS);
        choices.keySet().forEach(column -> column.cast(desk, Role.CHOICE, ""));
        Answers answers = new Answers(new Roster("agent"), new Roster("good"), true);
        List<Line> rows = rows(naming, answers.agents);
        Map<Integer, Integer> agentAt = new LinkedHashMap<>();
        for (Line row : rows) {
            agentAt.put(row.index, answers.agents.addOnce(row.label, row));
            naming.addAliases(answers.agents, row.index);
        }
        agentAt.forEach((row, agent) -> choices.forEach((column, rank) -> readCell(answers, agent, column, row, rank)));
        Picks.check(answers, naming.column(), desk);
        choices.values().forEach(answers::deepen);
        Roles roles = new Roles(
                desk,
                table.columns.stream()
                        .filter(column -> !naming.uses(column) && !choices.containsKey(column))
                        .map(column -> column.over(Line.indices(rows)))
                        .toList(),
                Side.GOODS,
                answers.goods);
        roles.values().forEach(this::questionStray);
        desk.account.settle();

        desk.account.sayFirst(List.of(
                "The rows are " + answers.agents.described() + ", named by " + naming.shown() + ".",
                "They choose among " + answers.goods.described() + " under "
                        + Words.list(choices.keySet().stream()
                                .map(column -> Words.quote(column.label))
                                .toList()) + "."));
        return new Preferences(answers, false, new Facts(roles.facts(), agentAt), Facts.NONE, List.of(), false);
    }

    private void questionEqualRanks() {
        Map<Integer, Line> byRank = new HashMap<>();
        choices.forEach((column, rank) -> {
            Line other = byRank.putIfAbsent(rank, column);
            if (other != null && column.told(desk) == null) {
                desk.account.hold(column.doubt(
                        column.subject() + " is choice " + rank + ", as " + other.shown() + " is.",
                        Way.of("it belongs to another division", Setting.IGNORE, column.handle()),
                        Way.of("the two rank alike", Setting.ROLE, column.handle() + "=choice")));
            }
        });
    }

    private Naming naming() {
        return Naming.ofAgents(table)
                .or(() -> table.columns.stream()
                        .filter(column ->
                                !choices.containsKey(column) && column.heading != Heading.TIME && !column.isEmpty())
                        .findFirst()
                        .filter(column ->
                                column.index < choices.keySet().iterator().next().index)
                        .map(Naming::of))
                .orElseThrow(() ->
                        table.columns.get(0).error("no column names those who choose. Add one, headed \"name\"."));
    }

    private List<Line> rows(Naming naming, Roster agents) {
        List<Line> rows = new ArrayList<>();
        for (int index : table.body) {
            Line row = table.row(index, naming.column().index, naming.name(index))
                    .over(Line.indices(List.copyOf(choices.keySet())));
            if (row.told(desk) == Role.IGNORE) {
                row.cast(desk, Role.IGNORE, "");
                agents.ignore(row.label);
                continue;
            }
            rows.add(row);
            row.cast(desk, Role.VALUES, "");
            if (row.told(desk) == null
                    && (Totals.isLabel(row.label)
                            || Bookkeeping.isSummary(row.label)
                            || row.heading.is(Heading.COPIES, Heading.CAPACITY))) {
                desk.account.hold(row.doubt(
                        row.subject() + " does not look like a person.", row.ignored(), row.kept(Side.AGENTS)));
            } else if (row.told(desk) == null && row.isEmpty()) {
                desk.account.warn(row.doubt(
                        row.subject() + " is read as an agent, though it has no choices.",
                        row.ignored(),
                        row.kept(Side.AGENTS)));
            }
        }
        return new Respondents(table).latest(rows);
    }

    private void readCell(Answers answers, int agent, Line column, int row, int firstRank) {
        int rank = firstRank;
        for (String name : choices.size() == 1 ? listed(column.text(row)) : List.of(column.text(row))) {
            Picks.add(answers, agent, name, rank++, column, row, desk);
        }
    }

    private void questionStray(Line column) {
        if (column.isEmpty()) {
            column.cast(desk, Role.IGNORE, "empty");
        } else {
            desk.account.hold(
                    column.label.isEmpty()
                            ? Table.untitled(column)
                            : column.doubt(
                                    column.subject() + " has no clear meaning beside the choices.",
                                    column.ignored(),
                                    column.as(Role.CHOICE),
                                    column.as(Role.FORBIDDEN),
                                    column.as(Role.MAX)));
        }
    }
}
