package dev.evenhand.internal.study;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.text.Choices;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a study tells of one rule. */
final class RuleRecord {
    final String label;
    final Spread mms = new Spread(true);
    final Spread nash = new Spread(true);

    /** The MMS ratios of chores, where high is bad. */
    final Spread chores = new Spread(false);

    final Map<Status, Long> statuses = new EnumMap<>(Status.class);
    final Map<Verdict, Long> ef1 = new EnumMap<>(Verdict.class);
    final Map<Verdict, Long> pareto = new EnumMap<>(Verdict.class);

    private final DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();

    private final boolean isOwn;
    private final boolean isTimed;
    long failed;
    long failureIndex;
    String failureMessage = "";

    RuleRecord(String label, StudyPlan plan) {
        this.label = label;
        isTimed = !plan.allocations().containsKey(label);
        isOwn = !isTimed || plan.programs().containsKey(label);
    }

    /** Whether it broke a limit, or gave no allocation where it should have. A bad line, or a rule that does not apply, is no failure. */
    private boolean isFailure(Json result, Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> false;
            case INFEASIBLE -> result.has("allocation");
            case UNKNOWN -> true;
            case INVALID -> isOwn && !message(result).startsWith("line ");
        };
    }

    private static String message(Json result) {
        Json broken = certified(result, "broken");
        return broken.isList()
                ? broken.list(breach -> breach.get("message").text()).stream()
                        .findFirst()
                        .orElse("")
                : result.has("message") ? result.get("message").text() : "";
    }

    /** A field of the certificate, which a result without an allocation lacks. */
    private static Json certified(Json result, String field) {
        return result.has("certificate") ? result.get("certificate").get(field) : result.get("certificate");
    }

    private static Status status(Json result) {
        return Choices.named(result.get("status").text(), Status.values(), "status");
    }

    /** A row of results.csv, by column. */
    Map<String, @Nullable Object> row(Json result) {
        Json certificate = result.get("certificate");
        boolean failure = isFailure(result, status(result));
        Map<String, @Nullable Object> row = JsonText.object(
                "index",
                result.get("index").figure(),
                "name",
                result.get("name").value(),
                "rule",
                label,
                "status",
                status(result).toString(),
                "failed",
                failure ? "yes" : "no");
        for (String ratio : List.of("mms", "nash")) {
            Json interval = certified(result, ratio + "Ratio");
            Stream.of("lower", "upper")
                    .forEach(end -> row.put(
                            ratio + "_ratio_" + end,
                            interval.isPresent() ? interval.get(end).figure() : null));
        }
        Function<String, @Nullable String> word = claim -> certificate.has("paretoOptimal") && !failure
                ? verdict(certificate.get(claim)).name().toLowerCase(Locale.ROOT)
                : null;
        row.putAll(JsonText.object(
                "ef1",
                word.apply("ef1"),
                "pareto_optimal",
                word.apply("paretoOptimal"),
                "seconds",
                isTimed && result.has("allocation") ? result.get("seconds").figure() : null,
                "message",
                message(result)));
        return row;
    }

    String failureFile() {
        return Summary.FAILURES + "/" + label + ".json";
    }

    void add(Json result) {
        statuses.merge(status(result), 1L, Long::sum);
        if (isFailure(result, status(result))) {
            if (failed++ == 0) {
                failureIndex = result.get("index").whole().longValue();
                failureMessage = message(result);
            }
            return;
        }
        Json certificate = result.get("certificate");
        if (!certificate.has("paretoOptimal")) {
            return;
        }
        long index = result.get("index").whole().longValue();
        seconds.accept(result.get("seconds").number().doubleValue());
        ef1.merge(verdict(certificate.get("ef1")), 1L, Long::sum);
        pareto.merge(verdict(certificate.get("paretoOptimal")), 1L, Long::sum);
        Spread shares = result.has("chores") ? chores : mms;
        if (certificate.has("nashRatio")) {
            nash.add(interval(certificate.get("nashRatio")), index);
        }
        Collection<Boolean> positive = result.get("shares")
                .fields(share -> share.get("upper").figure().signum() > 0)
                .values();
        if (certificate.get("mmsRatio").isPresent()) {
            shares.add(interval(certificate.get("mmsRatio")), index);
        } else if (positive.contains(true)) {
            shares.unproved++;
        }
        if (result.has("rule")) {
            Evenhand.describe(Choices.named(result.get("rule").text(), Rule.values(), "rule"))
                    .promisedShare(positive.size())
                    .ifPresent(shares::promise);
        }
    }

    private static Verdict verdict(Json claim) {
        return !claim.isPresent() ? Verdict.UNKNOWN : claim.flag() ? Verdict.YES : Verdict.NO;
    }

    private static Interval interval(Json ratio) {
        return new Interval(ratio.get("lower").figure(), ratio.get("upper").figure());
    }

    /** Counts the failures among the ratios of whichever kinds the study has. */
    void weighFailures(boolean ofGoods, boolean ofChores) {
        mms.failed = ofGoods ? failed : 0;
        nash.failed = mms.failed;
        chores.failed = ofChores ? failed : 0;
    }

    long answered() {
        return seconds.getCount();
    }

    /** The instance with the worst proved MMS ratio, or failing that Nash ratio; 0 if there is none. */
    long worstIndex() {
        return mms.proved > 0 ? mms.worstIndex : chores.proved > 0 ? chores.worstIndex : nash.worstIndex;
    }

    @Nullable
    BigDecimal meanSeconds() {
        return answered() == 0 || !isTimed
                ? null
                : BigDecimal.valueOf(seconds.getAverage()).setScale(6, RoundingMode.HALF_EVEN);
    }

    @Nullable
    BigDecimal mostSeconds() {
        return answered() == 0 || !isTimed
                ? null
                : BigDecimal.valueOf(seconds.getMax()).setScale(6, RoundingMode.HALF_EVEN);
    }

    /** A row of summary.csv, by column. */
    Map<String, @Nullable Object> row() {
        Map<String, @Nullable Object> row = JsonText.object("rule", label, "answered", answered());
        Stream.of(Status.INFEASIBLE, Status.UNKNOWN, Status.INVALID)
                .forEach(status -> row.put(status.toString(), statuses.getOrDefault(status, 0L)));
        row.put("mms_guarantee", mms.guarantee);
        for (String name : List.of("mms", "nash")) {
            Spread spread = name.equals("mms") ? mms : nash;
            row.putAll(JsonText.object(
                    name + "_proved",
                    spread.proved,
                    name + "_unproved",
                    spread.unproved,
                    name + "_worst",
                    spread.worst(),
                    name + "_p01",
                    spread.quantile(0.01),
                    name + "_p10",
                    spread.quantile(0.1),
                    name + "_median",
                    spread.quantile(0.5),
                    name + "_p90",
                    spread.quantile(0.9)));
        }
        Arrays.stream(Verdict.values())
                .forEach(verdict ->
                        row.put("ef1_" + verdict.name().toLowerCase(Locale.ROOT), ef1.getOrDefault(verdict, 0L)));
        Arrays.stream(Verdict.values())
                .forEach(verdict ->
                        row.put("pareto_" + verdict.name().toLowerCase(Locale.ROOT), pareto.getOrDefault(verdict, 0L)));
        row.putAll(JsonText.object(
                "worst_index",
                worstIndex() == 0 ? null : worstIndex(),
                "worst_file",
                worstIndex() == 0 ? null : worstFile(),
                "mean_seconds",
                meanSeconds(),
                "max_seconds",
                mostSeconds()));
        row.putAll(JsonText.object(
                "chores_guarantee",
                chores.guarantee,
                "chores_proved",
                chores.proved,
                "chores_unproved",
                chores.unproved,
                "chores_worst",
                chores.worst(),
                "chores_p99",
                chores.tail(),
                "chores_median",
                chores.quantile(0.5)));
        row.putAll(JsonText.object(
                "failed",
                failed,
                "failure_index",
                failed == 0 ? null : failureIndex,
                "failure_file",
                failed == 0 ? null : failureFile()));
        return row;
    }

    String worstFile() {
        return Summary.WORST + "/" + label + ".json";
    }
}
