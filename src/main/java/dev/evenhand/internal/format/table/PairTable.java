package dev.evenhand.internal.format.table;

import dev.evenhand.internal.problem.draft.DecimalRow;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table with a row per pair of agent and good. A pair that is left out is worth 0. */
final class PairTable {
    private PairTable() {}

    static boolean fits(Table table) {
        int value = table.find(Heading.VALUE);
        return value != Table.NONE
                && agentColumn(table) != Table.NONE
                && goodColumn(table) != Table.NONE
                && agentColumn(table) != goodColumn(table);
    }

    static int agentColumn(Table table) {
        return table.find(Heading.AGENT, Heading.NAME);
    }

    static int goodColumn(Table table) {
        return table.find(Heading.GOOD, Heading.KIND_OF_GOOD, Heading.NAME);
    }

    static Draft read(Table table, Tables.Hints hints) {
        if (hints.agents() != null) {
            throw new InvalidInputException(Mentions.of(Setting.AGENTS)
                    + " is for one column of values that all agents share, but this table names its agents. Leave out "
                    + Mentions.of(Setting.AGENTS) + ".");
        }
        Grid grid = table.grid;
        int agentColumn = agentColumn(table);
        int goodColumn = goodColumn(table);
        int[] valueColumn = {table.find(Heading.VALUE)};
        int[] body = table.rowsFrom(table.top + 1);
        LimitColumns limits = new LimitColumns(table, body, true);
        table.allowOnly(
                Stream.concat(Stream.of(agentColumn, goodColumn, valueColumn[0]), limits.columns().stream())
                        .toList(),
                "agent, good and value");
        NumberCells numbers = new NumberCells(grid, body, valueColumn, hints.negativeAsZero());
        Totals totals = new Totals(grid, numbers, true, valueColumn);
        int[] rows = totals.without(
                totals.without(body, Math.min(agentColumn, goodColumn)), Math.max(agentColumn, goodColumn));

        Spellings agents = new Spellings(table, agentColumn, "agent");
        Spellings goods = new Spellings(table, goodColumn, "good");
        int[] agentOf = Arrays.stream(rows).map(agents::add).toArray();
        int[] goodOf = Arrays.stream(rows).map(goods::add).toArray();
        Draft draft = new Draft();
        draft.agents = agents.names();
        draft.goods = goods.names();
        draft.rows = Stream.generate(() -> new DecimalRow(draft.goods.size()))
                .limit(checkedAgentCount(draft))
                .toList();
        BitSet given = new BitSet();
        for (int k = 0; k < rows.length; k++) {
            int agent = agentOf[k];
            int good = goodOf[k];
            int pair = agent * draft.goods.size() + good;
            if (given.get(pair)) {
                int first = IntStream.range(0, k)
                        .filter(other -> agentOf[other] == agent && goodOf[other] == good)
                        .findFirst()
                        .orElseThrow();
                throw grid.error(
                        rows[k],
                        goodColumn,
                        "the value of " + Words.quote(draft.goods.get(good)) + " to "
                                + Words.quote(draft.agents.get(agent)) + " is already in row "
                                + grid.number(rows[first]) + ". Keep one of the two rows.");
            }
            given.set(pair);
            draft.rows.get(agent).set(good, numbers.value(rows[k], valueColumn[0]));
            limits.add(rows[k], draft.goods.get(good));
        }
        limits.addTo(draft);
        return draft;
    }

    private static int checkedAgentCount(Draft draft) {
        Maxima.checkSize(draft.agents.size(), draft.goods.size());
        return draft.agents.size();
    }
}
