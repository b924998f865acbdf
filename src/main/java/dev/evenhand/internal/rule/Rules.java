package dev.evenhand.internal.rule;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The one table of rules. Dispatch, help, the page's menu, the API's description and comparisons all follow from it. */
public final class Rules {
    private Rules() {}

    public static DivisionRule of(Rule rule) {
        return switch (rule) {
            case AUTO -> new AutoRule();
            case EF1 -> new Ef1Rule();
            case MMS_THIRD -> new MmsThirdRule();
            case MMS_HALF -> new MmsHalfRule();
            case MMS_DOUBLE -> new MmsDoubleRule();
            case MMS -> new MmsRule();
            case NASH -> new NashRule();
            case LEXIMIN -> new LeximinRule();
            case UTILITARIAN -> new UtilitarianRule();
        };
    }

    public static List<Rule> applicable(Problem problem) {
        return where(rule -> rule.scope().admits(problem));
    }

    private static List<Rule> where(Predicate<DivisionRule> test) {
        return Arrays.stream(Rule.values()).filter(rule -> test.test(of(rule))).toList();
    }

    /** The names of the rules that pass the test, as in "a, b and c". */
    public static String names(Predicate<DivisionRule> test) {
        return Words.list(where(test).stream().map(Rule::toString).toList());
    }

    /** Why the rule does not apply to an instance, if it does not. */
    public static Optional<String> refusal(Rule rule, Problem problem) {
        return of(rule).scope().admits(problem)
                ? Optional.empty()
                : Optional.of("The rule " + rule + " needs " + of(rule).needs() + ". The rules that apply here are "
                        + names(other -> other.scope().admits(problem)) + ".");
    }

    public static Optional<String> refusal(Rule rule, List<Requirement> requirements) {
        return requirements.isEmpty() || of(rule).takesRequirements()
                ? Optional.empty()
                : Optional.of("The rule " + rule + " takes no requirements. Require nothing, or choose one of "
                        + names(DivisionRule::takesRequirements) + ".");
    }

    public static void check(Rule rule, List<Requirement> requirements, Problem problem) {
        refusal(rule, requirements).or(() -> refusal(rule, problem)).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
    }
}
