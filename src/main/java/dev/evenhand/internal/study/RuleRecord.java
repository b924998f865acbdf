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

    RuleRecord(String label) {
        this.label = label;
    }

    void add(Json result) {
        statuses.merge(Choices.named(result.get("status").text(), Status.values(), "status"), 1L, Long::sum);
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

    long answered() {
        return seconds.getCount();
    }

    /** The instance with the worst proved MMS ratio, or failing that Nash ratio; 0 if there is none. */
    long worstIndex() {
        return mms.proved > 0 ? mms.worstIndex : chores.proved > 0 ? chores.worstIndex : nash.worstIndex;
    }

    @Nullable
    BigDecimal meanSeconds() {
        return answered() == 0 ? null : BigDecimal.valueOf(seconds.getAverage()).setScale(6, RoundingMode.HALF_EVEN);
    }

    @Nullable
    BigDecimal mostSeconds() {
        return answered() == 0 ? null : BigDecimal.valueOf(seconds.getMax()).setScale(6, RoundingMode.HALF_EVEN);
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
                    spread.worst,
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
                chores.worst,
                "chores_p99",
                chores.tail(),
                "chores_median",
                chores.quantile(0.5)));
        return row;
    }

    String worstFile() {
        return Summary.WORST + "/" + label + ".json";
    }
}
