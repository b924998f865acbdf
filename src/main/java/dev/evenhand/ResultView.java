package dev.evenhand;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.Reports;
import dev.evenhand.internal.report.html.HtmlReport;
import dev.evenhand.internal.report.json.JsonReport;
import dev.evenhand.internal.report.text.TextReport;
import dev.evenhand.internal.result.Attainment;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.result.Proofs;
import dev.evenhand.model.Certificate;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Obstacle;
import dev.evenhand.model.OutputFormat;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Share;
import dev.evenhand.model.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An outcome as the library's users see it. */
record ResultView(Outcome outcome) implements Result {
    private Problem problem() {
        return outcome.problem();
    }

    @Override
    public Status status() {
        return outcome.status();
    }

    @Override
    public Optional<String> message() {
        return Optional.ofNullable(outcome.message());
    }

    @Override
    public Optional<Rule> rule() {
        return Optional.ofNullable(outcome.rule());
    }

    @Override
    public Map<String, List<String>> allocation() {
        return outcome.judged()
                .map(judged -> judged.allocation().byName(problem()))
                .orElse(Map.of());
    }

    @Override
    public Map<String, Integer> unallocated() {
        return outcome.judged()
                .map(judged -> judged.allocation().unallocated(problem()))
                .orElse(Map.of());
    }

    @Override
    public Map<String, BigDecimal> values() {
        return outcome.judged()
                .map(judged -> problem()
                        .agentNames()
                        .map(agent -> problem().decimal(judged.judgement().utilities()[agent])))
                .orElse(Map.of());
    }

    @Override
    public Map<String, Share> shares() {
        Map<ShareEvidence, Share> named = new HashMap<>();
        return outcome.shares().isEmpty()
                ? Map.of()
                : problem()
                        .agentNames()
                        .map(agent -> named.computeIfAbsent(
                                outcome.shares().get(agent),
                                share -> new Share(
                                        share.shown(problem()).lower(),
                                        share.shown(problem()).upper(),
                                        List.copyOf(share.partition()
                                                .byName(problem())
                                                .values()))));
    }

    @Override
    public Optional<String> exactShare(String agent) {
        int index = problem().agentNames().indexOf(agent, "exactShare");
        return outcome.shares().stream()
                .skip(index)
                .findFirst()
                .filter(ShareEvidence::isExact)
                .map(share ->
                        share.lower().times(Fraction.of(problem().decimal(1))).toString());
    }

    @Override
    public Optional<Certificate> certificate() {
        return outcome.judged().map(judged -> CertificateView.of(outcome, judged.judgement()));
    }

    @Override
    public Optional<Obstacle> obstacle() {
        return Optional.ofNullable(outcome.answer().deficit()).map(deficit -> deficit.named(problem()));
    }

    @Override
    public List<String> conflict() {
        return outcome.answer().conflict();
    }

    @Override
    public List<Result> rows() {
        return outcome.rows().stream().<Result>map(ResultView::new).toList();
    }

    @Override
    public Optional<Interval> objective() {
        return Optional.ofNullable(outcome.attainment()).flatMap(Attainment::interval);
    }

    @Override
    public List<String> unproved() {
        return Optional.ofNullable(outcome.proofs()).map(Proofs::unproved).orElse(List.of());
    }

    @Override
    public Duration time() {
        return outcome.time();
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
    public String toHtml() {
        return HtmlReport.body(outcome).toString();
    }

    @Override
    public void write(OutputFormat format, OutputStream out) throws IOException {
        Reports.write(outcome, format, out);
    }

    private String withoutTimes() {
        Outcome untimed = outcome.withTime(Duration.ZERO)
                .withRows(outcome.rows().stream()
                        .map(row -> row.withTime(Duration.ZERO))
                        .toList());
        return JsonText.of(JsonReport.document(untimed), false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ResultView that && withoutTimes().equals(that.withoutTimes());
    }

    @Override
    public int hashCode() {
        return List.of(status(), allocation()).hashCode();
    }

    @Override
    public String toString() {
        return toText();
    }
}
