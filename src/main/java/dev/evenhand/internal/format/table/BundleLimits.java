package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Instructions;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.problem.draft.Amounts;
import dev.evenhand.internal.problem.draft.Counts;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.problem.draft.NamedBudget;
import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Settings;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The limits on one agent's bundle, gathered from all tables: categories, budgets and loads. */
final class BundleLimits {
    private static final String LOAD = "load";

    /** The key of a bound that holds for every agent. */
    private static final String EVERYONE = "";

    private static final Pattern BOUND_WORD = Pattern.compile("\\b(?:max|maximum|min|minimum|limit)\\b");

    /** A category, or with sizes a budget. */
    static final class Limit {
        final String name;
        final Set<String> goods = new LinkedHashSet<>();
        final Map<String, BigDecimal> sizes = new LinkedHashMap<>();
        final Map<String, BigDecimal> min = new LinkedHashMap<>();
        final Map<String, BigDecimal> max = new LinkedHashMap<>();
        boolean coversAll;
        boolean mayBeEmpty;
        boolean isBudget;

        /** The column of sizes, which is in question until something bounds them. */
        @Nullable
        Line unexplained;

        private Limit(String name) {
            this.name = name;
        }

        void bound(Role role, @Nullable String agent, Line line, int at) {
            if (Facts.isGiven(line, at) && !(role == Role.MAX && Facts.isUnlimited(line, at))) {
                Facts.putOnce(
                        role == Role.MAX ? max : min,
                        agent == null ? EVERYONE : agent,
                        agent == null ? name : agent,
                        isBudget ? line.amount(at) : BigDecimal.valueOf(line.count(at)),
                        line,
                        at);
            }
        }
    }

    private final Desk desk;
    private final Roster names = new Roster("category");
    private final List<Limit> limits = new ArrayList<>();
    private final List<Runnable> loads = new ArrayList<>();

    BundleLimits(Desk desk) {
        this.desk = desk;
    }

    Limit named(String name, Line line, int at) {
        int position = names.add(name, line, at);
        Maxima.check("categories", position, Maxima.CATEGORIES);
        if (position == limits.size()) {
            limits.add(new Limit(name));
        }
        return limits.get(position);
    }

    /** A line of bounds by agent. What it bounds is settled once all categories and budgets are known. */
    void boundLater(Line line, Role role, Map<Integer, String> agents) {
        loads.add(() -> line.grid.within(() -> {
            Limit limit = boundedBy(line);
            agents.forEach((at, agent) -> limit.bound(role, agent, line, at));
            desk.account.say(
                    line.subject() + " gives the " + (role == Role.MAX ? "most" : "least") + " that each agent gets"
                            + (limit.name.equals(LOAD) ? "." : " of " + Words.quote(limit.name) + "."));
            return limit;
        }));
    }

    private Limit boundedBy(Line line) {
        String subject = singular(
                BOUND_WORD.matcher(Heading.plain(line.label)).replaceAll("").strip());
        Optional<Limit> named = limits.stream()
                .filter(limit -> !subject.isEmpty()
                        && singular(Heading.plain(limit.name)).equals(subject))
                .findFirst();
        if (named.isPresent()) {
            return named.get();
        }
        if (line.heading.is(Heading.MAX_SIZE, Heading.MIN_SIZE) && line.told(desk) == null) {
            throw desk.account.ask(line.doubt(
                    line.subject() + " bounds a total, but no column gives the goods' sizes. Add one, headed "
                            + Words.quote(subject + "s") + ".",
                    line.ignored(),
                    Way.of(
                            "it counts goods",
                            Setting.ROLE,
                            line.typed() + "=" + (line.heading == Heading.MAX_SIZE ? Role.MAX : Role.MIN))));
        }
        Limit load = named(LOAD, line, line.labelAt);
        load.coversAll = true;
        return load;
    }

    private static String singular(String words) {
        return words.replaceFirst("s$", "");
    }

