package dev.evenhand.internal.format.table;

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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each row or column its role, from its heading and its content. A line in doubt has its question held, and is
 * passed over until that is asked.
 */
final class Roles {
    private static final int MOST_WORDS_IN_A_NAME = 3;

    private final Desk desk;
    private final Vocabulary vocabulary;
    private final List<Line> lines;
    private final Side side;
    private final Roster others;
    private final Set<String> stems;
    private final boolean anyReadable;
    private final Map<Line, Role> roles = new LinkedHashMap<>();

    /**
     * @param side what a line of values is
     * @param others the names that a line could list, such as the agents in a column beside goods
     */
    Roles(Desk desk, List<Line> lines, Side side, Roster others) {
        this.desk = desk;
        this.lines = lines;
        this.side = side;
        this.others = others;
        vocabulary = new Vocabulary(desk.settings());
        stems = Stems.shared(lines);
        anyReadable = lines.stream().anyMatch(line -> line.heading == Heading.OTHER && line.mostly(vocabulary::knows));
        for (Line line : lines) {
            Role told = line.told(desk);
            roles.put(line, told != null ? cast(line, told, "") : infer(line));
        }
    }

    /** Whether a label alone suggests that its row holds no values. Columns are judged without such rows. */
    static boolean mayBeBookkeeping(Line row, Side side) {
        return row.heading.isLimit()
                || row.heading.is(Heading.NOTE, Heading.DETAIL)
                || Totals.mayBe(row.label)
                || Bookkeeping.isSummary(row.label)
                || Bookkeeping.describesOthers(row.label, side);
    }

    List<Line> values() {
        return lines.stream()
                .filter(line -> roles.get(line) == Role.VALUES || roles.get(line) == Role.RANKS)
                .toList();
    }

    /** The lines that say something about the other side. */
    Map<Line, Role> facts() {
        Map<Line, Role> facts = new LinkedHashMap<>(roles);
        facts.values().removeAll(List.of(Role.VALUES, Role.RANKS, Role.IGNORE));
        return facts;
    }

    private Role infer(Line line) {
        if (line.label.isEmpty()
                || Totals.isLabel(line.label)
                || (stems.contains(Stems.of(line.label)) && !line.heading.isLimit())) {
            return value(line);
        }
        Role limit = side == Side.AGENTS ? aboutGoods(line) : aboutAgents(line);
        if (limit != null) {
            return limit;
        }
        if (line.isEmpty()) {
            return isDescriptive(line) && !(line.isRow && side == Side.GOODS)
                    ? cast(line, Role.IGNORE, "empty")
                    : value(line);
        }
        return line.mostly(text -> !vocabulary.knows(text) && !text.startsWith("=")) ? ofText(line) : ofNumbers(line);
    }

    private static boolean isDescriptive(Line line) {
        return line.heading.is(
                Heading.NOTE,
                Heading.DETAIL,
                Heading.TIME,
                Heading.EMAIL,
                Heading.NAME,
                Heading.FIRST_NAME,
                Heading.LAST_NAME,
                Heading.TITLE,
                Heading.INDEX,
                Heading.AGENT_ID,
                Heading.GOOD_ID);
    }

    /** The role of a line that stands among agents and may limit the goods. */
    private @Nullable Role aboutGoods(Line line) {
        return switch (line.heading) {
            case CATEGORY -> cast(line, Role.CATEGORY, "");
            case COPIES, CAPACITY ->
                line.isRow && Heading.plain(line.label).startsWith("count")
                        ? ask(line, "may count the answers, or the copies", line.as(Role.COPIES))
                        : cast(line, Role.COPIES, "");
            case MIN_COPIES -> cast(line, Role.MIN_COPIES, "");
            case COPIES_PER_AGENT -> cast(line, Role.COPIES_PER_AGENT, "");
            case FORBIDDEN -> cast(line, Role.FORBIDDEN, "");
            case REQUIRED ->
                line.holdsText() ? cast(line, Role.REQUIRED, "") : ask(line, "may be a limit", line.as(Role.COPIES));
            case MAX -> categoryBound(line, Role.MAX, Role.COPIES);
            case MIN -> categoryBound(line, Role.MIN, Role.MIN_COPIES);
            case MAX_LOAD, MIN_LOAD, MAX_SIZE, MIN_SIZE, QUOTA, ENTITLEMENT ->
                ask(line, "may be a limit", line.as(Role.COPIES), line.as(Role.MIN_COPIES));
            case SIZE -> line.holdsText() || desk.settings().has(Setting.AGENTS) ? null : cast(line, Role.SIZE, "");
            default -> null;
        };
    }

