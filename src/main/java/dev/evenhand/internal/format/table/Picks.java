package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Entry;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;

/** Goods that agents name as their first choice, their second and so on. */
final class Picks {
    private Picks() {}

    static void add(Answers answers, int agent, String name, int rank, Line column, int row, Desk desk) {
        Role told = desk.instructions.of(name);
        if (told == Role.IGNORE) {
            if (!answers.goods.knows(name)) {
                desk.account.passOver("the choice " + Words.quote(name));
            }
            answers.goods.ignore(name);
            return;
        }
        if (Vocabulary.namesNothing(name) && told != Role.VALUES) {
            return;
        }
        if (name.startsWith("=") && !column.grid.name().isEmpty()) {
            throw column.error(
                    row,
                    Words.quote(name)
                            + " is a formula whose result is not in the file. Open the file in a spreadsheet and save it again.");
        }
        int good = answers.goods.add(name, column, row);
        if (!answers.has(agent, good)) {
            answers.put(agent, good, Entry.of(BigDecimal.valueOf(rank)));
        } else if (Numeral.isNumber(name)) {
            desk.account.hold(column.doubt(
                    row,
                    Words.quote(name) + " is chosen twice in this row. Delete one.",
                    Doubt.Way.of("the cells are values", Setting.SCORES)));
        } else {
            desk.account.warn(column.doubt(
                    row,
                    Words.quote(answers.agents.get(agent)) + " chooses " + Words.quote(name)
                            + " twice. The first time counts."));
        }
    }

    /** Typed choices hold slips, and each would be a good of its own. */
    static void check(Answers answers, Line first, Desk desk) {
        if (answers.goods.size() == 0) {
            throw first.error("nobody has made a choice. Name a good for each choice.");
        }
        Slips.among(answers.goods.names())
                .forEach(pair -> desk.account.warn(new Doubt(
                        Doubt.Place.WHOLE,
                        Words.quote(pair.get(0)) + " and " + Words.quote(pair.get(1))
                                + " are read as two goods. If they are one, spell them alike.")));
    }
}