    void addTo(Draft draft) {
        loads.forEach(Runnable::run);
        desk.settings().texts(Setting.BUDGET).forEach(this::boundBudget);
        Map<String, Integer> known = new HashMap<>();
        draft.categories.forEach(category -> known.put(Names.key(category.name()), known.size()));
        for (Limit limit : limits) {
            Integer position = known.get(limit.name);
            if (limit.isBudget) {
                addBudget(limit, draft);
            } else if (position != null) {
                draft.categories.set(position, extended(draft.categories.get(position), limit));
            } else if (limit.goods.isEmpty() && !limit.coversAll && !limit.mayBeEmpty) {
                throw new InvalidInputException("No good is in the category " + Words.quote(limit.name)
                        + ". Check its spelling, or give it a row with a good.");
            } else {
                draft.categories.add(new Draft.NamedCategory(
                        limit.name,
                        limit.coversAll ? null : List.copyOf(limit.goods),
                        counts(limit.min),
                        counts(limit.max)));
            }
        }
    }

    private void boundBudget(String text) {
        String name = Instructions.nameIn(text, Setting.BUDGET);
        String range = text.substring(text.lastIndexOf('=') + 1).strip();
        int dots = range.indexOf("..");
        if (dots < 0 || range.equals("..")) {
            throw Settings.refusal(Setting.BUDGET, text, "COLUMN=MIN..MAX, such as Credits=..30");
        }
        for (Limit limit : limits) {
            Line sizes = limit.unexplained;
            if (sizes != null
                    && Stream.of(sizes.label, sizes.handle())
                            .map(Instructions::loose)
                            .anyMatch(Instructions.loose(name)::equals)) {
                setEnd(limit.min, range.substring(0, dots));
                setEnd(limit.max, range.substring(dots + 2));
            }
        }
    }

    private static void setEnd(Map<String, BigDecimal> bounds, String text) {
        if (!text.isBlank()) {
            bounds.put(
                    EVERYONE,
                    Decimals.checked(
                            Settings.decimal(Setting.BUDGET, text.strip()), () -> Mentions.of(Setting.BUDGET)));
        }
    }

    private void addBudget(Limit limit, Draft draft) {
        Line sizes = limit.unexplained;
        if (sizes != null && limit.min.isEmpty() && limit.max.isEmpty()) {
            List<Way> ways = new ArrayList<>(List.of(sizes.asBudget(), sizes.ignored()));
            if (desk.account.values().equals(Optional.of(sizes.grid))) {
                ways.add(sizes.kept(Side.AGENTS));
            }
            throw sizes.grid.<InvalidInputException>within(() -> {
                throw desk.account.ask(sizes.doubt(
                        sizes.subject() + " may give the goods' sizes, but nothing limits their total.",
                        ways.toArray(Way[]::new)));
            });
        }
        draft.budgets.add(new NamedBudget(
                limit.name,
                limit.sizes,
                amounts(limit.min),
                amounts(limit.max),
                draft.categories.size() + draft.budgets.size()));
    }

    private static Draft.NamedCategory extended(Draft.NamedCategory old, Limit more) {
        List<String> before = old.goods();
        return new Draft.NamedCategory(
                old.name(),
                before == null || more.coversAll
                        ? null
                        : Stream.concat(before.stream(), more.goods.stream())
                                .map(Names::key)
                                .distinct()
                                .toList(),
                either(old.min(), counts(more.min), old),
                either(old.max(), counts(more.max), old));
    }

    private static Counts either(Counts before, Counts now, Draft.NamedCategory category) {
        if (before.isSet() && now.isSet() && !before.equals(now)) {
            throw new InvalidInputException("The category " + Words.quote(category.name())
                    + " already has another limit, given with the values. Give it in one place.");
        }
        return now.isSet() ? now : before;
    }

    private static Amounts amounts(Map<String, BigDecimal> bounds) {
        Map<String, BigDecimal> byAgent = new LinkedHashMap<>(bounds);
        return new Amounts(byAgent.remove(EVERYONE), byAgent);
    }

    private static Counts counts(Map<String, BigDecimal> bounds) {
        Map<String, Integer> byAgent = new LinkedHashMap<>();
        bounds.forEach((agent, bound) -> byAgent.put(agent, bound.intValue()));
        return new Counts(byAgent.remove(EVERYONE), byAgent);
    }
}