    private @Nullable Role categoryBound(Line line, Role bound, Role ofOneGood) {
        Optional<Line> categories = lines.stream()
                .filter(other -> other.told(desk) == null
                        ? other.heading == Heading.CATEGORY
                        : other.told(desk) == Role.CATEGORY)
                .findFirst();
        boolean mayBePerson = Bookkeeping.isGivenName(line.label);
        if (categories.isEmpty()) {
            if (mayBePerson
                    && lines.stream()
                            .noneMatch(other ->
                                    other.heading.is(Heading.MAX, Heading.MIN) && other.heading != line.heading)) {
                return null;
            }
            if (mayBePerson) {
                desk.account.warn(line.doubt(
                        line.subject() + " is read as an agent, and may be a limit.",
                        line.as(ofOneGood),
                        line.kept(side)));
                return null;
            }
            return ask(line, "limits a category, but there is no category column", line.as(ofOneGood));
        }
        if (mayBePerson
                && lines.stream()
                        .anyMatch(other -> other.heading == line.heading && !Bookkeeping.isGivenName(other.label))) {
            return null;
        }
        if (mayBePerson
                && lines.stream()
                        .anyMatch(other -> other.index < line.index
                                && other.heading == Heading.OTHER
                                && !other.label.isEmpty()
                                && !other.holdsText())) {
            Map<String, String> byCategory = new HashMap<>();
            boolean onePerCategory = Arrays.stream(line.across)
                    .filter(at -> !line.text(at).isEmpty())
                    .allMatch(at -> byCategory
                            .computeIfAbsent(categories.get().text(at), unused -> line.text(at))
                            .equals(line.text(at)));
            return onePerCategory ? ask(line, "may be an agent or a limit", line.as(bound)) : null;
        }
        return cast(line, bound, "");
    }

    /** The role of a line that stands among goods and may limit the agents. */
    private @Nullable Role aboutAgents(Line line) {
        // A cap and a load of wood are goods.
        if (Set.of("cap", "caps", "load").contains(Heading.plain(line.label))) {
            return mildly(line, "may be a limit", line.as(Role.MAX));
        }
        return switch (line.heading) {
            case MAX_LOAD, MAX_SIZE, CAPACITY -> cast(line, Role.MAX, "");
            case MIN_LOAD, MIN_SIZE -> cast(line, Role.MIN, "");
            case ENTITLEMENT -> cast(line, Role.ENTITLEMENT, "");
            case FORBIDDEN -> cast(line, Role.FORBIDDEN, "");
            case REQUIRED -> cast(line, Role.REQUIRED, "");
            case MAX, QUOTA -> ask(line, "may be a limit", line.as(Role.MAX));
            case MIN -> ask(line, "may be a limit", line.as(Role.MIN));
            case COPIES, MIN_COPIES, COPIES_PER_AGENT ->
                line.isRow ? null : ask(line, "may be a limit", line.as(Role.MAX));
            default -> null;
        };
    }

    private Role ofText(Line line) {
        if (line.heading == Heading.TIME) {
            return cast(line, Role.IGNORE, "dates");
        }
        if (line.heading == Heading.EMAIL || line.mostly(Line::isAddress)) {
            return cast(line, Role.IGNORE, "addresses");
        }
        if (isDescriptive(line)
                && !(line.heading == Heading.DETAIL
                        && side == Side.AGENTS
                        && line.sample().anyMatch(others::isListedIn))) {
            return described(line);
        }
        if (line.mostly(Numeral::isDate)) {
            return ask(
                    line,
                    "holds dates. If they were typed as numbers, give the cells the format of a number and type them again");
        }
        if (line.sample().anyMatch(others::isListedIn)) {
            return ask(line, "names " + side + ", and may be a limit", line.as(Role.FORBIDDEN), line.as(Role.REQUIRED));
        }
        boolean mayBeName = line.heading == Heading.OTHER
                && !line.label.contains("?")
                && line.label.split("\\s+", -1).length <= MOST_WORDS_IN_A_NAME;
        if (line.heading == Heading.OTHER && !anyReadable && (mayBeName || line.mostly(Vocabulary::isOpinion))) {
            return value(line);
        }
        if (mayBeName || line.heading == Heading.VALUE) {
            String example = Words.quote(line.sample()
                    .filter(text -> !vocabulary.knows(text))
                    .findFirst()
                    .orElseThrow());
            Way words = Way.of("its words stand for values", Setting.WORDS, "WORD=VALUE,...");
            return side == Side.AGENTS
                    ? ask(
                            line,
                            "holds text such as " + example + ", which is not a number",
                            words,
                            line.as(Role.CATEGORY))
                    : ask(line, "holds text such as " + example + ", which is not a number", words);
        }
        if (line.heading == Heading.OTHER) {
            desk.account.warn(line.doubt(line.subject() + " holds text, and is passed over.", line.ignored()));
        }
        return cast(line, Role.IGNORE, "text");
    }

    private Role described(Line line) {
        if (line.heading == Heading.NOTE) {
            warnOfLimitsIn(line, desk, text -> side == Side.AGENTS && others.isListedIn(text.replace(' ', ',')));
        }
        return cast(line, Role.IGNORE, line.heading == Heading.NOTE ? "remarks" : "text");
    }

    static void warnOfLimitsIn(Line remarks, Desk desk) {
        warnOfLimitsIn(remarks, desk, text -> false);
    }

