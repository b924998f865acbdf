package dev.evenhand.internal.generate;

import dev.evenhand.internal.problem.DecimalRow;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** How the agents' values are drawn. Every value is a whole number, and none is above the recipe's largest. */
public enum ValueKind {
    /** Each value is drawn on its own, from 1 up. */
    UNIFORM,
    /** Each agent spreads exactly the largest value over the goods, as points. Some goods may get none. */
    POINTS,
    /** Four parts of a value that all agents share, and one part of the agent's own. */
    CORRELATED,
    /** One uniform row for all agents. */
    IDENTICAL;

    List<DecimalRow> rows(int agents, int goods, int largest, Random random) {
        IntUnaryOperator uniform = good -> 1 + random.nextInt(largest);
        DecimalRow[] rows = new DecimalRow[agents];
        switch (this) {
            case UNIFORM -> Arrays.setAll(rows, agent -> row(goods, uniform));
            case POINTS -> Arrays.setAll(rows, agent -> points(goods, largest, random));
            case CORRELATED -> {
                int[] common = new int[goods];
                Arrays.setAll(common, uniform);
                Arrays.setAll(
                        rows, agent -> row(goods, good -> (int) ((4L * common[good] + uniform.applyAsInt(good)) / 5)));
            }
            case IDENTICAL -> Arrays.fill(rows, row(goods, uniform));
        }
        return List.of(rows);
    }

    private static DecimalRow points(int goods, int total, Random random) {
        int[] cuts = new int[goods + 1];
        for (int cut = 1; cut < goods; cut++) {
            cuts[cut] = random.nextInt(total + 1);
        }
        cuts[goods] = total;
        Arrays.sort(cuts);
        return row(goods, good -> cuts[good + 1] - cuts[good]);
    }

    private static DecimalRow row(int goods, IntUnaryOperator value) {
        DecimalRow row = new DecimalRow(0);
        for (int good = 0; good < goods; good++) {
            row.add(value.applyAsInt(good));
        }
        return row.trimmed();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
