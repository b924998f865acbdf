package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.problem.draft.NamedQuota;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the lists of categories and of quotas, which have a row for each member. */
public final class LimitLists {
    /** In place of a good or an agent. */
    public static final String ALL = "(all)";

    public static final String NONE = "(none)";

    private final Table table;
    private final Division division;
    private final List<Line> used = new ArrayList<>();

    LimitLists(Table table, Division division) {
        this.table = table;
        this.division = division;
    }

    void readCategories() {
        Optional<Line> names = use(Role.CATEGORY, Heading.CATEGORY, Heading.DETAIL);
        Optional<Line> goods =
                use(Role.GOODS, Heading.GOOD, Heading.KIND_OF_GOOD, Heading.GOOD_ID, Heading.TITLE, Heading.NAME);
        Optional<Line> agents = use(Role.AGENTS, Heading.AGENT);
        Optional<Line> sizes = use(Role.SIZE, Heading.SIZE);
        Optional<Line> copies = use(Role.COPIES, Heading.COPIES, Heading.CAPACITY);
        Map<Role, Line> bounds = bounds();
        if (names.isEmpty() || (goods.isEmpty() && bounds.isEmpty())) {
            throw new InvalidInputException(
                    "row " + table.grid.number(table.top)
                            + ": a table of categories needs the headings good and category, and may have max. Put them in its first row.");
        }
        refuseOthers("good, category and max");
        int[] rows = table.listed();
        String[] categories = filledDown(names.get(), rows);
        Map<Integer, Integer> owners = new LinkedHashMap<>();
        for (int k = 0; k < rows.length; k++) {
            int row = rows[k];
            int good = goods.map(column -> member(column, row, division.goods)).orElse(Roster.IGNORED);
            if (good != Roster.IGNORED) {
                owners.put(row, good);
            }
            if (!categories[k].isEmpty() || bounds.values().stream().anyMatch(column -> Facts.isGiven(column, row))) {
                addMember(
                        division.bundles.named(categories[k], names.get(), row),
                        good,
                        goods.map(column -> column.text(row)).orElse(""),
                        sizes.filter(column -> Facts.isGiven(column, row)),
                        row);
            }
        }
        // Only now is it known which are budgets, whose bounds need not be whole.
        for (int k = 0; k < rows.length; k++) {
            int row = rows[k];
            int agent =
                    agents.map(column -> member(column, row, division.agents)).orElse(Roster.IGNORED);
            boolean forEveryone = agents.map(column ->
                            column.text(row).isEmpty() || column.text(row).equals(ALL))
                    .orElse(true);
            if (!categories[k].isEmpty() && (agent != Roster.IGNORED || forEveryone)) {
                BundleLimits.Limit limit = division.bundles.named(categories[k], names.get(), row);
                bounds.forEach((role, column) ->
                        limit.bound(role, agent == Roster.IGNORED ? null : division.agents.get(agent), column, row));
            }
        }
        copies.ifPresent(column -> division.aboutGoods(new Facts(Map.of(column, Role.COPIES), owners)));
        if (!table.desk.isOn(Setting.FILL_DOWN)) {
            Division.warnIfWrittenOnce(names.get().over(rows), table.desk);
        }
    }

    private void addMember(BundleLimits.Limit limit, int good, String cell, Optional<Line> sizes, int row) {
        limit.coversAll |= good == Roster.IGNORED && cell.equals(ALL);
        limit.mayBeEmpty |= !cell.isEmpty();
        limit.isBudget |= sizes.isPresent();
        if (good != Roster.IGNORED && sizes.isPresent()) {
            Facts.putOnce(
                    limit.sizes,
                    division.goods.get(good),
                    division.goods.get(good),
                    sizes.get().amount(row),
                    sizes.get(),
                    row);
        } else if (good != Roster.IGNORED) {
            limit.goods.add(division.goods.get(good));
        }
        if (limit.isBudget && (limit.coversAll || !limit.goods.isEmpty())) {
            throw used.get(0)
                    .error(
                            row,
                            "some goods of " + Words.quote(limit.name)
                                    + " have a size and some have none. Give each its own row and size, or none a size.");
        }
    }

    private String[] filledDown(Line names, int[] rows) {
        String[] filled = new String[rows.length];
        for (int k = 0; k < rows.length; k++) {
            filled[k] = k > 0 && names.text(rows[k]).isEmpty() && table.desk.isOn(Setting.FILL_DOWN)
                    ? filled[k - 1]
                    : names.text(rows[k]);
        }
        return filled;
    }

