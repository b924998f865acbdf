package dev.evenhand;

import dev.evenhand.internal.fairness.Ratios;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.words.PlainSpeech;
import dev.evenhand.internal.report.words.RuleTitles;
import dev.evenhand.internal.rule.Rules;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.RuleInfo;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** A rule as the library's users see it. */
record RuleView(Rule rule) implements RuleInfo {
    @Override
    public String description() {
        return Rules.of(rule).description();
    }

    @Override
    public String title() {
        return RuleTitles.of(rule);
    }

    @Override
    public String description(Instance instance) {
        Problem problem = InstanceView.unwrap(instance);
        return new PlainSpeech(problem)
                .apply(RuleTitles.description(Rules.of(rule), problem))
                .replace("maximin share", "share");
    }

    @Override
    public Optional<String> unmetNeed(Instance instance) {
        return refusal(instance)
                .map(unused -> Rules.of(rule)
                        .needs()
                        .replace("goods", "things that people want")
                        .replace(
                                "disjoint categories with the same max",
                                "separate categories with the same upper limit"));
    }

    @Override
    public boolean takesRequirements() {
        return Rules.of(rule).takesRequirements();
    }

    @Override
    public Optional<BigDecimal> promisedShare(int agents) {
        if (agents < 1) {
            throw new InvalidInputException("The number of agents is " + agents + ". Give 1 or more.");
        }
        return Rules.of(rule)
                .promise(agents)
                .partOfShare()
                .map(part -> part.decimal(Ratios.PLACES, RoundingMode.FLOOR));
    }

    @Override
    public Optional<String> refusal(Instance instance) {
        return Rules.refusal(rule, InstanceView.unwrap(instance));
    }

    @Override
    public Optional<String> refusal(List<Requirement> requirements) {
        return Rules.refusal(rule, requirements);
    }

    @Override
    public String toString() {
        return rule + ": " + description();
    }
}
