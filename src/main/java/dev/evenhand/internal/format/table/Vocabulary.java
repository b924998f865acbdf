package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.reading.Entry;
import dev.evenhand.internal.format.reading.Instructions;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Settings;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The texts that stand for something in a cell: the user's own words, and those that everyone uses. */
final class Vocabulary {
    private static final Pattern NO_ANSWER = Pattern.compile("(?i)[-–—−]{1,3}|n/a|n\\.a\\.?|na|no bid|not entered");
    private static final Pattern NOTHING = Pattern.compile(
            "(?i)none|no|nothing|nil|no (?:preference|choice|conflicts?)|any|anything|don['’]t (?:mind|care)|\\?");
    private static final Pattern YES = Pattern.compile("(?iu)1|x|y|yes|true|ja|oui|sí|[✓✔✗✘]");
    private static final Pattern NO = Pattern.compile("(?i)0|n|no|false|none|nein|non");
    private static final Pattern OPINION = Pattern.compile(
            "(?iu)yes|no|y|n|x|maybe|ok|okay|eager|(?:not )?willing|in a pinch|neutral|(?:very )?(?:high|low)|medium|(?:not |very )?interested"
                    + "|love(?: it)?|like|dislike|want|ja|nein|vielleicht|oui|non|true|false|[+*★✓✔]+");
    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");
    private static final List<String> GERMAN_ORDINALS = List.of("erst", "zweit", "dritt", "viert", "fünft");
    private static final String ORDINAL =
            "(\\d{1,3})(?:st|nd|rd|th|er|re|e|ème|º)|(" + String.join("|", ORDINALS) + ")";
    private static final String CHOICE =
            "(?:choice|preference|pref|pick|wish|priority|wahl|wunsch|choix|vœu|voeu|opción|keuze)";
    private static final Pattern PLACE =
            Pattern.compile("(?iu)(?:" + ORDINAL + ")(?: " + CHOICE + ")?|" + CHOICE + " ?#?(\\d{1,3})");
    private static final Pattern CHOICE_HEADING =
            Pattern.compile("(?iu)(?<![\\p{L}\\d])(?:(?:(?:" + ORDINAL + ")[ _-]?(?:\\p{L}+ )?|(\\d{1,3})[.ª]?[ _-]?)"
                    + CHOICE + "|" + CHOICE + "[ _-]?(?:#|no\\.? ?)?(\\d{1,3}))(?![\\p{L}\\d])");
    private static final Pattern WEAK_CHOICE_HEADING = Pattern.compile(
            "(?iu)" + ORDINAL + "|(?:option|rank|" + Nouns.KIND_OF_GOOD + "|" + Nouns.GOOD + ")[ _-]?#?(\\d{1,3})");

    private final Map<String, Entry> own = new HashMap<>();

    Vocabulary(Settings settings) {
        String pending = "";
        for (String piece : settings.entries(Setting.WORDS)) {
            // A word may hold a comma, as "Yes, please" does.
            String text = pending + piece;
            pending = piece.contains("=") ? "" : text + ",";
            if (pending.isEmpty()) {
                String word = Instructions.nameIn(text, Setting.WORDS);
                Entry entry = Entry.parse(
                        Setting.WORDS,
                        text.substring(text.lastIndexOf('=') + 1).strip(),
                        settings.isOn(Setting.NEGATIVE_AS_ZERO));
                if (own.put(key(word), entry) != null) {
                    throw new InvalidInputException(
                            Mentions.of(Setting.WORDS) + ": " + Words.quote(word) + " is given twice. Give it once.");
                }
            }
        }
        if (!pending.isEmpty()) {
            throw Settings.refusal(
                    Setting.WORDS, pending.substring(0, pending.length() - 1), "WORD=VALUE, such as yes=3");
        }
    }

    private static String key(String word) {
        return word.matches("[-−]?\\d{1,18}(?:\\.\\d{1,18})?")
                ? new BigDecimal(word.replace('−', '-')).stripTrailingZeros().toPlainString()
                : Instructions.loose(word).replace(", ", ",");
    }

