package dev.evenhand.internal.verify;

import dev.evenhand.internal.check.Appraisal;
import dev.evenhand.internal.check.Judgement;
import dev.evenhand.internal.check.Limits;
import dev.evenhand.internal.check.Notion;
import dev.evenhand.internal.check.Ratios;
import dev.evenhand.internal.check.ShareEvidence;
import dev.evenhand.internal.check.Welfare;
import dev.evenhand.internal.check.Worth;
import dev.evenhand.internal.io.InstanceReader;
import dev.evenhand.internal.io.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Checks a certificate against its allocation and its evidence. */
final class CertificateClaims {
    private final Problem problem;
    private final Allocation allocation;
    private final Judgement judgement;
    private final Json certificate;
    private final Ledger ledger;
    /** Other feasible allocations that the evidence holds. */
    final List<Allocation> rivals = new ArrayList<>();

    CertificateClaims(Problem problem, Allocation allocation, Judgement judgement, Json certificate, Ledger ledger) {
        this.problem = problem;
        this.allocation = allocation;
        this.judgement = judgement;
        this.certificate = certificate;
        this.ledger = ledger;
    }

    void check(List<ShareEvidence> shares) {
        if (certificate.get("feasible").isPresent()) {
            ledger.need(
                    certificate.get("feasible").flag() == judgement.isFeasible(),
                    "certificate.feasible is false to the facts.");
        }
        for (Notion notion : Notion.values()) {
            checkNotion(notion);
        }
        if (certificate.get("envy").isPresent()) {
            ledger.need(
                    certificate.get("envy").list(this::isTrueEnvy).stream().allMatch(Boolean::booleanValue),
                    "An envy in certificate.envy is not as described.");
        }
        if (certificate.has("mmsRatio")) {
            checkMmsRatio(certificate.get("mmsRatio"), shares);
        }
        if (certificate.get("nashRatio").isPresent()) {
            checkNashRatio(certificate.get("nashRatio"), certificate.get("nashOptimum"));
        }
        if (certificate.get("paretoOptimal").isPresent()) {
            checkPareto(certificate.get("paretoOptimal").flag(), certificate.get("paretoImprovement"));
        }
    }

    private void checkNotion(Notion notion) {
        if (certificate.get(notion.field()).isPresent()) {
            boolean claimed = certificate.get(notion.field()).flag();
            ledger.settle(
                    judgement.verdict(notion) == (claimed ? Verdict.YES : Verdict.NO),
                    "The allocation is " + (claimed ? "" : "not ") + notion + ".",
                    "certificate." + notion.field() + " says " + claimed + ", but the check says "
                            + judgement.verdict(notion).name().toLowerCase(Locale.ROOT) + ".");
        }
        Json examples = certificate.get("counterexamples");
        if (examples.isPresent() && examples.get(notion.field()).isPresent()) {
            Json pair = examples.get(notion.field());
            int agent = agent(pair.get("agent"));
            Appraisal seen = Appraisal.of(
                    problem,
                    new Worth(problem),
                    agent,
                    allocation.bundle(agent(pair.get("envies"))),
                    judgement.isFeasible());
            ledger.need(
                    isTrueEnvy(pair) && seen.under(notion).lower() > judgement.utilities()[agent],
                    "The counterexample to " + notion + " is none.");
        }
    }

    private int agent(Json name) {
        return problem.agentNames().indexOf(name.name(), name.place());
    }

    private boolean isTrueEnvy(Json envy) {
        int agent = agent(envy.get("agent"));
        int[] bundle = allocation.bundle(agent(envy.get("envies")));
        if (worthOf(agent, bundle) <= judgement.utilities()[agent]
                || !agrees(envy.get("worth"), worthOf(agent, bundle))) {
            return false;
        }
        if (!envy.get("remove").isPresent()) {
            return true;
        }
        int position = Arrays.binarySearch(
                bundle, problem.goodNames().indexOf(envy.get("remove").name(), envy.place()));
        return position >= 0 && agrees(envy.get("worthAfter"), worthOf(agent, Appraisal.without(bundle, position)));
    }

