package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Envies;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Bottleneck;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.problem.limit.Restriction;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.internal.result.Deficit;
import dev.evenhand.internal.result.Messages;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Requirement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks the evidence of an answer that says that no allocation is as asked. */
record ImpossibilityClaims(Inquiry inquiry, ShareClaims shares) {
    /** Returns the messages that would say no more than was checked. */
    List<String> check(Json answer, boolean byUser, List<Requirement> asked) {
        Json obstacle = answer.get("obstacle");
        Json conflict = answer.get("conflict");
        inquiry.ledger()
                .need(obstacle.isPresent() || conflict.isPresent(), "The status is infeasible, with no evidence.");
        List<String> messages = new ArrayList<>();
        if (obstacle.isPresent()) {
            checkObstacle(obstacle).ifPresent(messages::add);
        }
        if (conflict.isPresent()) {
            List<String> named = conflict.list(Json::text);
            List<Requirement> clashing = asked.stream()
                    .filter(each -> named.contains(each.toString()))
                    .toList();
            if (!named.isEmpty() && clashing.size() == named.size()) {
                checkRequirements(clashing, answer.get("message").isPresent());
                messages.add(Messages.requirementsConflict(byUser, named));
            } else {
                checkLimits(named);
                messages.add(Messages.limitsConflict(named));
            }
        }
        return messages;
    }

    private Optional<String> checkObstacle(Json claimed) {
        Deficit obstacle = Deficits.count(inquiry.problem(), bottleneck(claimed), inquiry.clock());
        boolean holds = obstacle.holds()
                && claimed.get("needed").whole().equals(BigInteger.valueOf(obstacle.needed()))
                && claimed.get("possible").whole().equals(BigInteger.valueOf(obstacle.possible()));
        inquiry.ledger()
                .settle(
                        Basis.of(holds),
                        "No allocation is feasible: " + obstacle.needed() + " places are needed where "
                                + obstacle.possible() + " are possible.",
                        "The obstacle given does not rule out an allocation, or is miscounted.");
        return holds ? Optional.of(obstacle.explanation()) : Optional.empty();
    }

    private Bottleneck bottleneck(Json claimed) {
        Problem problem = inquiry.problem();
        switch (claimed.get("type").text()) {
            case "crowding" -> {
                inquiry.ledger().knowOnly(claimed, "type", "needed", "possible", "goods");
                return new Bottleneck.Crowding(
                        problem.goodNames().setOf(claimed.get("goods").names(), "obstacle.goods"));
            }
            case "contest" -> {
                inquiry.ledger().knowOnly(claimed, "type", "needed", "possible", "good");
                return new Bottleneck.Contest(inquiry.good(claimed.get("good")));
            }
            case "shortage" -> {
                inquiry.ledger().knowOnly(claimed, "type", "needed", "possible", "category", "agents");
                return new Bottleneck.Shortage(category(claimed), agents(claimed));
            }
            case "rationing" -> {
                inquiry.ledger().knowOnly(claimed, "type", "needed", "possible", "category", "agents", "quotas");
                Names quotas = new Names(
                        "quota", problem.quotas().stream().map(Quota::name).toList());
                return new Bottleneck.Rationing(
                        category(claimed),
                        agents(claimed),
                        quotas.setOf(claimed.get("quotas").names(), "obstacle.quotas"));
            }
            default -> throw claimed.get("type").expected("crowding, shortage, rationing or contest");
        }
    }

    private int category(Json claimed) {
        int category = inquiry.problem().categories().stream()
                .map(Category::name)
                .toList()
                .indexOf(claimed.get("category").name());
        if (category < 0) {
            throw claimed.get("category").expected("the name of a category");
        }
        return category;
    }

    private int[] agents(Json claimed) {
        return inquiry.problem().agentNames().setOf(claimed.get("agents").names(), "obstacle.agents");
    }

    private void checkLimits(List<String> named) {
        Set<String> kept = Set.copyOf(named);
        List<Restriction> all = inquiry.problem().limits().restrictions();
        if (inquiry.ledger()
                .need(
                        all.stream()
                                .map(Restriction::text)
                                .collect(Collectors.toSet())
                                .containsAll(kept),
                        "The conflict names what is neither a limit of this instance nor a requirement that was asked for.")) {
            Claim claim = Claim.conflict(inquiry.problem(), named);
            Problem looser = claim.subject().within(inquiry.problem());
            inquiry.ledger()
                    .settle(
                            isSurelyFeasible(looser) || inquiry.witnesses().anyIn(looser, any -> true)
                                    ? Basis.REFUTED
                                    : inquiry.byProofs(Stream.of(claim)),
                            "No allocation meets all of: " + String.join("; ", named) + ".",
                            "The limits in the conflict can all be met.");
        }
    }

    private void checkRequirements(List<Requirement> clashing, boolean saysFeasible) {
        Problem problem = inquiry.problem();
        Ledger ledger = inquiry.ledger();
        if (!ledger.need(
                !Demands.needShares(clashing) || shares.exactness() != Basis.REFUTED,
                "A requirement in the conflict is about shares, and there are no exact ones.")) {
            return;
        }
        Demands demands = Demands.of(problem, clashing, shares.claimed());
        boolean alwaysMet = isSurelyFeasible(problem)
                && !demands.hasFloors(problem)
                && (demands.notion() == null || (demands.notion() == Notion.EF1 && Envies.isEf1Assured(problem)));
        String listed = Words.list(clashing.stream().map(Requirement::toString).toList());
        if (ledger.need(!alwaysMet, "Under these limits some allocation always satisfies " + listed + ".")) {
            inquiry.settleNone(
                    demands,
                    any -> true,
                    inquiry.byProofs(Stream.of(Claim.none(demands))),
                    "No feasible allocation satisfies " + listed + ".",
                    "An allocation in this result satisfies " + listed + ".");
        }
        if (saysFeasible) {
            boolean shown = isSurelyFeasible(problem) || inquiry.witnesses().any(Demands.none(problem), any -> true);
            ledger.enter(shown ? Basis.PROVED : Basis.TRUSTED, "The limits alone can be met.");
        }
    }

    /** Under disjoint categories the goods need only fit by their numbers. */
    private static boolean isSurelyFeasible(Problem problem) {
        return problem.structure()
                .blocks()
                .filter(blocks -> problem.leftovers()
                        || (IntStream.range(0, problem.goodCount())
                                        .allMatch(good -> problem.supply(good) == problem.copies(good))
                                && blocks.stream()
                                        .allMatch(block ->
                                                block.units().length <= (long) block.limit() * problem.agentCount())))
                .isPresent();
    }
}
