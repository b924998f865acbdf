package dev.evenhand.internal.verify;

import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.check.Judgement;
import dev.evenhand.internal.check.Limits;
import dev.evenhand.internal.check.Notion;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.check.Obstacle;
import dev.evenhand.internal.check.Rules;
import dev.evenhand.internal.check.ShareEvidence;
import dev.evenhand.internal.io.InstanceReader;
import dev.evenhand.internal.io.InstanceWriter;
import dev.evenhand.internal.io.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Category;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verification;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks every claim of a saved result. A result that does not even fit the instance is a false one. */
public final class Verifier {
    private final Problem problem;
    private final Ledger ledger = new Ledger();

    private Verifier(Problem problem) {
        this.problem = problem;
    }

    public static Verification verify(Problem problem, Json result) {
        result.checkFormat();
        if (!result.get("status").isPresent()) {
            throw result.error("This is not a result: it has no status. To judge a bare allocation, use certify.");
        }
        Verifier verifier = new Verifier(problem);
        try {
            verifier.checkDocument(result);
        } catch (InvalidInputException e) {
            verifier.ledger.refute("The result does not fit this instance. " + e.getMessage());
        }
        return verifier.ledger.close();
    }

    private void checkDocument(Json result) {
        if (result.get("instance").isPresent()
                && !ledger.need(
                        result.get("instance").text().equals(InstanceWriter.fingerprint(problem)),
                        "This is the result of another instance: names, values or limits differ.")) {
            return;
        }
        List<Json> answers = new ArrayList<>(List.of(result));
        if (result.get("results").isPresent()) {
            answers.addAll(result.get("results").list(Function.identity()));
        }
        List<Allocation> feasible = answers.stream()
                .filter(answer -> answer.get("allocation").isPresent())
                .map(answer -> InstanceReader.allocation(problem, answer))
                .filter(allocation -> Limits.areMet(problem, allocation))
                .toList();
        List<ShareEvidence> shares = ShareClaims.check(problem, result.get("shares"), feasible, ledger);
        for (Json answer : answers) {
            ledger.subject = answer.place().isEmpty() ? "" : answer.get("rule").text() + ": ";
            Status status = Rules.named(answer.get("status").text(), Status.values(), "status");
            if (answer.get("allocation").isPresent()) {
                checkAllocation(answer, status, shares, feasible);
            } else if (status == Status.INFEASIBLE) {
                checkImpossibility(answer, shares);
            } else if (status == Status.OPTIMAL) {
                ledger.need(
                        !answer.has("rule")
                                && !shares.isEmpty()
                                && shares.stream().allMatch(ShareEvidence::isExact),
                        "The status is optimal, with neither an allocation nor exact shares.");
            } else {
                ledger.need(
                        status != Status.FEASIBLE || (answer.has("shares") && !answer.has("rule")),
                        "The status is feasible, with no allocation.");
            }
        }
    }

    private void checkAllocation(Json answer, Status status, List<ShareEvidence> shares, List<Allocation> others) {
        Allocation allocation = InstanceReader.allocation(problem, answer);
        Judgement judgement = Judgement.of(problem, allocation);
        if (status == Status.INFEASIBLE) {
            ledger.settle(
                    !judgement.isFeasible(),
                    "The allocation breaks a limit.",
                    "The status is infeasible, but the allocation is feasible.");
        } else {
            ledger.settle(
                    judgement.isFeasible(),
                    "The allocation is feasible.",
                    "The allocation is not feasible. "
                            + (judgement.isFeasible()
                                    ? ""
                                    : judgement.breaches().get(0).message()));
        }
        if (answer.get("values").isPresent()) {
            checkValues(answer.get("values"), judgement.utilities());
        }
        List<Allocation> rivals = new ArrayList<>(others);
        if (answer.get("certificate").isPresent()) {
            CertificateClaims claims =
                    new CertificateClaims(problem, allocation, judgement, answer.get("certificate"), ledger);
            claims.check(shares);
            rivals.addAll(claims.rivals);
        }
        if (answer.get("rule").isPresent() && judgement.isFeasible()) {
            checkRule(answer, status, allocation, judgement, shares, rivals);
        } else {
            ledger.need(status != Status.OPTIMAL || answer.has("rule"), "The status is optimal, but names no rule.");
        }
    }

    private void checkValues(Json values, long[] utilities) {
        Map<String, BigDecimal> claimed = values.fields(Json::number);
        boolean right = ledger.need(claimed.size() == utilities.length, "There is not one value per agent.");
        for (Map.Entry<String, BigDecimal> value : claimed.entrySet()) {
            BigDecimal truth = problem.decimal(utilities[problem.agentNames().indexOf(value.getKey(), "values")]);
            right &= ledger.need(
                    value.getValue().compareTo(truth) == 0,
                    "The bundle of " + value.getKey() + " is worth " + truth + " to them, not " + value.getValue()
                            + ".");
        }
        if (right) {
            ledger.prove("Every value is right.");
        }
    }

