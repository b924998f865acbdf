package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.problem.draft.Counts;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.problem.draft.NamedQuota;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gathers what the tables say of the agents and the goods, beside their values. */
final class Division {
    private static final Pattern FRACTION = Pattern.compile("\\d+\\h*/\\h*\\d+");

    final Desk desk;
    final Draft draft;
    final Roster agents;
    final Roster goods;
    final BundleLimits bundles;
    final Pairs pairs = new Pairs();

    /** Cells that name agents or goods wait for the lists, which may add some. */
    private final List<Runnable> mentions = new ArrayList<>();

    Division(Desk desk, Draft draft, Roster agents, Roster goods) {
        this.desk = desk;
        this.draft = draft;
        this.agents = agents;
        this.goods = goods;
        bundles = new BundleLimits(desk);
    }

    Roster roster(Side side) {
        return side == Side.AGENTS ? agents : goods;
    }

    void aboutGoods(Facts facts) {
        facts.allowOnly(
                Side.GOODS,
                Role.CATEGORY,
                Role.MAX,
                Role.MIN,
                Role.COPIES,
                Role.COPIES_PER_AGENT,
                Role.MIN_COPIES,
                Role.MIN_COPIES_OR_NONE,
                Role.SIZE,
                Role.FORBIDDEN,
                Role.REQUIRED);
        announce(facts);
        facts.one(Role.COPIES)
                .ifPresent(line -> draft.copies = merged(draft.copies, facts.figures(line, goods, line::count)));
        facts.one(Role.COPIES_PER_AGENT)
                .ifPresent(line ->
                        draft.copiesPerAgent = merged(draft.copiesPerAgent, facts.figures(line, goods, line::count)));
        for (Role role : List.of(Role.MIN_COPIES, Role.MIN_COPIES_OR_NONE)) {
            facts.one(role)
                    .ifPresent(line -> facts.figures(line, goods, line::count)
                            .forEach((good, least) -> addMinimum(good, least, role)));
        }
        for (Line line : facts.all(Role.SIZE)) {
            BundleLimits.Limit budget = bundles.named(line.typed(), line, line.labelAt);
            budget.isBudget = true;
            budget.unexplained = line;
            budget.sizes.putAll(facts.figures(line, goods, line::amount));
        }
        categorise(facts);
        mentionsIn(facts, Side.GOODS);
    }

    /** What a bound limits is said once that is known. */
    private void announce(Facts facts) {
        facts.lines().forEach((line, role) -> {
            if (role != Role.MAX && role != Role.MIN && !line.isEmpty()) {
                desk.account.say(line.subject() + " gives " + role.gives + ".");
            }
        });
    }

    private void addMinimum(String good, int least, Role role) {
        if (least > 0) {
            draft.quotas.add(new NamedQuota(
                    good + " (minimum)", null, List.of(good), least, Quota.UNLIMITED, role == Role.MIN_COPIES_OR_NONE));
        }
    }

    private static Counts merged(Counts before, Map<String, Integer> more) {
        Map<String, Integer> all = new LinkedHashMap<>(before.byName());
        all.putAll(more);
        return new Counts(before.shared(), all);
    }

    private void categorise(Facts facts) {
        List<Line> categories = facts.all(Role.CATEGORY);
        Map<Role, Line> bounds = new EnumMap<>(Role.class);
        for (Role role : List.of(Role.MAX, Role.MIN)) {
            facts.one(role).ifPresent(line -> bounds.put(role, line));
        }
        bounds.forEach((role, line) -> {
            if (categories.size() != 1) {
                throw desk.account.ask(line.doubt(
                        line.subject() + " limits a category, but "
                                + (categories.isEmpty() ? "no column gives" : "several columns give")
                                + " the categories.",
                        line.as(role == Role.MAX ? Role.COPIES : Role.MIN_COPIES),
                        line.ignored()));
            }
            desk.account.say(line.subject() + " gives " + role.gives + " of a category.");
        });
        categories.forEach(line -> categorise(line, bounds, facts.owners()));
    }

