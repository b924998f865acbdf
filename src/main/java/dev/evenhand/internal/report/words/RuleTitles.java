package dev.evenhand.internal.report.words;

import dev.evenhand.internal.fairness.RuleDefinition;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Rule;

/** What the rules are called for people who never see a command line. */
public final class RuleTitles {
    private RuleTitles() {}

    public static String of(Rule rule) {
        return switch (rule) {
            case AUTO -> "Fair and efficient";
            case EF1 -> "Little envy, quickly";
            case MMS_THIRD -> "A third of each share";
            case MMS_HALF -> "Half of each share";
            case MMS_DOUBLE -> "At most twice each share";
            case MMS -> "Shares first";
            case NASH -> "Best balance";
            case LEXIMIN -> "The worst off first";
            case UTILITARIAN -> "Best total";
        };
    }

    /** What the rule seeks here, in words that follow "seeks". */
    public static String description(RuleDefinition rule, Problem problem) {
        return problem.hasChores() ? rule.descriptionForChores() : rule.description();
    }
}
