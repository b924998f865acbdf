package dev.evenhand.internal.problem.draft;

import dev.evenhand.internal.problem.Values;
import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A budget by names.
 *
 * @param position where it stands among all categories, for messages
 */
public record NamedBudget(String name, Map<String, BigDecimal> sizes, Amounts min, Amounts max, int position) {
    Budget build(Names agents, Names goods, int[] copies) {
        String place = "categories[" + position + "]";
        Amounts bySize = Amounts.of(sizes);
        int scale = Stream.of(bySize, min, max)
                .flatMap(Amounts::all)
                .mapToInt(amount -> Decimals.plain(amount).scale())
                .max()
                .orElse(0);
        long[] whole = bySize.spread(goods, scale, 0, place + ".sizes");
        if (IntStream.range(0, whole.length)
                        .mapToDouble(good -> (double) whole[good] * Math.max(1, copies[good]))
                        .sum()
                > (double) Values.LARGEST_SUM) {
            throw new InvalidInputException(place + ".sizes: together they are too large to add up exactly in steps of "
                    + BigDecimal.ONE.movePointLeft(scale) + ". Round them, or choose a larger unit.");
        }
        Budget budget = new Budget(
                name,
                IntStream.range(0, whole.length).filter(good -> whole[good] > 0).toArray(),
                whole,
                scale,
                min.spread(agents, scale, 0, place + ".min"),
                max.spread(agents, scale, Budget.UNLIMITED, place + ".max"));
        for (int agent = 0; agent < agents.size(); agent++) {
            if (budget.least(agent) > budget.most(agent)) {
                throw new InvalidInputException(place + ": in " + Words.quote(name) + ", min "
                        + budget.decimal(budget.least(agent)) + " is above max " + budget.decimal(budget.most(agent))
                        + (min.shared() != null && max.shared() != null ? "" : " for " + Words.quote(agents.get(agent)))
                        + ", which is a contradiction. Lower min or raise max.");
            }
        }
        return budget;
    }
}
