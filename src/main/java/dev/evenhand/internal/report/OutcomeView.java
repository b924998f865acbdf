package dev.evenhand.internal.report;

import dev.evenhand.internal.check.Judgement;
import dev.evenhand.internal.check.Notion;
import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.check.ShareEvidence;
import dev.evenhand.internal.io.JsonText;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Certificate;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Result;
import dev.evenhand.model.Share;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An outcome as the library's users see it. */
public record OutcomeView(Outcome outcome) implements Result {
    @Override
    public Status status() {
        return outcome.status;
    }

    @Override
    public Optional<String> message() {
        return Optional.ofNullable(outcome.message);
    }

    @Override
    public Map<String, List<String>> allocation() {
        Allocation allocation = outcome.allocation;
        return allocation == null
                ? Map.of()
                : byAgent(agent -> outcome.problem.goodNames().of(allocation.bundle(agent)));
    }

    @Override
    public Map<String, BigDecimal> values() {
        Judgement judgement = outcome.judgement;
        return judgement == null
                ? Map.of()
                : byAgent(agent -> outcome.problem.decimal(judgement.utilities()[agent]));
    }

    @Override
    public Map<String, Share> shares() {
        Problem problem = outcome.problem;
        return outcome.shares.isEmpty()
                ? Map.of()
                : byAgent(agent -> {
                    ShareEvidence share = outcome.shares.get(agent);
                    return new Share(
                            problem.decimal(share.lower()),
                            problem.decimal(share.upper()),
                            IntStream.range(0, problem.agentCount())
                                    .mapToObj(bundle -> problem.goodNames()
                                            .of(share.partition().bundle(bundle)))
                                    .toList());
                });
    }

    private <T> Map<String, T> byAgent(IntFunction<T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        for (String agent : outcome.problem.agents()) {
            values.put(agent, value.apply(values.size()));
        }
        return Collections.unmodifiableMap(values);
    }

    @Override
    public Optional<Certificate> certificate() {
        return Optional.ofNullable(outcome.judgement)
                .map(judgement -> new Claims(
                        judgement.isFeasible(),
                        judgement.verdict(Notion.EF),
                        judgement.verdict(Notion.EF1),
                        judgement.verdict(Notion.EFX),
                        outcome.mmsRatio(),
                        outcome.nashRatio(),
                        outcome.paretoOptimal));
    }

    @Override
    public Duration time() {
        return outcome.time;
    }

    @Override
    public String toJson() {
        return JsonText.of(JsonReport.document(outcome), true);
    }

    @Override
    public String toText() {
        return TextReport.of(outcome);
    }

    @Override
    public String toString() {
        return toText();
    }

    private record Claims(
            boolean feasible,
            Verdict ef,
            Verdict ef1,
            Verdict efx,
            Optional<Interval> mmsRatio,
            Optional<Interval> nashRatio,
            Verdict paretoOptimal)
            implements Certificate {}
}
