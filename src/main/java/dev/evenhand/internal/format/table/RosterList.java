package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Words;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a list of agents or of goods, with what it says of each. */
final class RosterList {
    private final Table table;
    private final Desk desk;
    private final Side side;

    RosterList(Table table, Side side) {
        this.table = table;
        desk = table.desk;
        this.side = side;
    }

    /** Whether a sheet of another name is such a list: it names them, limits them, and holds no other numbers. */
    boolean isEvident() {
        return Naming.of(table, side)
                .filter(naming ->
                        side.isNamedBy(naming.column().heading) || side.isNamedBy(Heading.of(table.grid.name())))
                .filter(naming -> {
                    List<Line> rest = table.columns.stream()
                            .filter(column -> !naming.uses(column))
                            .toList();
                    return rest.stream().anyMatch(column -> byHeading(column) != null && byHeading(column) != Role.SIZE)
                            && rest.stream()
                                    .noneMatch(column -> Vocabulary.choiceIn(column) > 0
                                            || (column.heading.is(Heading.OTHER, Heading.VALUE, Heading.RANK)
                                                    && byHeading(column) == null
                                                    && !column.holdsText()));
                })
                .isPresent();
    }

    /** It may add names where the table of values can have left some out. */
    void addTo(Division division, boolean mayAdd) {
        Roster roster = division.roster(side);
        Naming naming = naming(roster);
        naming.cast(desk, side);
        Map<Line, Role> roles = new LinkedHashMap<>();
        table.columns.stream()
                .filter(column -> !naming.uses(column))
                .forEach(column -> roles.put(column, cast(column, division)));
        roles.values().removeAll(List.of(Role.IGNORE));
        desk.account.settle();
        int before = roster.size();
        Map<Integer, Integer> owners = new LinkedHashMap<>();
        for (int row : table.listed()) {
            String name = naming.name(row);
            Line line = table.row(row, naming.column().index, name);
            if (!roster.knows(name) && (line.told(desk) == Role.IGNORE || Totals.isLabel(name))) {
                line.cast(desk, Role.IGNORE, line.told(desk) == null ? "a total" : "");
                continue;
            }
            int owner = (mayAdd && !roster.knows(name)) || name.isEmpty()
                    ? roster.add(name, naming.column(), row)
                    : roster.find(name, () -> naming.column().place(row));
            if (owner != Roster.IGNORED) {
                owners.put(row, owner);
                table.columns.stream()
                        .filter(column -> column.heading.namesRows()
                                && (column.heading == Heading.NAME || side.isNamedBy(column.heading)))
                        .forEach(column -> roster.alias(column.text(row), roster.get(owner)));
            }
        }
        accountForNames(roster, before, new HashSet<>(owners.values()), !roles.isEmpty());
        if (side == Side.AGENTS) {
            division.aboutAgents(new Facts(roles, owners));
        } else {
            division.aboutGoods(new Facts(roles, owners));
        }
    }

    /** The column whose cells are known names; else the one whose heading says so. */
    private Naming naming(Roster roster) {
        Optional<Naming> headed = Naming.of(table, side);
        return headed.filter(naming -> table.told(side.role).isPresent()
                        || Arrays.stream(table.body).anyMatch(row -> roster.knows(naming.name(row))))
                .or(() -> table.columns.stream()
                        .filter(column -> !column.heading.isLimit()
                                && !roster.knows(column.label)
                                && (column.holdsText() || column.heading.namesRows() || column.heading == Heading.INDEX)
                                && column.mostly(roster::knows))
                        .findFirst()
                        .map(Naming::of))
                .or(() -> headed)
                .orElseThrow(() -> table.columns
                        .get(0)
                        .error("a list of " + side + " needs a header. Head the column of names "
                                + Words.quote(side.noun) + "."));
    }

    private void accountForNames(Roster roster, int before, Set<Integer> listed, boolean limits) {
        if (roster.size() > before) {
            desk.account.say("The list of " + side + " adds "
                    + Words.list(roster.names().subList(before, roster.size()).stream()
                            .map(Words::quote)
                            .toList()) + ", with no values.");
        }
        List<String> unlisted = IntStream.range(0, before)
                .filter(position -> !listed.contains(position))
                .mapToObj(roster::get)
                .map(Words::quote)
                .toList();
        if (!unlisted.isEmpty() && (roster.size() > before || side == Side.GOODS)) {
            desk.account.warn(new Doubt(
                    Doubt.Place.WHOLE,
                    "The list of " + side + " lacks " + Words.list(unlisted)
                            + ", which the values have. Check the spelling."));
        } else if (!unlisted.isEmpty() && limits) {
            desk.account.say("The list of " + side + " says nothing of " + Words.list(unlisted) + ".");
        }
    }

    private Role cast(Line column, Division division) {
        Role told = column.told(desk);
        Role role = told != null ? told : byHeading(column);
        if (role == null) {
            role = Role.IGNORE;
            raiseDoubt(column, division.roster(side.other()));
        }
        column.cast(desk, role, "");
        return role;
    }

    private @Nullable Role byHeading(Line column) {
        if (column.heading.is(Heading.FORBIDDEN, Heading.REQUIRED)) {
            return column.heading == Heading.FORBIDDEN ? Role.FORBIDDEN : Role.REQUIRED;
        }
        if (side == Side.AGENTS) {
            String plain = Heading.plain(column.label);
            return switch (column.heading) {
                case MAX, MAX_LOAD, MAX_SIZE, CAPACITY, QUOTA -> Role.MAX;
                case MIN, MIN_LOAD, MIN_SIZE -> Role.MIN;
                case ENTITLEMENT -> Role.ENTITLEMENT;
                default ->
                    plain.matches("(?:% ?)?share(?: ?%)?|weight")
                            ? Role.ENTITLEMENT
                            : plain.startsWith("max ") ? Role.MAX : plain.startsWith("min ") ? Role.MIN : null;
            };
        }
        return switch (column.heading) {
            case CATEGORY -> Role.CATEGORY;
            case MAX -> Role.MAX;
            case MIN -> Role.MIN;
            case COPIES, CAPACITY -> Role.COPIES;
            case MIN_COPIES -> Role.MIN_COPIES;
            case COPIES_PER_AGENT -> Role.COPIES_PER_AGENT;
            case SIZE -> column.holdsText() ? null : Role.SIZE;
            default -> null;
        };
    }

    private void raiseDoubt(Line column, Roster others) {
        if (column.isEmpty() || column.heading == Heading.INDEX || side.isNamedBy(column.heading)) {
            return;
        }
        if (column.heading == Heading.NOTE) {
            Roles.warnOfLimitsIn(column, desk);
        } else if (column.holdsText() && column.sample().anyMatch(others::isListedIn)) {
            desk.account.hold(column.doubt(
                    column.subject() + " names " + side.other() + ", and may be a limit.",
                    column.ignored(),
                    column.as(Role.FORBIDDEN),
                    column.as(Role.REQUIRED)));
        } else if (column.holdsText()) {
            Roles.warnOfLimitsIn(
                    column, desk, text -> Vocabulary.isNo(text) && !text.isEmpty() && !Vocabulary.isNoAnswer(text));
        } else {
            Doubt doubt = side == Side.AGENTS
                    ? column.doubt(
                            column.subject() + " holds numbers, and is passed over.",
                            column.ignored(),
                            column.as(Role.MAX),
                            column.as(Role.ENTITLEMENT))
                    : column.doubt(
                            column.subject() + " holds numbers, and is passed over.",
                            column.ignored(),
                            column.as(Role.COPIES),
                            column.asBudget());
            desk.account.warn(doubt);
        }
    }
}