    private void categorise(Line categories, Map<Role, Line> bounds, Map<Integer, Integer> owners) {
        boolean fillsDown = desk.isOn(Setting.FILL_DOWN);
        String above = "";
        for (Map.Entry<Integer, Integer> owner : owners.entrySet()) {
            int at = owner.getKey();
            String name = fillsDown && categories.text(at).isEmpty() ? above : categories.text(at);
            above = name;
            if (!Vocabulary.isNoAnswer(name)
                    && (!name.isEmpty() || bounds.values().stream().anyMatch(line -> Facts.isGiven(line, at)))) {
                BundleLimits.Limit category = bundles.named(name, categories, at);
                category.goods.add(goods.get(owner.getValue()));
                bounds.forEach((role, line) -> category.bound(role, null, line, at));
            }
        }
        if (!fillsDown) {
            warnIfWrittenOnce(
                    categories.over(owners.keySet().stream().mapToInt(at -> at).toArray()), desk);
        }
    }

    static void warnIfWrittenOnce(Line column, Desk desk) {
        if (!column.repeats()) {
            Arrays.stream(column.across)
                    .dropWhile(at -> column.text(at).isEmpty())
                    .filter(at -> column.text(at).isEmpty())
                    .findFirst()
                    .ifPresent(at -> desk.account.warn(column.doubt(
                            at,
                            "Each category is written once, and a good with an empty cell is read as in none.",
                            Way.of("it is in the one above", Setting.FILL_DOWN))));
        }
    }

    void aboutAgents(Facts facts) {
        facts.allowOnly(Side.AGENTS, Role.MAX, Role.MIN, Role.ENTITLEMENT, Role.FORBIDDEN, Role.REQUIRED);
        Map<Integer, String> owners = new LinkedHashMap<>();
        facts.owners().forEach((at, agent) -> owners.put(at, agents.get(agent)));
        announce(facts);
        facts.lines().forEach((line, role) -> {
            if ((role == Role.MAX || role == Role.MIN) && !owners.isEmpty() && !line.isEmpty()) {
                bundles.boundLater(line, role, owners);
            }
        });
        facts.one(Role.ENTITLEMENT)
                .ifPresent(line -> entitle(facts.figures(line, agents, at -> entitlement(line, at)), line));
        mentionsIn(facts, Side.AGENTS);
    }

    private static String entitlement(Line line, int at) {
        if (FRACTION.matcher(line.text(at)).matches()) {
            return line.text(at).replaceAll("\\h", "");
        }
        if (line.amount(at).signum() == 0) {
            throw line.error(at, "an entitlement of 0 gives no claim to anything. Give more, or pass over this agent.");
        }
        return line.amount(at).toPlainString();
    }

    private void entitle(Map<String, String> given, Line line) {
        // Beside 1/4 or 25%, the usual 1 would be the largest share by far.
        boolean parts =
                given.values().stream().anyMatch(text -> !Numeral.isWhole(text) && !(Numeral.roughly(text) >= 1))
                        || line.label.contains("%");
        agents.names().stream()
                .filter(agent -> parts && !given.containsKey(agent))
                .findFirst()
                .ifPresent(agent -> {
                    throw line.error(Words.quote(agent)
                            + " has no entitlement, though others have a part of the whole. Give one to each agent.");
                });
        draft.entitlements.putAll(given);
    }

    private void mentionsIn(Facts facts, Side side) {
        Roster others = roster(side.other());
        for (Role role : List.of(Role.FORBIDDEN, Role.REQUIRED)) {
            for (Line line : facts.all(role)) {
                mentions.add(() -> line.grid.within(() -> {
                    Set<String> strangers = new LinkedHashSet<>();
                    facts.owners()
                            .forEach((at, owner) -> others.split(line.text(at)).forEach(name -> {
                                // Of a paper's authors, only some are reviewers.
                                if (role == Role.FORBIDDEN
                                        && line.heading != Heading.FORBIDDEN
                                        && !others.knows(name)) {
                                    strangers.add(Words.quote(name));
                                    return;
                                }
                                int other = others.find(name, () -> line.place(at));
                                pairs.add(
                                        role, side == Side.AGENTS ? owner : other, side == Side.AGENTS ? other : owner);
                            }));
                    if (!strangers.isEmpty()) {
                        desk.account.warn(
                                line.doubt(line.subject() + " also names " + Words.list(List.copyOf(strangers))
                                        + ", not among the " + side.other() + ". Check the spelling."));
                    }
                    return line;
                }));
            }
        }
    }

    void finish() {
        mentions.forEach(Runnable::run);
        bundles.addTo(draft);
        pairs.addTo(draft, desk.account);
    }
}
