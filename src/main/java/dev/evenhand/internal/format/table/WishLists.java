package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Words;
import java.util.List;
import java.util.Optional;

/** Reads a table with a column per agent, who lists goods from the most wanted down. */
final class WishLists {
    private final Table table;
    private final Desk desk;
    private final Line places;
    private final List<Line> lists;

    private WishLists(Table table) {
        this.table = table;
        desk = table.desk;
        places = table.columns.get(0);
        lists = table.columns.subList(1, table.columns.size());
    }

    static Optional<WishLists> of(Table table) {
        WishLists wishes = new WishLists(table);
        Line places = wishes.places;
        boolean ordered = places.mostly(text -> Vocabulary.place(text) > 0)
                || (Heading.plain(places.label).matches("rank|choice|priority|preference|pick|order")
                        && places.mostly(Numeral::isWhole));
        return ordered
                        && !wishes.lists.isEmpty()
                        && wishes.lists.stream()
                                .allMatch(list -> Table.isText(list)
                                        && list.heading.is(Heading.OTHER, Heading.MAX, Heading.MIN)
                                        && (list.isEmpty() || list.holdsText()))
                ? Optional.of(wishes)
                : Optional.empty();
    }

    Preferences read() {
        places.cast(desk, Role.RANKS, "");
        Answers answers = new Answers(new Roster("agent"), new Roster("good"), true);
        for (Line list : lists) {
            answers.agents.addOnce(list.label, list);
            list.cast(desk, Role.CHOICE, "");
        }
        for (int row : table.listed()) {
            String text = places.text(row);
            int rank = text.matches("\\d{1,4}") ? Integer.parseInt(text) : Vocabulary.place(text);
            if (rank == 0) {
                throw desk.account.ask(places.doubt(
                        row,
                        Words.quote(text) + " is not a place such as 1st.",
                        table.row(row, places.index, "").ignored()));
            }
            for (int agent = 0; agent < lists.size(); agent++) {
                Picks.add(answers, agent, lists.get(agent).text(row), rank, lists.get(agent), row, desk);
            }
        }
        Picks.check(answers, places, desk);
        desk.account.sayFirst(List.of(
                "The columns are " + answers.agents.described() + ".",
                "They choose among " + answers.goods.described() + ", the most wanted first."));
        return new Preferences(answers, false, Facts.NONE, Facts.NONE, List.of(), false);
    }
}
