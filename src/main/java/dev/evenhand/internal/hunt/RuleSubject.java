package dev.evenhand.internal.hunt;

import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.fairness.Promise;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.rule.DivisionRule;
import dev.evenhand.internal.rule.Rules;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import java.util.List;
import java.util.Optional;

/** One of our rules. */
public final class RuleSubject extends Subject {
    private final Rule rule;
    private final DivisionRule definition;
    private final List<Requirement> requirements;

    public RuleSubject(Options options) {
        rule = options.rule();
        definition = Rules.of(rule);
        requirements = options.requirements();
    }

    @Override
    void check(Problem problem) {
        Rules.check(rule, requirements, problem);
    }

    @Override
    Optional<Allocation> allocate(Problem problem, Options options) {
        return definition.atOnce(problem, options.seed(), Clock.unlimited()).or(() -> {
            Outcome outcome = Engine.solve(problem, options);
            // An answer that the clock cut short is not the rule's.
            return outcome.status() == (definition.optimises() ? Status.OPTIMAL : Status.FEASIBLE) || options.gap() > 0
                    ? Optional.ofNullable(outcome.allocation())
                    : Optional.empty();
        });
    }

    @Override
    Optional<Allocation> guess(Problem problem, Gauge gauge) {
        return !requirements.isEmpty()
                ? Optional.empty()
                : switch (rule) {
                    case AUTO, NASH -> problem.hasChores() ? Optional.empty() : gauge.bestNash(problem);
                    case UTILITARIAN ->
                        gauge.subsets(problem).map(quick -> quick.optimum(problem, (agent, value) -> value, true));
                    case MMS ->
                        gauge.subsets(problem).map(quick -> {
                            double[] shares = gauge.shares(problem);
                            return quick.optimum(
                                    problem,
                                    (agent, value) ->
                                            shares[agent] == 0 ? Double.MAX_VALUE : value / Math.abs(shares[agent]),
                                    false);
                        });
                    default -> Optional.empty();
                };
    }

    @Override
    Promise promise(int agents) {
        return definition.promise(agents);
    }

    /** An allocation that the engine would refuse is judged as one made anywhere. */
    @Override
    Outcome certify(Problem problem, Allocation allocation, Options options) {
        try {
            Outcome own = Engine.solve(problem, options.withCertify(true));
            return allocation.equals(own.allocation()) ? own : Engine.certify(problem, allocation, options);
        } catch (IllegalStateException refused) {
            return Engine.certify(problem, allocation, options);
        }
    }
}
