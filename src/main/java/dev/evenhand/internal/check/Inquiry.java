package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.RuleDefinition;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Rule;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What all the checks of one result share. */
record Inquiry(
        Problem problem,
        Function<Rule, RuleDefinition> rules,
        Witnesses witnesses,
        ProvedClaims proofs,
        Ledger ledger,
        Clock clock) {
    Inquiry about(String row) {
        return new Inquiry(problem, rules, witnesses, proofs, ledger.about(row), clock);
    }

    int agent(Json name) {
        return problem.agentNames().indexOf(name.name(), name.place());
    }

    int good(Json name) {
        return problem.goodNames().indexOf(name.name(), name.place());
    }

    boolean states(Json claimed, long scaled) {
        return claimed.figure().compareTo(problem.decimal(scaled)) == 0;
    }

    /**
     * Settles the claim that no feasible allocation is as demanded and has values that pass the test.
     *
     * @param basis how it stands unless an allocation in the result refutes it
     */
    Basis settleNone(Demands demands, Predicate<long[]> test, Basis basis, String claim, String otherwise) {
        return ledger.settle(witnesses.any(demands, test) ? Basis.REFUTED : basis, claim, otherwise);
    }

    /** Claims that no proof covers are taken on trust. */
    Basis byProofs(Stream<Claim> claims) {
        return proofs.cover(claims) ? Basis.PROVED : Basis.TRUSTED;
    }

    /** Checks {@code {agent: value}}. */
    void checkValues(Json values, long[] utilities) {
        Map<String, Json> claimed = values.fields(Function.identity());
        boolean right =
                ledger.need(claimed.size() == utilities.length, values.place() + " has not one value per agent.");
        for (Map.Entry<String, Json> value : claimed.entrySet()) {
            long truth = utilities[problem.agentNames().indexOf(value.getKey(), values.place())];
            right &= ledger.need(
                    states(value.getValue(), truth),
                    value.getValue().place() + " is " + value.getValue().figure()
                            + (problem.hasChores() ? ", but the bundle costs " : ", but the bundle is worth ")
                            + problem.decimal(truth) + ".");
        }
        if (right) {
            ledger.enter(Basis.PROVED, "Every value is right.");
        }
    }
}
