package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Setting;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Of several answers by one person, keeps the last, if the user says so. */
final class Respondents {
    private static final Pattern MOMENT = Pattern.compile(
            "(?i)(\\d{1,4})[-/.](\\d\\d?)[-/.](\\d{1,4})(?:,?[ T](\\d\\d?):(\\d\\d)(?::(\\d\\d))?(?:\\.\\d+)?\\h?([ap]m)?)?.*");
    private static final int MONTHS = 12;
    private static final int HALF_DAY = 12;

    /** The groups of {@link #MOMENT} that hold the year, the month and the day. */
    private static final List<List<Integer>> ORDERS = List.of(List.of(1, 2, 3), List.of(3, 2, 1), List.of(3, 1, 2));

    private final Table table;
    private final Optional<Line> times;
    private final Optional<Line> addresses;

    Respondents(Table table) {
        this.table = table;
        times = table.columns.stream()
                .filter(column -> column.heading == Heading.TIME && !column.isEmpty())
                .findFirst();
        addresses = table.find(Heading.EMAIL);
    }

    /** The rows that count. A person is known by their address, or else by their name. */
    List<Line> latest(List<Line> rows) {
        Map<String, String> addressByName = new HashMap<>();
        rows.stream()
                .filter(row -> !address(row).isEmpty())
                .forEach(row -> addressByName.putIfAbsent(Roster.likeness(row.label), address(row)));
        boolean byForm = table.desk.isOn(Setting.LATEST) || Layout.isForm(table);
        Map<String, Line> kept = new LinkedHashMap<>();
        for (Line row : rows) {
            String name = row.label.isEmpty() ? row.handle() : byForm ? Roster.likeness(row.label) : row.label;
            kept.merge(
                    address(row).isEmpty() ? addressByName.getOrDefault(name, name) : address(row), row, this::later);
        }
        return List.copyOf(kept.values());
    }

    private String address(Line row) {
        return addresses
                .map(column -> column.text(row.index))
                .filter(Line::isAddress)
                .orElse("")
                .toLowerCase(Locale.ROOT);
    }

    /** The one that counts of two answers by one person. */
    Line later(Line first, Line second) {
        Desk desk = table.desk;
        if (!desk.isOn(Setting.LATEST)) {
            throw desk.account.ask(second.doubt(
                    "The agent " + Words.quote(second.label) + " is already in " + first.handle()
                            + (first.label.equals(second.label) ? "" : ", as " + Words.quote(first.label))
                            + ". If these are two people, give each their own name.",
                    Way.of("the last answer counts", Setting.LATEST),
                    Way.of("the first does", Setting.IGNORE, second.handle())));
        }
        boolean secondIsLater =
                times.map(column -> isInOrder(column, first, second)).orElse(true);
        (secondIsLater ? first : second).cast(desk, Role.IGNORE, "an earlier answer");
        return secondIsLater ? second : first;
    }

    /** Day and month may stand either way round, so every order that fits the whole column must agree. */
    private boolean isInOrder(Line column, Line first, Line second) {
        List<List<Integer>> orders = ORDERS.stream()
                .filter(order -> column.sample()
                        .allMatch(text -> !MOMENT.matcher(text).matches() || moment(text, order).length > 0))
                .toList();
        Set<Boolean> verdicts = new HashSet<>();
        for (List<Integer> order : orders) {
            int[] before = moment(column.text(first.index), order);
            int[] after = moment(column.text(second.index), order);
            if (before.length > 0 && after.length > 0) {
                verdicts.add(Arrays.compare(before, after) <= 0);
            }
        }
        if (verdicts.size() != 1) {
            throw table.desk.account.ask(column.doubt(
                    second.index,
                    "The times do not show whether this answer or that in " + first.handle() + " is the later.",
                    Way.of("this one is", Setting.IGNORE, first.handle()),
                    Way.of("that one is", Setting.IGNORE, second.handle())));
        }
        return verdicts.contains(true);
    }

    /** From the year to the second; empty if the text is no date in this order. */
    private static int[] moment(String text, List<Integer> order) {
        Matcher parts = MOMENT.matcher(text);
        if (!parts.matches()
                || (parts.group(1).length() > 2) != (order.get(0) == 1)
                || Integer.parseInt(parts.group(order.get(1))) > MONTHS) {
            return new int[0];
        }
        int[] moment = Stream.concat(order.stream(), Stream.of(4, 5, 6))
                .map(parts::group)
                .mapToInt(part -> part == null ? 0 : Integer.parseInt(part))
                .toArray();
        if (parts.group(7) != null) {
            moment[3] = moment[3] % HALF_DAY + (parts.group(7).equalsIgnoreCase("pm") ? HALF_DAY : 0);
        }
        return moment;
    }
}
