package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.NumberCells;
import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Entry;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a table with a row per pair of agent and good. */
final class PairTable {
    /** Headings that stand above ranks as often as above values. */
    private static final Pattern ORDER_OR_VALUE = Pattern.compile("pref(?:erence)?s?|priority|choice");

    /** The label of a row that is surely no total. */
    private static final String PLAIN_ROW = "pair";

    private final Table table;
    private final Desk desk;
    private final Naming agentNaming;
    private final Naming goodNaming;
    private final Line values;
    private final Vocabulary vocabulary;
    private final List<Line> conflicts = new ArrayList<>();
    private final Map<Line, Role> aboutAgents = new LinkedHashMap<>();
    private final Map<Line, Role> aboutGoods = new LinkedHashMap<>();

    private PairTable(Table table, Naming agents, Naming goods, Line values) {
        this.table = table;
        desk = table.desk;
        agentNaming = agents;
        goodNaming = goods;
        this.values = values;
        vocabulary = new Vocabulary(desk.settings());
    }

    static Optional<PairTable> of(Table table) {
        // OpenReview's edges run from a paper, the head, to a reviewer, the tail.
        boolean edges = table.titled("head").isPresent() && table.titled("tail").isPresent();
        Optional<Naming> agents = edges ? table.titled("tail").map(Naming::of) : Naming.ofAgents(table);
        Optional<Naming> goods = edges ? table.titled("head").map(Naming::of) : Naming.ofGoods(table);
        if (agents.isEmpty() || goods.isEmpty() || agents.get().uses(goods.get().column())) {
            return Optional.empty();
        }
        Line agent = agents.get().column();
        Line good = goods.get().column();
        List<Line> rest = table.columns.stream()
                .filter(column -> !agents.get().uses(column) && column.index != good.index)
                .toList();
        boolean told =
                table.told(Role.AGENTS).isPresent() && table.told(Role.GOODS).isPresent();
        boolean surely = told
                || edges
                || (agent.repeats() && good.repeats())
                || (agent.holdsText() && good.holdsText() && rest.size() == 1);
        return table.told(Role.RANKS)
                .or(() -> table.told(Role.VALUES))
                .filter(unused -> surely)
                .or(() -> table.find(Heading.VALUE, Heading.RANK))
                .or(() -> rest.stream()
                        .filter(column -> surely
                                && column.heading.is(Heading.OTHER, Heading.SIZE)
                                && !column.isEmpty()
                                && column.told(table.desk) == null)
                        .min(Comparator.comparing(Line::holdsText)))
                .map(values -> new PairTable(table, agents.get(), goods.get(), values));
    }

    /** Raises a doubt about a table that looks like pairs, but lacks the headings. */
    static void questionUnheaded(Table table) {
        List<Line> columns = table.columns;
        if (columns.size() != 3 || table.desk.settings().has(Setting.ROWS) || table.body.length == 0) {
            return;
        }
        Line first = columns.get(0);
        Line second = columns.get(1);
        if (table.hasHeader()) {
            if (first.holdsText() && second.holdsText() && first.repeats() && second.repeats()) {
                throw table.desk.account.ask(first.doubt(
                        "Each row may be a pair of agent and good, but the headings do not say which is which.",
                        roles(first, second),
                        roles(second, first)));
            }
            return;
        }
        Way agentFirst = Way.of("each row is an agent, a good and its value", Setting.HEADER, "agent,good,value");
        Way goodFirst = Way.of("the good comes first", Setting.HEADER, "good,agent,value");
        int[] rows = IntStream.concat(IntStream.of(table.top), Arrays.stream(table.body))
                .toArray();
        boolean pairs = first.over(rows).repeats()
                && second.over(rows).repeats()
                && second.holdsOnly(Numeral::isWhole)
                && Arrays.stream(rows)
                                .mapToObj(row -> List.of(first.text(row), second.text(row)))
                                .distinct()
                                .count()
                        == rows.length;
        if ((second.holdsText() && Table.isText(second)) || (pairs && first.holdsText())) {
            throw table.desk.account.ask(
                    first.doubt("The table has no header, and its rows look like pairs.", agentFirst, goodFirst));
        }
        if (pairs && first.holdsOnly(Numeral::isWhole)) {
            table.desk.account.warn(first.doubt(
                    "The table has no header. Each row is read as an agent with three values, though the rows look like pairs.",
                    agentFirst,
                    goodFirst,
                    Side.AGENTS.asRows()));
        }
    }