    void readQuotas() {
        Optional<Line> names = use(Role.QUOTAS, Heading.QUOTA);
        Optional<Line> goods = use(Role.GOODS, Heading.GOOD, Heading.KIND_OF_GOOD, Heading.GOOD_ID, Heading.TITLE);
        Optional<Line> agents = use(Role.AGENTS, Heading.AGENT, Heading.AGENT_ID, Heading.EMAIL);
        Optional<Line> orNone = use(Role.MIN_COPIES_OR_NONE, Heading.OR_NONE);
        Map<Role, Line> bounds = bounds();
        if (names.isEmpty() || bounds.isEmpty()) {
            throw new InvalidInputException(
                    "row " + table.grid.number(table.top)
                            + ": a table of quotas needs the headings quota, good or agent, and min or max. Put them in its first row.");
        }
        refuseOthers("quota, good, agent, min, max and \"or none\"");
        int[] rows = table.listed();
        String[] filled = filledDown(names.get(), rows);
        Roster quotas = new Roster("quota");
        Map<Integer, List<Integer>> rowsByQuota = new LinkedHashMap<>();
        for (int k = 0; k < rows.length; k++) {
            rowsByQuota
                    .computeIfAbsent(quotas.add(filled[k], names.get(), rows[k]), unused -> new ArrayList<>())
                    .add(rows[k]);
        }
        rowsByQuota.forEach((quota, own) -> {
            String name = quotas.get(quota);
            division.draft.quotas.add(new NamedQuota(
                    name,
                    agents.flatMap(column -> members(column, own, division.agents))
                            .orElse(null),
                    goods.flatMap(column -> members(column, own, division.goods))
                            .orElse(null),
                    bound(bounds.get(Role.MIN), name, own, 0),
                    bound(bounds.get(Role.MAX), name, own, Quota.UNLIMITED),
                    orNone.filter(column -> own.stream()
                                            .filter(row -> Vocabulary.isTicked(column, row))
                                            .count()
                                    > 0)
                            .isPresent()));
        });
    }

    /** Empty if the quota covers all. */
    private static Optional<List<String>> members(Line column, List<Integer> rows, Roster roster) {
        if (rows.stream()
                .map(column::text)
                .allMatch(text -> text.isEmpty() || (text.equals(ALL) && !roster.knows(text)))) {
            return Optional.empty();
        }
        return Optional.of(rows.stream()
                .map(row -> member(column, row, roster))
                .filter(member -> member != Roster.IGNORED)
                .distinct()
                .map(roster::get)
                .toList());
    }

    private static int bound(@Nullable Line column, String quota, List<Integer> rows, int otherwise) {
        Map<String, Integer> figure = new HashMap<>();
        for (int row : rows) {
            if (column != null && Facts.isGiven(column, row) && !Facts.isUnlimited(column, row)) {
                Facts.putOnce(figure, quota, quota, column.count(row), column, row);
            }
        }
        return figure.getOrDefault(quota, otherwise);
    }

    private static int member(Line column, int row, Roster roster) {
        String name = column.text(row);
        return !roster.knows(name) && List.of("", ALL, NONE).contains(name)
                ? Roster.IGNORED
                : roster.find(name, () -> column.place(row));
    }

    private Map<Role, Line> bounds() {
        Map<Role, Line> bounds = new EnumMap<>(Role.class);
        use(Role.MAX, Heading.MAX).ifPresent(column -> bounds.put(Role.MAX, column));
        use(Role.MIN, Heading.MIN).ifPresent(column -> bounds.put(Role.MIN, column));
        return bounds;
    }

    private Optional<Line> use(Role role, Heading... headings) {
        Optional<Line> found = table.told(role).or(() -> table.find(headings));
        found.ifPresent(column -> {
            used.add(column);
            column.cast(table.desk, role, "");
        });
        return found;
    }

    private void refuseOthers(String expected) {
        for (Line column : table.columns) {
            if (used.contains(column)) {
                continue;
            }
            if (column.heading.is(Heading.NOTE, Heading.INDEX, Heading.DETAIL, Heading.TITLE)
                    || (column.label.isEmpty() && column.index == table.columns.get(0).index)) {
                column.cast(table.desk, Role.IGNORE, "");
            } else {
                throw table.desk.account.ask(
                        column.label.isEmpty()
                                ? Table.untitled(column)
                                : column.doubt(
                                        column.subject() + " has no meaning in a table of " + expected + ".",
                                        column.ignored()));
            }
        }
    }
}
