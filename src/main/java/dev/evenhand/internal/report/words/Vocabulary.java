package dev.evenhand.internal.report.words;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Words;

/** The words that differ between goods and chores, and between equal and unequal entitlements. */
public record Vocabulary(boolean chores, boolean weighted) {
    public static Vocabulary of(Problem problem) {
        return new Vocabulary(problem.hasChores(), !problem.entitlements().areEqual());
    }

    public String either(String ofGoods, String ofChores) {
        return chores ? ofChores : ofGoods;
    }

    public String good() {
        return either("good", "chore");
    }

    /** The word for readers who know no theory. */
    public String item() {
        return either("item", "chore");
    }

    public String value() {
        return either("value", "cost");
    }

    /** To follow a statement about envy. */
    public String forEntitlements() {
        return weighted ? ", once entitlements are allowed for" : "";
    }

    public String proportionalPart() {
        return (weighted ? "Due" : "Equal") + " part is the agent's " + value() + " for all the " + good() + "s, "
                + (weighted ? "times their entitlement." : "divided by the number of agents.");
    }

    public String plainShare() {
        return "A person's share is " + either("what they could be sure of", "the most that they would bear")
                + " if they made the bundles themselves and chose last"
                + (weighted ? ", in proportion to their entitlement." : ".");
    }

    public String share(int agents) {
        return "A maximin share is "
                + either("what an agent could be sure of", "the cost that an agent could be sure not to pass")
                + " by making " + Words.count(agents, "bundle") + " within the limits and "
                + (weighted
                        ? "getting the worst, each counted in proportion to the entitlement that it is for."
                        : "choosing last.");
    }
}
