package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Ratios;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.model.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks a certificate against its allocation and its evidence. */
record CertificateClaims(Inquiry inquiry, Allocation allocation, Judgement judgement, ShareClaims shares) {
    private static final List<String> OPTIMA =
            List.of("mmsRatio", "nashRatio", "nashOptimum", "paretoOptimal", "paretoImprovement");

    void check(Json certificate) {
        Ledger ledger = inquiry.ledger();
        ledger.knowOnly(
                certificate,
                Stream.concat(
                                OPTIMA.stream(),
                                Stream.of(
                                        "feasible",
                                        "broken",
                                        "ef",
                                        "ef1",
                                        "efx",
                                        "envy",
                                        "envyListed",
                                        "counterexamples"))
                        .toArray(String[]::new));
        if (certificate.get("feasible").isPresent()) {
            ledger.need(
                    certificate.get("feasible").flag() == judgement.isFeasible(),
                    "certificate.feasible is false to the facts.");
        }
        if (certificate.get("broken").isPresent()) {
            checkBreaches(certificate.get("broken").list(Function.identity()));
        }
        ledger.ifTimeAllows("the envies", () -> new EnvyClaims(inquiry, allocation, judgement, certificate).check());
        if (!judgement.isFeasible()) {
            ledger.need(
                    OPTIMA.stream().noneMatch(field -> certificate.get(field).isPresent()),
                    "An allocation that breaks a limit is held against the optima.");
            return;
        }
        if (certificate.has("mmsRatio")) {
            checkMmsRatio(certificate.get("mmsRatio"));
        }
        new NashClaims(inquiry, judgement.utilities())
                .check(certificate.get("nashOptimum"), certificate.get("nashRatio"));
        checkPareto(certificate.get("paretoOptimal"), certificate.get("paretoImprovement"));
    }

    private void checkBreaches(List<Json> claimed) {
        Map<List<Object>, String> open = new HashMap<>();
        judgement
                .breaches()
                .forEach(breach -> open.put(
                        List.of(
                                breach.limit(),
                                Optional.ofNullable(breach.agent()),
                                breach.subject(),
                                breach.found().stripTrailingZeros(),
                                breach.allowed().stripTrailingZeros()),
                        breach.message()));
        boolean right = true;
        for (Json breach : claimed) {
            inquiry.ledger().knowOnly(breach, "limit", "agent", "subject", "found", "allowed", "message");
            String message = open.remove(List.<Object>of(
                    breach.get("limit").text(),
                    Optional.of(breach.get("agent")).filter(Json::isPresent).map(Json::name),
                    breach.get("subject").name(),
                    breach.get("found").figure().stripTrailingZeros(),
                    breach.get("allowed").figure().stripTrailingZeros()));
            right &= message != null;
            if (message != null) {
                inquiry.ledger().checkWording(breach.get("message"), List.of(message));
            }
        }
        inquiry.ledger()
                .settle(
                        Basis.of(right && open.isEmpty()),
                        "The limits listed as broken are those that are.",
                        "certificate.broken does not list the limits that are broken.");
    }

    private void checkMmsRatio(Json claimed) {
        long[] utilities = judgement.utilities();
        if (!claimed.isPresent()) {
            inquiry.ledger()
                    .need(
                            Ratios.mms(utilities, shares.claimed()).isEmpty(),
                            "The MMS ratio is null, though a share is positive.");
        } else if (inquiry.ledger().need(!shares.areMissing(), "The MMS ratio has no sound shares to rest on.")) {
            inquiry.ledger()
                    .settle(
                            shares.support(bounds -> Ratios.mms(utilities, bounds)
                                    .filter(ratio -> encloses(inquiry, claimed, ratio))
                                    .isPresent()),
                            "The MMS ratio lies in the interval given.",
                            "The MMS ratio does not follow from the values and the shares.");
        }
    }

    private void checkPareto(Json optimal, Json improvement) {
        Ledger ledger = inquiry.ledger();
        long[] own = judgement.utilities();
        if (improvement.isPresent()) {
            ledger.knowOnly(improvement, "allocation", "values");
            Allocation better = InstanceReader.allocation(inquiry.problem(), improvement);
            long[] utilities = better.utilities(inquiry.problem());
            ledger.settle(
                    Basis.of(inquiry.witnesses().isFeasible(better)).and(Basis.of(Welfare.dominates(utilities, own))),
                    "The allocation is not Pareto optimal.",
                    "The Pareto improvement is not feasible, or is none.");
            if (improvement.get("values").isPresent()) {
                inquiry.checkValues(improvement.get("values"), utilities);
            }
        }
        if (optimal.isPresent() && optimal.flag()) {
            inquiry.settleNone(
                    Demands.none(inquiry.problem()),
                    other -> Welfare.dominates(other, own),
                    Claim.waysToParetoOptimality(inquiry.problem(), own).stream()
                                    .anyMatch(way -> inquiry.proofs().cover(way.stream()))
                            ? Basis.PROVED
                            : Basis.TRUSTED,
                    "The allocation is Pareto optimal.",
                    "It is called Pareto optimal, but an allocation in this result improves on it.");
        } else if (optimal.isPresent()) {
            ledger.need(improvement.isPresent(), "No improvement backs the claim that it is not Pareto optimal.");
        }
    }

    static boolean encloses(Inquiry inquiry, Json claimed, Interval supported) {
        inquiry.ledger().knowOnly(claimed, "lower", "upper");
        return claimed.get("lower").figure().compareTo(supported.lower()) <= 0
                && claimed.get("upper").figure().compareTo(supported.upper()) >= 0;
    }
}
