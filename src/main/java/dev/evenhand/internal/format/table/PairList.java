package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a list of forbidden or required pairs: a row for each, a row per agent that names several, or a grid of ticks. */
final class PairList {
    private final Table table;
    private final Division division;
    private final Role role;
    private final Vocabulary vocabulary;

    PairList(Table table, Division division, Role role) {
        this.table = table;
        this.division = division;
        this.role = role;
        vocabulary = new Vocabulary(table.desk.settings());
    }

    void read() {
        boolean headedAsPairs = Stream.of(Side.values())
                .allMatch(side -> table.titled(side.noun).isPresent());
        if (table.body.length == 0
                && (headedAsPairs
                        || table.columns.stream().noneMatch(column -> division.agents.isListedIn(column.label)))) {
            return;
        }
        for (Side rows : Side.values()) {
            if (!headedAsPairs && isGrid(rows)) {
                readGrid(rows);
                return;
            }
        }
        readRows();
    }

    private boolean isGrid(Side rows) {
        Roster across = division.roster(rows.other());
        Line first = table.columns.get(0);
        List<Line> named = table.columns.stream()
                .skip(1)
                .filter(column -> across.knows(column.label))
                .toList();
        return !named.isEmpty()
                && !division.roster(rows).knows(first.label)
                && !rows.other().isNamedBy(first.heading)
                && first.sample().anyMatch(division.roster(rows)::knows)
                && named.stream()
                        .anyMatch(column -> column.isEmpty()
                                || column.sample().anyMatch(text -> Vocabulary.isYes(text) || Vocabulary.isNo(text)));
    }

    private void readGrid(Side rows) {
        Line names = table.columns.get(0);
        int[] listed = table.listed();
        for (Line column : table.columns.subList(1, table.columns.size())) {
            if (!division.roster(rows.other()).knows(column.label)
                    && (column.heading == Heading.NOTE || rows.isNamedBy(column.heading))) {
                column.cast(table.desk, Role.IGNORE, "");
                continue;
            }
            int other = division.roster(rows.other()).find(column.label, () -> column.place(table.top));
            for (int row : listed) {
                if (vocabulary.marks(column, row, role)) {
                    int own = division.roster(rows).find(names.text(row), () -> names.place(row));
                    division.pairs.add(role, rows == Side.AGENTS ? own : other, rows == Side.AGENTS ? other : own);
                }
            }
        }
    }

    private void readRows() {
        boolean headed = table.columns.stream().anyMatch(column -> column.heading != Heading.OTHER)
                || table.columns.stream().noneMatch(column -> division.agents.isListedIn(column.label));
        int[] rows = IntStream.concat(
                        headed ? IntStream.empty() : IntStream.of(table.top), Arrays.stream(table.listed()))
                .toArray();
        List<Line> columns =
                table.columns.stream().map(column -> column.over(rows)).toList();
        Naming agents = Naming.ofAgents(table)
                .or(() -> byContent(columns, Side.AGENTS, Side.GOODS).map(Naming::of))
                .orElseThrow(this::lacksHeadings);
        List<Line> rest =
                columns.stream().filter(column -> !agents.uses(column)).toList();
        Line good = Naming.ofGoods(table)
                .map(Naming::column)
                .filter(column -> !agents.uses(column))
                .or(() -> byContent(rest, Side.GOODS, Side.AGENTS))
                .or(() -> rest.stream()
                        .filter(column -> column.heading.is(Heading.FORBIDDEN, Heading.REQUIRED))
                        .findFirst())
                .orElseThrow(this::lacksHeadings);
        List<Line> goods = new ArrayList<>(List.of(good));
        List<Naming> holders = new ArrayList<>(List.of(agents));
        List<Line> ticks = new ArrayList<>();
        for (Line column :
                rest.stream().filter(column -> column.index != good.index).toList()) {
            boolean describes = column.heading.namesRows()
                    || column.heading.is(Heading.NOTE, Heading.INDEX, Heading.DETAIL, Heading.TIME);
            if (column.told(table.desk) == role
                    || (headsTicks(column)
                            && column.holdsOnly(text -> Vocabulary.isYes(text) || Vocabulary.isNo(text)))) {
                ticks.add(column);
            } else if (!describes
                    && !good.heading.namesGoods()
                    && column.sample().anyMatch(division.goods::isListedIn)) {
                goods.add(column);
            } else if (!describes && isSibling(column, agents.column())) {
                holders.add(Naming.of(column));
            } else {
                passOver(column, describes);
            }
        }
        table.desk.account.settle();
        Arrays.stream(rows)
                .filter(row -> ticks.stream().allMatch(column -> vocabulary.marks(column, row, role)))
                .forEach(row -> holders.stream()
                        .filter(holder ->
                                holders.size() == 1 || !holder.name(row).isEmpty())
                        .forEach(holder -> goods.forEach(column -> add(holder, column, row))));
    }

    private boolean headsTicks(Line column) {
        return column.heading == (role == Role.FORBIDDEN ? Heading.FORBIDDEN : Heading.REQUIRED);
    }

    /** As "Reviewer 2" is of "Reviewer 1". */
    private static boolean isSibling(Line column, Line first) {
        return column.label.replaceAll("\\d", "").equalsIgnoreCase(first.label.replaceAll("\\d", ""));
    }

    /** A column that varies may say which of the rows count, as an export's "action" or "status" does. */
    private void passOver(Line column, boolean describes) {
        column.cast(table.desk, Role.IGNORE, "");
        boolean contradicts = role == Role.REQUIRED
                && (column.heading == Heading.FORBIDDEN
                        ? !column.isEmpty()
                        : column.sample().anyMatch(Cues::saysConflict));
        if (contradicts
                || (!describes
                        && (column.sample().distinct().count() > 1
                                || column.sample()
                                        .anyMatch(text -> Vocabulary.isNo(text)
                                                || division.goods.isListedIn(text)
                                                || division.agents.isListedIn(text))))) {
            table.desk.account.hold(column.doubt(
                    column.subject() + " may say that some of the pairs are not " + role + ".",
                    Doubt.Way.of("it says which are", Setting.ROLE, column.typed() + "=" + role),
                    Doubt.Way.of("all of them are", Setting.IGNORE, column.handle())));
        }
    }

    /** Where agents and goods have the same names, only a heading can tell. */
    private Optional<Line> byContent(List<Line> columns, Side side, Side other) {
        return columns.stream()
                .filter(column -> !other.isNamedBy(column.heading)
                        && column.heading != Heading.INDEX
                        && column.sample().anyMatch(division.roster(side)::isListedIn)
                        && !column.holdsOnly(division.roster(other)::knows))
                .findFirst();
    }

    private InvalidInputException lacksHeadings() {
        return table.columns
                .get(0)
                .error("a list of " + role + " pairs needs the headings agent and good. Put them in its first row.");
    }

    private void add(Naming agents, Line goods, int row) {
        List<String> named = division.goods.split(goods.text(row));
        if (!named.isEmpty() && agents.name(row).isEmpty()) {
            throw agents.column().error(row, "the agent has no name. Fill it in, or delete the row.");
        }
        for (String good : named) {
            for (String agent : division.agents.split(agents.name(row))) {
                division.pairs.add(
                        role,
                        division.agents.find(agent, () -> agents.column().place(row)),
                        division.goods.find(good, () -> goods.place(row)));
            }
        }
    }
}
