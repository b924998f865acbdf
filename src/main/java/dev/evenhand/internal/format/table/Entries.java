package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.NumberCells;
import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Entry;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the cells that hold values or ranks. */
final class Entries {
    /** HotCRP and its users write a conflict as this, or lower. */
    private static final BigDecimal CONFLICT_BID = BigDecimal.valueOf(-100);

    private static final int MOST_WORDS_OFFERED = 8;

    private final Desk desk;
    private final Vocabulary vocabulary;
    private final NumberCells numbers;
    private final List<Line> lines;
    private final boolean ranked;
    private final Set<String> mentioned = new HashSet<>();

    Entries(Desk desk, NumberCells numbers, List<Line> lines, boolean ranked) {
        this.desk = desk;
        this.numbers = numbers;
        this.lines = lines;
        this.ranked = ranked;
        vocabulary = new Vocabulary(desk.settings());
    }

    Entry read(Line line, int at) {
        String text = line.grid.text(line.row(at), line.column(at));
        if (text.isEmpty()) {
            if (line.grid.mergeOver(line.row(at), line.column(at)) != null) {
                throw line.error(
                        at,
                        "this cell is merged with another, so it is not clear whose value that is. Unmerge them, and give each its value.");
            }
            return Entry.BLANK;
        }
        Entry own = vocabulary.own(text);
        if (own != null) {
            return ranked && !own.forbidden() ? rank(own.value(), line, at) : own;
        }
        if (!Numeral.isNumber(text)) {
            return ofWord(text, line, at);
        }
        BigDecimal number = numbers.signed(line.row(at), line.column(at));
        if (number.signum() < 0) {
            return ofNegative(number, text, line, at);
        }
        return ranked ? rank(number, line, at) : Entry.of(number);
    }

    private Entry ofWord(String text, Line line, int at) {
        if (Entry.namesConflict(text)) {
            return Entry.FORBIDDEN;
        }
        if (Vocabulary.isNoAnswer(text)) {
            if (desk.isOn(Setting.CHORES) && !ranked) {
                throw desk.account.ask(line.doubt(
                        at,
                        Words.quote(text) + " is no cost.",
                        forbids(text),
                        Way.of("the chore costs them nothing", Setting.WORDS, text + "=0")));
            }
            if (mentioned.add(text)) {
                desk.account.say(Words.quote(text) + " is read as an empty cell.");
            }
            return Entry.BLANK;
        }
        if (ranked && Vocabulary.place(text) > 0) {
            return Entry.of(BigDecimal.valueOf(Vocabulary.place(text)));
        }
        if (text.startsWith("=") || Numeral.isDate(text)) {
            return Entry.of(numbers.signed(line.row(at), line.column(at)));
        }
        String unknown = Stream.concat(
                        Stream.of(text), lines.stream().flatMap(Line::sample).filter(word -> !vocabulary.knows(word)))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .distinct()
                .limit(MOST_WORDS_OFFERED)
                .map(word -> word + "=VALUE")
                .collect(Collectors.joining(","));
        throw desk.account.ask(line.doubt(
                at,
                Words.quote(text) + " is not a number. Write a number, or leave the cell empty.",
                Way.of("each word stands for a number or for forbidden", Setting.WORDS, unknown)));
    }

    private static Way forbids(String text) {
        return Way.of("it marks a pair that must not happen", Setting.WORDS, text + "=forbidden");
    }

    private Entry ofNegative(BigDecimal number, String text, Line line, int at) {
        boolean conflict = number.compareTo(CONFLICT_BID) <= 0;
        if (desk.isOn(Setting.NEGATIVE_AS_ZERO)) {
            if (conflict && mentioned.add(text)) {
                desk.account.warn(line.doubt(
                        at, Words.quote(text) + " is read as 0, though it often marks a conflict.", forbids(text)));
            }
            return ranked ? Entry.BLANK : Entry.of(BigDecimal.ZERO);
        }
        // Reading all negative values as 0 would erase these.
        Optional<String> marker = Stream.concat(Stream.of(text), lines.stream().flatMap(Line::sample))
                .filter(cell -> vocabulary.own(cell) == null && Numeral.roughly(cell) <= CONFLICT_BID.doubleValue())
                .findFirst();
        if (marker.isPresent()) {
            throw desk.account.ask(line.doubt(
                    at,
                    Words.quote(text) + " is negative, and values are 0 or more. The likes of "
                            + Words.quote(marker.get())
                            + " often mark a conflict; costs are written without the sign, as chores.",
                    forbids(marker.get())));
        }
        Way unwanted = Way.of("it only means that the good is not wanted", Setting.NEGATIVE_AS_ZERO);
        throw desk.account.ask(new Doubt(
                line.doubt(at, "").place(),
                Words.quote(text)
                        + " is negative, and values are 0 or more. Costs are written without the sign, as chores.",
                number.stripTrailingZeros().scale() > 0 ? List.of(unwanted) : List.of(forbids(text), unwanted)));
    }

    private Entry rank(BigDecimal number, Line line, int at) {
        if (number.stripTrailingZeros().scale() > 0 || number.compareTo(BigDecimal.valueOf(Maxima.GOODS)) > 0) {
            throw desk.account.ask(line.doubt(
                    at,
                    Words.quote(line.text(at)) + " is not a rank. Give a whole number from 1.",
                    Way.of("the cells are values", Setting.SCORES)));
        }
        if (number.signum() == 0 && mentioned.add("0")) {
            desk.account.warn(line.doubt(at, "The rank 0 is read as no rank, which is below all others."));
        }
        return number.signum() == 0 ? Entry.BLANK : Entry.of(number);
    }
}