    private void checkRule(
            Json answer,
            Status status,
            Allocation allocation,
            Judgement judgement,
            List<ShareEvidence> shares,
            List<Allocation> rivals) {
        Rule rule = Rules.named(answer.get("rule").text(), Rule.values(), "rule");
        long[] utilities = judgement.utilities();
        boolean promisesEf1 = rule == Rule.EF1 || (rule == Rule.AUTO && !answer.has("message"));
        ledger.need(
                !promisesEf1 || judgement.meets(Notion.EF1),
                "The rule " + rule + " promises EF1, and the allocation is not.");
        Rules.guarantee(rule, utilities.length)
                .ifPresent(part -> ledger.need(
                        IntStream.range(0, shares.size())
                                .allMatch(agent -> utilities[agent] * part[1]
                                        >= shares.get(agent).lower() * part[0]),
                        "An agent has less of their share than the rule " + rule + " promises."));
        List<Requirement> requirements = answer.get("require").isPresent()
                ? answer.get("require").list(name -> Rules.requirement(name.text()))
                : List.of();
        if (!ledger.need(
                !shares.isEmpty() || !Rules.needsShares(rule, requirements),
                "The rule or a requirement is about shares, and there are no sound ones.")) {
            return;
        }
        Demands demands = rule == Rule.AUTO && !judgement.meets(Notion.EF1)
                ? Demands.none(problem)
                : Rules.demands(problem, rule, requirements, shares);
        if (!requirements.isEmpty()) {
            ledger.settle(
                    demands.areMet(problem, allocation), "The requirements are met.", "A requirement is not met.");
        }
        if (status == Status.OPTIMAL
                && ledger.need(
                        rule == Rule.AUTO || Rules.takesRequirements(rule),
                        "The status is optimal, but the rule " + rule + " optimises nothing.")) {
            Objective objective = Rules.objective(rule, shares);
            if (ledger.need(
                    rivals.stream()
                            .noneMatch(rival -> objective.compare(rival.utilities(problem), utilities) > 0
                                    && demands.areMet(problem, rival)),
                    "It is called optimal, but an allocation in this result is better.")) {
                ledger.trust("The allocation is optimal for the rule " + rule + ".");
            }
        }
    }

    private void checkImpossibility(Json answer, List<ShareEvidence> shares) {
        if (answer.get("obstacle").isPresent()) {
            Json claimed = answer.get("obstacle");
            Obstacle obstacle = obstacle(claimed);
            boolean counted = claimed.get("needed").whole().longValue() == obstacle.needed(problem)
                    && claimed.get("possible").whole().longValue() == obstacle.possible(problem);
            ledger.settle(
                    counted && obstacle.holds(problem),
                    "No allocation is feasible: " + obstacle.needed(problem) + " places are needed where "
                            + obstacle.possible(problem) + " are possible.",
                    "The obstacle given does not rule out an allocation, or is miscounted.");
            return;
        }
        boolean aboutRequirements =
                answer.has("require") || "ef1".equals(answer.get("rule").value());
        boolean alwaysCounted = problem.structure().blocks().isPresent() && !answer.has("require");
        if (ledger.need(
                answer.get("conflict").isPresent()
                        && !alwaysCounted
                        && (aboutRequirements || problem.isPersonal() || shares.isEmpty()),
                "The status is infeasible, with no evidence that fits the instance.")) {
            ledger.trust("No allocation meets all of: "
                    + String.join("; ", answer.get("conflict").list(Json::text)) + ".");
        }
    }

    private Obstacle obstacle(Json claimed) {
        return switch (claimed.get("type").text()) {
            case "crowding" ->
                new Obstacle.Crowding(
                        problem.goodNames().setOf(claimed.get("goods").names(), "obstacle.goods"));
            case "contest" ->
                new Obstacle.Contest(
                        problem.goodNames().indexOf(claimed.get("good").name(), "obstacle.good"));
            case "shortage" -> {
                int category = problem.categories().stream()
                        .map(Category::name)
                        .toList()
                        .indexOf(claimed.get("category").name());
                if (category < 0) {
                    throw claimed.get("category").expected("the name of a category");
                }
                yield new Obstacle.Shortage(
                        category,
                        problem.agentNames().setOf(claimed.get("agents").names(), "obstacle.agents"));
            }
            default -> throw claimed.get("type").expected("crowding, shortage or contest");
        };
    }
}
