package dev.evenhand.internal.check;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The one table of rules, for dispatch, help and menus. */
public final class Rules {
    private Rules() {}

    public static String describe(Rule rule) {
        return switch (rule) {
            case AUTO ->
                "the best balance of everyone's values among divisions where any envy ends with one good removed";
            case EF1 -> "any division where every envy ends with one good removed, found fast";
            case MMS_THIRD -> "at least a third of everyone's maximin share, found fast";
            case MMS_HALF -> "more than half of everyone's maximin share, found fast";
            case MMS -> "the largest part of their maximin share that everyone can have at once";
            case NASH -> "the highest product of values, which balances fairness and total value";
            case LEXIMIN -> "the best for the worst off, then for the second worst off, and so on";
            case UTILITARIAN -> "the highest total value, however unequal";
        };
    }

    public static boolean takesRequirements(Rule rule) {
        return rule == Rule.MMS || rule == Rule.NASH || rule == Rule.LEXIMIN || rule == Rule.UTILITARIAN;
    }

    public static boolean needsDisjointCategories(Rule rule) {
        return rule == Rule.MMS_THIRD || rule == Rule.MMS_HALF;
    }

    public static List<Rule> applicable(Problem problem) {
        return Arrays.stream(Rule.values())
                .filter(rule -> !needsDisjointCategories(rule)
                        || problem.structure().blocks().isPresent())
                .toList();
    }

    /** The part of every share that the rule is proved to give, as a numerator and a denominator. */
    public static Optional<long[]> guarantee(Rule rule, int agents) {
        return !needsDisjointCategories(rule)
                ? Optional.empty()
                : Optional.of(rule == Rule.MMS_THIRD ? new long[] {1, 3} : new long[] {agents, 2L * agents - 1});
    }

    /** What the rule maximises. Only the rule mms looks at the shares. */
    public static Objective objective(Rule rule, List<ShareEvidence> shares) {
        return switch (rule) {
            case AUTO, NASH -> new Objective.Nash();
            case EF1, MMS_THIRD, MMS_HALF -> new Objective.Any();
            case MMS ->
                new Objective.Maximin(
                        shares.stream().mapToLong(ShareEvidence::upper).toArray());
            case LEXIMIN -> new Objective.Leximin();
            case UTILITARIAN -> new Objective.Sum();
        };
    }

    /** What the rule's allocation must satisfy. Shares that are not exact count with their upper bounds. */
    public static Demands demands(
            Problem problem, Rule rule, List<Requirement> requirements, List<ShareEvidence> shares) {
        return rule == Rule.AUTO || rule == Rule.EF1
                ? Demands.of(problem, Notion.EF1)
                : Demands.of(problem, requirements, shares);
    }

    public static boolean needsShares(Rule rule, List<Requirement> requirements) {
        return rule == Rule.MMS
                || requirements.stream()
                        .anyMatch(requirement -> requirement.shareRatio().isPresent());
    }

    public static void checkRequirements(Rule rule, List<Requirement> requirements) {
        if (!requirements.isEmpty() && !takesRequirements(rule)) {
            throw new InvalidInputException("The rule " + rule
                    + " takes no requirements. Choose the rule mms, nash, leximin or utilitarian, or require nothing.");
        }
    }

    public static void checkApplies(Rule rule, Problem problem) {
        if (!applicable(problem).contains(rule)) {
            throw new InvalidInputException("The rule " + rule
                    + " needs disjoint categories with the same max for everyone, and no other limit. The rules that apply here are "
                    + Words.list(
                            applicable(problem).stream().map(Rule::toString).toList()) + ".");
        }
    }

    /** Finds the constant of an enum by its name on the command line. */
    public static <T> T named(String name, T[] choices, String noun) {
        List<String> names = Arrays.stream(choices).map(Object::toString).toList();
        int found = names.indexOf(name.strip().toLowerCase(Locale.ROOT));
        if (found < 0) {
            String nearest = Words.suggestion(name, names);
            throw new InvalidInputException("There is no " + noun + " " + Words.quote(name) + ". "
                    + (nearest.endsWith("?") ? nearest + " " : "") + "The choices are " + Words.list(names) + ".");
        }
        return choices[found];
    }

    public static Requirement requirement(String name) {
        if (!name.strip().toLowerCase(Locale.ROOT).startsWith("mms:")) {
            return named(
                    name,
                    new Requirement[] {
                        Requirement.EF1, Requirement.EFX, Requirement.EF, Requirement.PROP, Requirement.MMS
                    },
                    "requirement");
        }
        try {
            return Requirement.mms(new BigDecimal(name.strip().substring("mms:".length())));
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InvalidInputException(
                    "The requirement " + Words.quote(name) + " has no ratio. Write a decimal, such as mms:0.9.", e);
        }
    }
}