    /** What the user says that this text stands for. */
    @Nullable
    Entry own(String text) {
        return own.isEmpty() ? null : own.get(key(text));
    }

    /** Whether the user has put numbers to words, and so has said which way they run. */
    boolean hasScale() {
        return own.values().stream().anyMatch(entry -> entry.value().signum() > 0);
    }

    /** Whether the text can stand among values as it is. */
    boolean knows(String text) {
        return Numeral.isNumber(text) || own(text) != null || isMark(text) || place(text) > 0;
    }

    static boolean isMark(String text) {
        return isNoAnswer(text) || Entry.namesConflict(text);
    }

    static boolean isNoAnswer(String text) {
        return NO_ANSWER.matcher(text).matches();
    }

    /** What people write where they have no name to give. */
    static boolean namesNothing(String text) {
        return text.isEmpty() || isNoAnswer(text) || NOTHING.matcher(text).matches();
    }

    static boolean isOpinion(String text) {
        return OPINION.matcher(text).matches();
    }

    static boolean isYes(String text) {
        return YES.matcher(text).matches() || Entry.namesConflict(text);
    }

    static boolean isNo(String text) {
        return text.isEmpty() || isNoAnswer(text) || NO.matcher(text).matches();
    }

    /** Whether a cell marks its pair as forbidden, or as required. The user's words count, and a conflict never requires. */
    boolean marks(Line line, int at, Role role) {
        String text = line.text(at);
        Entry entry = own(text);
        if (role == Role.REQUIRED && (entry == null ? Entry.namesConflict(text) : entry.forbidden())) {
            throw line.error(
                    at,
                    Words.quote(text)
                            + " marks a conflict, but this is a list of required pairs. Give it among the forbidden ones, or use "
                            + Mentions.of(Setting.WORDS, text + "=0") + " to pass over it here.");
        }
        if (entry == null && !isYes(text) && !isNo(text)) {
            throw line.error(
                    at,
                    Words.quote(text) + " is neither yes nor no. Use " + Mentions.of(Setting.WORDS, text + "=1")
                            + " if the pair is " + role + ", or " + Mentions.of(Setting.WORDS, text + "=0")
                            + " if not.");
        }
        return entry == null ? isYes(text) : entry.forbidden() || entry.value().signum() > 0;
    }

    /** Whether a cell is ticked. */
    static boolean isTicked(Line line, int at) {
        String text = line.text(at);
        if (!isYes(text) && !isNo(text)) {
            throw line.error(
                    at, Words.quote(text) + " is neither yes nor no. Write yes or no, or leave the cell empty.");
        }
        return isYes(text);
    }

    /** The rank in a cell such as "2nd choice", or 0. */
    static int place(String text) {
        Matcher match = PLACE.matcher(text);
        return match.matches() ? numberIn(match) : 0;
    }

    /** Which choice a column holds, or 0. "Option 2" heads a choice only above names. */
    static int choiceIn(Line column) {
        int german =
                GERMAN_ORDINALS.indexOf(Heading.plain(column.label).replaceFirst("(?:er? )?(?:wunsch|wahl)$", "")) + 1;
        if (german > 0) {
            return german;
        }
        Matcher match = CHOICE_HEADING.matcher(column.label);
        int last = 0;
        while (match.find()) {
            last = numberIn(match);
        }
        if (last > 0) {
            return column.mostly(text -> place(text) > 0) ? 0 : last;
        }
        Matcher weak = WEAK_CHOICE_HEADING.matcher(column.label);
        return weak.matches()
                        && column.heading == Heading.OTHER
                        && column.holdsText()
                        && !column.mostly(text -> isOpinion(text) || place(text) > 0)
                ? numberIn(weak)
                : 0;
    }

    private static int numberIn(Matcher match) {
        String found = IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(match::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return Numeral.isWhole(found) ? Integer.parseInt(found) : ORDINALS.indexOf(found.toLowerCase(Locale.ROOT)) + 1;
    }
}
