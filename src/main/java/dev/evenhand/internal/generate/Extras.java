package dev.evenhand.internal.generate;

import dev.evenhand.InstanceBuilder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * What a recipe adds beyond values and categories.
 *
 * @param heaviest each entitlement is drawn from 1 to this
 * @param budgets how many budgets there are, each with the lowest max that the hidden allocation obeys
 * @param quotas how many quotas there are, each on about half the agents and half the goods
 */
public record Extras(boolean chores, int heaviest, int budgets, int quotas) {
    public static final Extras NONE = new Extras(false, 1, 0, 0);

    private static final int MOST = 100;

    public Extras {
        Recipe.checkRange("entitlements", heaviest, 1, MOST);
        Recipe.checkRange("budgets", budgets, 0, MOST);
        Recipe.checkRange("quotas", quotas, 0, MOST);
    }

    void addTo(InstanceBuilder builder, List<String> agents, Deal deal, Random random) {
        if (chores) {
            builder.chores();
        }
        if (heaviest > 1) {
            agents.forEach(agent -> builder.entitlement(agent, 1 + random.nextInt(heaviest)));
        }
        IntStream.rangeClosed(1, budgets).forEach(number -> deal.addBudget(builder, "b" + number));
        IntStream.rangeClosed(1, quotas).forEach(number -> deal.addQuota(builder, "q" + number, agents));
    }
}