    static void warnOfLimitsIn(Line remarks, Desk desk, Predicate<String> isTelling) {
        Arrays.stream(remarks.across)
                .filter(at -> Cues.mayStateLimit(remarks.text(at)) || isTelling.test(remarks.text(at)))
                .findFirst()
                .ifPresent(at -> desk.account.warn(remarks.doubt(
                        at,
                        "The remark " + Words.quote(remarks.text(at))
                                + " may state a limit, and remarks are not read. Give the limit as a column or a setting.",
                        Way.of("that is done, or it states none", Setting.IGNORE, remarks.typed()))));
    }

    private Role ofNumbers(Line line) {
        boolean numbering = !line.repeats() && line.holdsOnly(Numeral::isWhole);
        if (line.heading.is(Heading.AGENT_ID, Heading.GOOD_ID)
                || (numbering
                        && !line.isRow
                        && (line.heading == Heading.INDEX
                                || (line.heading == Heading.KIND_OF_GOOD && side == Side.AGENTS)))) {
            return cast(line, Role.IGNORE, "identifiers");
        }
        if (Heading.plain(line.label).equals("how many") && side == Side.AGENTS) {
            return ask(line, "may count the answers, or the copies", line.as(Role.COPIES));
        }
        if (side == Side.GOODS && Bookkeeping.mayAlsoBeAThing(line.label)) {
            return mildly(line, "may be bookkeeping", line.as(Role.MAX));
        }
        if (Bookkeeping.isSummary(line.label)) {
            return ask(line, "looks like a summary of the values");
        }
        if (Bookkeeping.isBound(line.label)) {
            return side == Side.AGENTS
                    ? ask(line, "may be a limit", line.as(Role.COPIES), line.as(Role.MIN_COPIES))
                    : ask(line, "may be a limit", line.as(Role.MAX), line.as(Role.MIN));
        }
        if (line.heading == Heading.INDEX || Bookkeeping.isIdentifier(line.label)) {
            return ask(line, "may hold identifiers");
        }
        return side == Side.AGENTS ? agentOrFigure(line) : goodOrFigure(line);
    }

    private Role agentOrFigure(Line line) {
        boolean shared = desk.settings().has(Setting.AGENTS);
        if (line.heading == Heading.VALUE
                && !shared
                && lines.stream()
                        .allMatch(other ->
                                other.index == line.index || other.heading != Heading.OTHER || other.holdsText())) {
            desk.account.hold(line.doubt(
                    Words.quote(line.label) + " is one list of values, and names no agents.",
                    Way.of("N agents share it", Setting.AGENTS, "N")));
            return cast(line, Role.IGNORE, "");
        }
        // Where several are headed "Ann's value" and "Bob's value", they are the values.
        boolean figure = Bookkeeping.describesOthers(line.label, side)
                && lines.stream()
                                .filter(other -> lastWord(other).equals(lastWord(line)))
                                .limit(2)
                                .count()
                        < 2;
        boolean appraisal = Bookkeeping.isAppraisal(line.label);
        if (!shared
                && (figure
                        || appraisal
                        || line.heading.is(
                                Heading.VALUE,
                                Heading.KIND_OF_GOOD,
                                Heading.GOOD,
                                Heading.DETAIL,
                                Heading.NOTE,
                                Heading.TIME))) {
            return appraisal
                    ? ask(line, "may describe the goods", line.asBudget())
                    : ask(line, "may describe the goods", line.as(Role.COPIES), line.asBudget());
        }
        return value(line);
    }

    private static String lastWord(Line line) {
        String plain = Heading.plain(line.label);
        return plain.substring(plain.lastIndexOf(' ') + 1);
    }

    private Role goodOrFigure(Line line) {
        boolean headed = !line.isRow
                && line.heading.is(
                        Heading.CATEGORY, Heading.VALUE, Heading.RANK, Heading.SIZE, Heading.TIME, Heading.AGENT);
        if (!line.isRow && line.heading == Heading.DETAIL) {
            return mildly(line, "may describe the agents");
        }
        if (!headed && !Bookkeeping.describesOthers(line.label, side)) {
            return value(line);
        }
        Way[] ways = {line.as(Role.ENTITLEMENT), line.as(Role.MAX)};
        return line.isRow ? mildly(line, "may describe the agents", ways) : ask(line, "may describe the agents", ways);
    }

    private Role value(Line line) {
        return cast(line, Role.VALUES, "");
    }

    private Role ask(Line line, String suspicion, Way... more) {
        List<Way> ways = new ArrayList<>(List.of(line.ignored()));
        ways.addAll(List.of(more));
        if (!line.holdsText()) {
            ways.add(line.kept(side));
        }
        desk.account.hold(line.doubt(line.subject() + " " + suspicion + ".", ways.toArray(Way[]::new)));
        return cast(line, Role.IGNORE, "in doubt");
    }

    /** Reads a line as values, with a warning. */
    private Role mildly(Line line, String suspicion, Way... more) {
        desk.account.warn(line.doubt(
                line.subject() + " is read as " + side.one + ", though it " + suspicion + ".",
                Stream.of(Stream.of(line.ignored()), Stream.of(more), Stream.of(line.kept(side)))
                        .flatMap(ways -> ways)
                        .toArray(Way[]::new)));
        return value(line);
    }

    private Role cast(Line line, Role role, String why) {
        line.cast(desk, role, why);
        return role;
    }
}
