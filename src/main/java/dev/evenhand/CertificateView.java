package dev.evenhand;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Rivalry;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.fairness.Worth;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Breach;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.model.BrokenLimit;
import dev.evenhand.model.Certificate;
import dev.evenhand.model.Envy;
import dev.evenhand.model.Interval;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.NashOptimum;
import dev.evenhand.model.NashWelfare;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A judgement and the optima, by names. */
record CertificateView(
        boolean feasible,
        Verdict ef,
        Verdict ef1,
        Verdict efx,
        Optional<Interval> mmsRatio,
        Optional<Interval> nashRatio,
        Verdict paretoOptimal,
        List<BrokenLimit> brokenLimits,
        List<Envy> envies,
        Map<Requirement, Envy> counterexamples,
        Optional<NashOptimum> nashOptimum,
        Optional<Map<String, List<String>>> paretoImprovement)
        implements Certificate {
    static CertificateView of(Outcome outcome, Judgement judgement) {
        Problem problem = outcome.problem();
        Optional<Outcome.Optima> optima = Optional.ofNullable(outcome.optima());
        Map<Requirement, Envy> counterexamples = new LinkedHashMap<>();
        judgement
                .counterexamples()
                .forEach(
                        (notion, rivalry) -> counterexamples.put(notion.requirement(), envy(problem, rivalry, notion)));
        return new CertificateView(
                judgement.isFeasible(),
                judgement.verdict(Notion.EF),
                judgement.verdict(Notion.EF1),
                judgement.verdict(Notion.EFX),
                outcome.mmsRatio(),
                outcome.nashRatio(),
                outcome.paretoOptimal(),
                judgement.breaches().stream().map(CertificateView::brokenLimit).toList(),
                judgement.envies().stream()
                        .map(rivalry -> envy(problem, rivalry, Notion.EF1))
                        .toList(),
                counterexamples,
                optima.map(Outcome.Optima::nash)
                        .map(nash -> new NashOptimum(
                                nash.best().byName(problem),
                                welfare(problem, nash.reached()),
                                welfare(problem, nash.bound()))),
                optima.map(Outcome.Optima::paretoImprovement).map(better -> better.byName(problem)));
    }

    @Override
    public Optional<Envy> counterexample(Requirement notion) {
        if (Arrays.stream(Notion.values())
                .noneMatch(known -> known.requirement().equals(notion))) {
            throw new InvalidInputException(notion + " is not about envy. Ask for ef, ef1 or efx.");
        }
        return Optional.ofNullable(counterexamples.get(notion));
    }

    private static BrokenLimit brokenLimit(Breach breach) {
        return new BrokenLimit(
                breach.limit(),
                Optional.ofNullable(breach.agent()),
                breach.subject(),
                breach.found(),
                breach.allowed(),
                breach.message());
    }

    private static Envy envy(Problem problem, Rivalry rivalry, Notion notion) {
        Worth.Figure reduced = rivalry.worth().under(notion);
        return new Envy(
                problem.agentNames().get(rivalry.agent()),
                problem.agentNames().get(rivalry.other()),
                interval(problem, rivalry.worth().whole()),
                reduced.removed() == Worth.NO_GOOD
                        ? Optional.empty()
                        : Optional.of(problem.goodNames().get(reduced.removed())),
                interval(problem, reduced));
    }

    private static Interval interval(Problem problem, Worth.Figure figure) {
        return problem.values().between(figure.lower(), figure.upper());
    }

    private static NashWelfare welfare(Problem problem, Welfare welfare) {
        return new NashWelfare(welfare.count(), welfare.decimal(problem));
    }
}
