package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Whether more is better: the numbers may be values, ranks or costs. */
final class Direction {
    private static final Way RANKS = Way.of("1 is best", Setting.RANKS);
    private static final Way SCORES = Way.of("a higher number is better", Setting.SCORES);

    private Direction() {}

    /** What the user says, or else what the table is sure of. */
    static boolean isRanked(Desk desk, List<Line> lines, BooleanSupplier byHeading) {
        if (desk.isOn(Setting.RANKS) && desk.isOn(Setting.SCORES)) {
            throw new InvalidInputException(Mentions.of(Setting.RANKS) + " and " + Mentions.of(Setting.SCORES)
                    + " say different things. Give one of them.");
        }
        Vocabulary vocabulary = new Vocabulary(desk.settings());
        return !desk.isOn(Setting.SCORES)
                && (desk.isOn(Setting.RANKS)
                        || byHeading.getAsBoolean()
                        || lines.stream()
                                .anyMatch(line -> line.told(desk) == Role.RANKS
                                        || line.sample()
                                                .limit(2)
                                                .anyMatch(text ->
                                                        Vocabulary.place(text) > 0 && vocabulary.own(text) == null)));
    }

    /**
     * Raises a doubt about numbers that are read as values.
     *
     * @param context the titles, notes and headings around them
     * @param mayMeanOrder whether their heading is one that people also put above ranks
     */
    static void check(Answers answers, List<String> context, boolean mayMeanOrder, Desk desk) {
        if (answers.ranked
                || desk.isOn(Setting.SCORES)
                || desk.isOn(Setting.CHORES)
                || new Vocabulary(desk.settings()).hasScale()) {
            return;
        }
        for (String text : context) {
            if (Cues.saysLowIsBest(text) || (Cues.saysRanks(text) && answers.couldBeRanked())) {
                throw desk.account.ask(new Doubt(
                        Doubt.Place.WHOLE, Words.quote(text) + " suggests that the numbers are ranks.", RANKS, SCORES));
            }
        }
        if (answers.looksRanked(mayMeanOrder) && context.stream().noneMatch(Cues::saysHighIsBest)) {
            if (mayMeanOrder) {
                throw desk.account.ask(new Doubt(
                        Doubt.Place.WHOLE,
                        "Agents give each of 1, 2, 3 and so on once, as in a ranking.",
                        RANKS,
                        SCORES));
            }
            desk.account.warn(new Doubt(
                    Doubt.Place.WHOLE,
                    "Agents give each of 1, 2, 3 and so on once, as in a ranking. The numbers are read as values, so 1 is worst.",
                    RANKS,
                    SCORES));
        }
        context.stream()
                .filter(Cues::saysChores)
                .findFirst()
                .ifPresent(text -> desk.account.warn(new Doubt(
                        Doubt.Place.WHOLE,
                        Words.quote(text)
                                + " suggests that the numbers are costs. They are read as values, so more is better.",
                        Way.of("less is better", Setting.CHORES),
                        SCORES)));
    }
}