    private static Way roles(Line agents, Line goods) {
        return Way.of(agents.shown() + " names the agents", Setting.ROLE, agents.typed() + "=agents")
                .and(Setting.ROLE, goods.typed() + "=goods");
    }

    Preferences read() {
        if (desk.settings().has(Setting.AGENTS)) {
            throw new InvalidInputException(
                    Mentions.of(Setting.AGENTS)
                            + " is for one column of values that all agents share, but this table names its agents. Leave it out.");
        }
        desk.account.readRowsAs("pairs");
        agentNaming.cast(desk, Side.AGENTS);
        goodNaming.cast(desk, Side.GOODS);
        table.columns.stream()
                .filter(column -> !agentNaming.uses(column) && !goodNaming.uses(column) && column.index != values.index)
                .forEach(this::cast);
        boolean ranked = Direction.isRanked(
                desk, List.of(values), () -> values.heading == Heading.RANK && !Cues.saysHighIsBest(values.label));
        values.cast(desk, ranked ? Role.RANKS : Role.VALUES, "");
        Answers answers = new Answers(new Roster("agent"), new Roster("good"), ranked);
        NumberCells numbers = new NumberCells(table.grid, table.body, new int[] {values.index});
        Entries entries = new Entries(desk, numbers, List.of(values), ranked);
        Map<Integer, Integer> agentAt = new LinkedHashMap<>();
        Map<Integer, Integer> goodAt = new LinkedHashMap<>();
        Map<Long, Integer> rowOfPair = new LinkedHashMap<>();
        Map<String, String> addressOf = new HashMap<>();
        for (int row : rows(numbers, answers)) {
            desk.account.settleUpTo(table.grid.number(row));
            int agent = answers.agents.add(agentNaming.name(row), agentNaming.column(), row);
            int good = answers.goods.add(goodNaming.name(row), goodNaming.column(), row);
            Maxima.checkSize(answers.agents.size(), answers.goods.size());
            refuseNamesakes(addressOf, row);
            agentNaming.addAliases(answers.agents, row);
            goodNaming.addAliases(answers.goods, row);
            Integer earlier = rowOfPair.put((long) agent * Maxima.GOODS + good, row);
            if (earlier != null) {
                supersede(earlier, row);
            }
            agentAt.put(row, agent);
            goodAt.put(row, good);
        }
        desk.account.settle();
        rowOfPair.forEach((pair, row) -> answers.put(
                (int) (pair / Maxima.GOODS),
                (int) (pair % Maxima.GOODS),
                isForbidden(row) ? Entry.FORBIDDEN : entries.read(values, row)));
        desk.account.sayFirst(List.of(
                "The rows pair " + answers.agents.described() + ", named by " + agentNaming.shown() + ", with "
                        + answers.goods.described() + ", named by " + goodNaming.shown() + ".",
                values.subject() + " gives the " + (ranked ? "ranks." : "values.")));
        return new Preferences(
                answers,
                false,
                new Facts(aboutAgents, agentAt),
                new Facts(aboutGoods, goodAt),
                List.of(values.label),
                ORDER_OR_VALUE.matcher(Heading.plain(values.label)).matches());
    }

    private void cast(Line column) {
        Role told = column.told(desk);
        Role role = told != null ? told : inferred(column);
        column.cast(desk, role, "");
        switch (role) {
            case IGNORE -> {
                if (told == null && column.heading == Heading.NOTE) {
                    Roles.warnOfLimitsIn(column, desk);
                }
            }
            case FORBIDDEN -> conflicts.add(column);
            case ENTITLEMENT -> aboutAgents.put(column, role);
            case MAX, MIN ->
                (column.heading.is(Heading.MAX, Heading.MIN)
                                        && table.find(Heading.CATEGORY).isPresent()
                                ? aboutGoods
                                : aboutAgents)
                        .put(column, role);
            case VALUES, RANKS ->
                desk.account.hold(
                        column.label.isEmpty()
                                ? Table.untitled(column)
                                : column.doubt(
                                        column.subject() + " has no clear meaning beside " + values.shown() + ".",
                                        column.ignored(),
                                        Way.of(
                                                "it gives the values in that one's place",
                                                Setting.IGNORE,
                                                values.typed()),
                                        column.as(Role.FORBIDDEN)));
            default -> aboutGoods.put(column, role);
        }
    }

