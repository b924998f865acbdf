package dev.evenhand.internal.verify;

import dev.evenhand.internal.check.Clocks;
import dev.evenhand.internal.io.InstanceWriter;
import dev.evenhand.internal.io.Json;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Checks a saved result. Every field is proved, listed as trusted, or refuted, and a claim that rests on a trusted one
 * is trusted too. A result that does not even fit the instance is a false one.
 */
public final class Verifier {
    private static final List<String> HEADING =
            List.of("format", "name", "command", "instance", "roundedTo", "shares", "results", "index", "label");

    private final Problem problem;
    private final Json result;
    private final Clock clock;
    private final Ledger ledger = new Ledger();
    private Audit.Subject subject = Audit.Subject.NO_ANSWER;

    private Verifier(Problem problem, Json result, Clock clock) {
        this.problem = problem;
        this.result = result;
        this.clock = clock;
    }

    public static Audit verify(Problem problem, Json result, Options options) {
        result.checkFormat();
        if (!result.get("status").isPresent()) {
            throw result.error("This is not a result: it has no status. To judge a bare allocation, use certify.");
        }
        Verifier verifier = new Verifier(
                problem,
                result,
                Clocks.start(problem, options, new Cancellation()).withGrace());
        try {
            if (verifier.checkHeading()) {
                verifier.ledger.ifTimeAllows("the rest of the result", verifier::checkAnswers);
            }
        } catch (InvalidInputException e) {
            verifier.ledger.enter(Basis.REFUTED, "The result does not fit this instance. " + e.getMessage());
        }
        return new Audit(verifier.ledger.close(), verifier.subject);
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

    private void checkAnswers() {
        Inquiry inquiry = new Inquiry(problem, new Witnesses(problem, result, clock), ledger, clock);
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
