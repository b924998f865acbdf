package dev.evenhand.internal.generate;

import dev.evenhand.internal.problem.Capacity;
import dev.evenhand.internal.problem.Draft;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.InvalidInputException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A family of random instances, all feasible. A recipe and a seed always give the same instance.
 *
 * @param categories how many disjoint categories of near-equal size cover the goods, each with the lowest feasible max
 * @param largest no value is above this
 */
public record Recipe(ValueKind kind, int agents, int goods, int categories, int largest, MatroidKind matroid) {
    private static final int LARGEST_VALUE = 1_000_000_000;

    // Random's first draws are alike for neighbouring seeds, so the seeds are spread out.
    private static final long SEED_SPREAD = 0x9E3779B97F4A7C15L;

    public Recipe {
        checkRange("agents", agents, 1, Capacity.AGENTS);
        checkRange("goods", goods, 1, Capacity.GOODS);
        checkRange("categories", categories, 0, Math.min(goods, Capacity.CATEGORIES));
        checkRange("largest value", largest, 1, LARGEST_VALUE);
        Draft.checkSize(agents, goods);
        if (matroid == MatroidKind.LINEAR) {
            Capacity.check(
                    "vector entries (goods times goods per agent)",
                    (long) goods * Deal.fullestHand(goods, agents),
                    Capacity.VALUES);
        }
    }

    public Recipe(ValueKind kind, int agents, int goods, int categories, int largest) {
        this(kind, agents, goods, categories, largest, MatroidKind.NONE);
    }

    public Problem generate(long seed) {
        Random random = new Random(seed * SEED_SPREAD);
        Draft draft = new Draft();
        draft.name =
                kind + (matroid == MatroidKind.NONE ? "" : "-" + matroid) + "-" + agents + "x" + goods + "-" + seed;
        draft.agents = numbered("a", agents);
        draft.goods = numbered("g", goods);
        draft.rows = kind.rows(agents, goods, largest, random);
        Deal deal = new Deal(draft.goods, agents, random);
        draft.categories.addAll(deal.categories(categories, matroid == MatroidKind.LAMINAR));
        draft.matroid = switch (matroid) {
            case NONE, LAMINAR -> null;
            case GRAPHIC -> deal::graphic;
            case TRANSVERSAL -> deal::transversal;
            case LINEAR -> deal::linear;
        };
        return draft.build();
    }

    private static List<String> numbered(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }

    private static void checkRange(String what, int found, int least, int most) {
        if (found < least || found > most) {
            throw new InvalidInputException(
                    what + ": " + found + " is out of range. Give a whole number from " + least + " to " + most + ".");
        }
    }
}