    /** A column of no known meaning is taken for a second column of values, which is put in question. */
    private Role inferred(Line column) {
        return switch (column.heading) {
            case FORBIDDEN -> Role.FORBIDDEN;
            case CATEGORY -> Role.CATEGORY;
            case COPIES, CAPACITY -> Role.COPIES;
            case MIN_COPIES -> Role.MIN_COPIES;
            case MAX_LOAD -> Role.MAX;
            case MIN_LOAD -> Role.MIN;
            case MAX -> table.find(Heading.CATEGORY).isPresent() ? Role.MAX : Role.VALUES;
            case MIN -> table.find(Heading.CATEGORY).isPresent() ? Role.MIN : Role.VALUES;
            case ENTITLEMENT -> Role.ENTITLEMENT;
            case NOTE, DETAIL, TIME, EMAIL, FIRST_NAME, LAST_NAME, NAME, TITLE, INDEX, AGENT_ID, GOOD_ID -> Role.IGNORE;
            default ->
                column.isEmpty() || (column.label.isEmpty() && column.index == table.columns.get(0).index)
                        ? Role.IGNORE
                        : Role.VALUES;
        };
    }

    /** Without totals, and without the rows of those whom the user ignores. */
    private int[] rows(NumberCells numbers, Answers answers) {
        Line plain = new Line(table.grid, true, table.top, values.index, PLAIN_ROW, new int[] {values.index});
        List<Line> rows = new ArrayList<>();
        for (int row : table.listed()) {
            String agent = agentNaming.name(row);
            String good = goodNaming.name(row);
            if (desk.instructions.of(agent) == Role.IGNORE) {
                leaveOut(answers.agents, agent);
            } else if (desk.instructions.of(good) == Role.IGNORE) {
                leaveOut(answers.goods, good);
            } else if (Totals.isLabel(agent) || (agent.isEmpty() && !Totals.isLabel(good))) {
                rows.add(new Line(table.grid, true, row, agentNaming.column().index, agent, plain.across));
            } else {
                rows.add(
                        Totals.isLabel(good)
                                ? new Line(table.grid, true, row, goodNaming.column().index, good, plain.across)
                                : plain.at(row));
            }
        }
        return Line.indices(new Totals(desk, numbers, Side.AGENTS).without(rows));
    }

    private void leaveOut(Roster roster, String name) {
        if (!roster.knows(name)) {
            roster.ignore(name);
            desk.account.passOver("the rows of " + Words.quote(name));
        }
    }

    private void refuseNamesakes(Map<String, String> addressOf, int row) {
        for (Line alias : agentNaming.aliases()) {
            String address = alias.text(row);
            if (Line.isAddress(address)
                    && !addressOf
                            .computeIfAbsent(agentNaming.name(row), unused -> address)
                            .equalsIgnoreCase(address)) {
                throw desk.account.ask(alias.doubt(
                        row,
                        Words.quote(agentNaming.name(row)) + " has another address in an earlier row.",
                        Way.of("these are two people", Setting.ROLE, alias.typed() + "=agents"),
                        Way.of("it is one person", Setting.IGNORE, alias.typed())));
            }
        }
    }

    /** A later bid never lifts a conflict. */
    private void supersede(int earlier, int row) {
        Line column = goodNaming.column();
        if (!desk.isOn(Setting.LATEST) || isForbidden(earlier) || Entry.namesConflict(values.text(earlier))) {
            throw desk.account.ask(column.doubt(
                    row,
                    "The value of " + Words.quote(goodNaming.name(row)) + " to " + Words.quote(agentNaming.name(row))
                            + " is already in row " + table.grid.number(earlier) + ". Keep one of the two rows."));
        }
        Line first = table.row(earlier, column.index, "");
        if (new Respondents(table).later(first, table.row(row, column.index, "")).index == earlier) {
            throw column.error(row, "this answer is older than that in " + first.handle() + ". Sort the rows by time.");
        }
    }

    private boolean isForbidden(int row) {
        return conflicts.stream().anyMatch(column -> vocabulary.marks(column, row, Role.FORBIDDEN));
    }
}
