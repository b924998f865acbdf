package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.RuleDefinition;
import dev.evenhand.internal.format.json.InstanceWriter;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Scrutiny;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.Clocks;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Rule;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Checks a saved result. Every field is proved, listed as trusted, or refuted, and a claim that rests on a trusted one
 * is trusted too. A result that does not even fit the instance is a false one.
 */
public final class Verifier {
    private static final List<String> HEADING = List.of(
            "format",
            "name",
            "command",
            "instance",
            "roundedTo",
            "chores",
            "shares",
            "results",
            "index",
            "label",
            "proofs",
            "unproved");

    private final Problem problem;
    private final Json result;
    private final Function<Rule, RuleDefinition> rules;
    private final Clock clock;
    private final Clock forProofs;
    private final Ledger ledger = new Ledger();
    private Scrutiny.Subject subject = Scrutiny.Subject.NO_ANSWER;

    private Verifier(Problem problem, Json result, Function<Rule, RuleDefinition> rules, Clock clock, Clock forProofs) {
        this.forProofs = forProofs;
        this.rules = rules;
        this.problem = problem;
        this.result = result;
        this.clock = clock;
    }

    /**
     * The rules are passed in, as their classes also hold their searches. Proofs end at the time limit, and leave the grace
     * to the other checks.
     */
    public static Scrutiny verify(Problem problem, Json result, Function<Rule, RuleDefinition> rules, Options options) {
        Clock clock = Clocks.start(problem.size(), options, new Cancellation());
        return verify(problem, result, rules, clock.withGrace(), clock);
    }

    public static Scrutiny verify(
            Problem problem, Json result, Function<Rule, RuleDefinition> rules, Clock clock, Clock forProofs) {
        result.checkFormat();
        if (!result.get("status").isPresent()) {
            throw result.error("This is not a result: it has no status. To judge a bare allocation, use certify.");
        }
        Verifier verifier = new Verifier(problem, result, rules, clock, forProofs);
        try {
            if (verifier.checkHeading()) {
                verifier.ledger.ifTimeAllows("the rest of the result", verifier::checkAnswers);
            }
        } catch (InvalidInputException e) {
            verifier.ledger.enter(Basis.REFUTED, "The result does not fit this instance. " + e.getMessage());
        }
        return new Scrutiny(
                verifier.ledger.close(), verifier.ledger.isComplete() ? verifier.subject : Scrutiny.Subject.UNCHECKED);
    }

    /** Whether the result may be about this instance. */
    private boolean checkHeading() {
        Json fingerprint = result.get("instance");
        if (fingerprint.isPresent()
                && !ledger.need(
                        fingerprint.text().equals(InstanceWriter.fingerprint(problem)),
                        "This is the result of another instance: names, values or limits differ.")) {
            return false;
        }
        ledger.knowOnly(
                result,
                Stream.concat(HEADING.stream(), AnswerClaims.FIELDS.stream()).toArray(String[]::new));
        ledger.checkWording(result.get("name"), List.of(problem.name()));
        ledger.need(
                !result.get("chores").isPresent() || result.get("chores").flag() == problem.hasChores(),
                "The field chores is not the instance's.");
        problem.roundedTo().ifPresent(rounding -> ledger.enter(Basis.PROVED, Words.rounding(rounding)));
        Json step = result.get("roundedTo");
        ledger.need(
                step.isPresent()
                        ? problem.roundedTo()
                                .filter(own -> own.compareTo(step.figure()) == 0)
                                .isPresent()
                        : problem.roundedTo().isEmpty() || !fingerprint.isPresent(),
                "roundedTo is not the step to which this instance's values are rounded.");
        ledger.need(
                !result.get("index").isPresent() || result.get("index").whole().signum() > 0,
                "The index is not positive.");
        ledger.need(
                !result.get("label").isPresent()
                        || !result.get("rule").isPresent()
                        || result.get("label").text().equals(result.get("rule").text()),
                "The label is not the rule's name.");
        if (result.get("command").isPresent()) {
            ledger.need(
                    fitsCommand(result.get("command").text()), "The fields are not those that this command writes.");
        }
        return true;
    }

    private boolean fitsCommand(String command) {
        boolean ruled = result.get("rule").isPresent();
        boolean allocated = result.get("allocation").isPresent();
        boolean compared = result.get("results").isPresent();
        boolean answered =
                List.of("optimal", "feasible").contains(result.get("status").text());
        return switch (command) {
            case "solve" -> ruled && !compared;
            case "shares" -> !ruled && !allocated && !compared;
            case "certify" -> !ruled && !compared && (allocated || !answered);
            case "compare" -> !ruled && !allocated && (compared || !answered);
            default -> false;
        };
    }

    /** The list only disclaims, and what it names is judged where it stands. */
    private void checkUnproved(Json unproved) {
        ledger.need(
                !unproved.isPresent() || !unproved.list(Json::text).isEmpty(), "The list of unproved claims is empty.");
    }

    private void checkAnswers() {
        ProvedClaims proofs = ProvedClaims.check(problem, result.get("proofs"), ledger, forProofs);
        Inquiry inquiry = new Inquiry(problem, rules, new Witnesses(problem, result, clock), proofs, ledger, clock);
        checkUnproved(result.get("unproved"));
        ShareClaims shares = ShareClaims.check(inquiry, result.get("shares"));
        subject = AnswerClaims.check(inquiry, result, shares);
        if (result.get("results").isPresent()) {
            for (Json row : result.get("results").list(Function.identity())) {
                ledger.knowOnly(row, AnswerClaims.FIELDS.toArray(String[]::new));
                AnswerClaims.check(inquiry.about(row.get("rule").text()), row, shares);
            }
        }
    }
}
