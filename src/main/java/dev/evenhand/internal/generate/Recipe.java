package dev.evenhand.internal.generate;

import dev.evenhand.Evenhand;
import dev.evenhand.InstanceBuilder;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * A family of random instances, all feasible. A recipe and a seed always give the same instance.
 *
 * @param categories how many disjoint categories of near-equal size cover the goods, each with the lowest feasible max
 * @param largest no value is above this
 */
public record Recipe(
        ValueKind kind, int agents, int goods, int categories, int largest, MatroidKind matroid, Extras extras) {
    private static final int LARGEST_VALUE = 1_000_000_000;

    // Random's first draws are alike for neighbouring seeds, so the seeds are spread out.
    private static final long SEED_SPREAD = 0x9E3779B97F4A7C15L;

    public Recipe {
        checkRange("agents", agents, 1, Maxima.AGENTS);
        checkRange("goods", goods, 1, Maxima.GOODS);
        checkRange("categories", categories, 0, Math.min(goods, Maxima.CATEGORIES));
        checkRange("largest value", largest, 1, LARGEST_VALUE);
        Maxima.checkSize(agents, goods);
        if (matroid == MatroidKind.LINEAR) {
            Maxima.check(
                    "vector entries (goods times goods per agent)",
                    (long) goods * Deal.fullestHand(goods, agents),
                    Maxima.VALUES);
        }
    }

    public Recipe(ValueKind kind, int agents, int goods, int categories, int largest) {
        this(kind, agents, goods, categories, largest, MatroidKind.NONE);
    }

    public Recipe(ValueKind kind, int agents, int goods, int categories, int largest, MatroidKind matroid) {
        this(kind, agents, goods, categories, largest, matroid, Extras.NONE);
    }

    public Recipe with(Extras others) {
        return new Recipe(kind, agents, goods, categories, largest, matroid, others);
    }

    public Instance generate(long seed) {
        Random random = new Random(seed * SEED_SPREAD);
        List<String> names = Names.numbered("good", goods);
        InstanceBuilder builder = Evenhand.builder()
                .name(kind + (matroid == MatroidKind.NONE ? "" : "-" + matroid) + "-" + agents + "x" + goods + "-"
                        + seed)
                .goods(names);
        Supplier<List<Integer>> rows = kind.rows(goods, largest, random);
        Names.numbered("agent", agents).forEach(agent -> builder.agent(agent, rows.get()));
        Deal deal = new Deal(names, agents, random);
        deal.addCategories(builder, categories, matroid == MatroidKind.LAMINAR);
        InstanceBuilder limited = switch (matroid) {
            case NONE, LAMINAR -> builder;
            case GRAPHIC -> builder.graphicMatroid(deal.edges());
            case TRANSVERSAL -> builder.transversalMatroid(deal.slots());
            case LINEAR -> builder.linearMatroid(deal.vectors(), Deal.PRIME);
        };
        extras.addTo(limited, Names.numbered("agent", agents), deal, random);
        return limited.build();
    }

    static void checkRange(String what, int found, int least, int most) {
        if (found < least || found > most) {
            throw new InvalidInputException(
                    what + ": " + found + " is out of range. Give a whole number from " + least + " to " + most + ".");
        }
    }
}