    private long worthOf(int agent, int[] bundle) {
        return Appraisal.of(problem, new Worth(problem), agent, bundle, judgement.isFeasible())
                .whole()
                .lower();
    }

    private boolean agrees(Json claimed, long worth) {
        return !claimed.isPresent() || claimed.number().compareTo(problem.decimal(worth)) == 0;
    }

    private void checkMmsRatio(Json claimed, List<ShareEvidence> shares) {
        if (ledger.need(!shares.isEmpty(), "The MMS ratio has no sound shares to rest on.")) {
            Optional<Interval> ratio = Ratios.mms(judgement.utilities(), shares);
            ledger.settle(
                    claimed.isPresent() ? ratio.isPresent() && encloses(claimed, ratio.get()) : ratio.isEmpty(),
                    "The MMS ratio follows from the values and the bounds on the shares.",
                    "The MMS ratio does not follow from the values and the shares.");
        }
    }

    private void checkNashRatio(Json claimed, Json optimum) {
        if (!ledger.need(optimum.isPresent(), "The Nash ratio has no optimum as its evidence.")) {
            return;
        }
        Optional<Allocation> best = rival(optimum);
        if (!ledger.need(best.isPresent(), "The allocation given as the Nash optimum is not feasible.")) {
            return;
        }
        Welfare own = Welfare.of(judgement.utilities());
        Welfare reached = Welfare.of(best.get().utilities(problem));
        Welfare bound = welfare(optimum.get("upper"));
        boolean sound = ledger.need(
                        reached.equals(welfare(optimum.get("lower"))),
                        "The Nash optimum's allocation does not have the welfare claimed.")
                && ledger.need(
                        own.compareTo(reached) <= 0 && reached.compareTo(bound) <= 0,
                        "An allocation in this result beats the Nash optimum claimed.");
        if (sound) {
            ledger.settle(
                    encloses(claimed, Ratios.nash(own, reached, bound)),
                    "The Nash ratio follows from the values and the bounds on the optimum.",
                    "The Nash ratio does not follow from the values and the optimum.");
            ledger.trust("No allocation has more Nash welfare than the upper bound given.");
        }
    }

    private Welfare welfare(Json claimed) {
        int count = Math.min(claimed.get("positive").count(), problem.agentCount());
        String product = claimed.get("product").text();
        if (!product.matches("[0-9]+(\\.[0-9]+)?") || product.length() > 500L * (count + 1)) {
            throw claimed.get("product").expected("a decimal in quotes");
        }
        return new Welfare(
                count,
                new BigDecimal(product)
                        .scaleByPowerOfTen(count * problem.values().scale())
                        .toBigInteger());
    }

    private void checkPareto(boolean optimal, Json improvement) {
        Optional<Allocation> better = improvement.isPresent() ? rival(improvement) : Optional.empty();
        if (!optimal) {
            ledger.settle(
                    better.isPresent() && Welfare.dominates(better.get().utilities(problem), judgement.utilities()),
                    "The allocation is not Pareto optimal.",
                    "No feasible improvement backs the claim that it is not Pareto optimal.");
        } else if (ledger.need(
                rivals.stream().noneMatch(rival -> Welfare.dominates(rival.utilities(problem), judgement.utilities())),
                "It is called Pareto optimal, but an allocation in this result improves on it.")) {
            ledger.trust("The allocation is Pareto optimal.");
        }
    }

    private Optional<Allocation> rival(Json holder) {
        Optional<Allocation> rival =
                Optional.of(InstanceReader.allocation(problem, holder)).filter(other -> Limits.areMet(problem, other));
        rival.ifPresent(rivals::add);
        return rival;
    }

    private static boolean encloses(Json claimed, Interval supported) {
        return claimed.get("lower").number().compareTo(supported.lower()) <= 0
                && claimed.get("upper").number().compareTo(supported.upper()) >= 0;
    }
}
