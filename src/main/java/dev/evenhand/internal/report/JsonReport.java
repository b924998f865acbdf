package dev.evenhand.internal.report;

import dev.evenhand.internal.check.Appraisal;
import dev.evenhand.internal.check.Judgement;
import dev.evenhand.internal.check.NashEvidence;
import dev.evenhand.internal.check.Notion;
import dev.evenhand.internal.check.Obstacle;
import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.check.ShareEvidence;
import dev.evenhand.internal.check.Welfare;
import dev.evenhand.internal.io.InstanceWriter;
import dev.evenhand.internal.io.JsonText;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import dev.evenhand.model.Verification;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An outcome in the result format. docs/formats.md describes the fields. */
public final class JsonReport {
    private final Outcome outcome;
    private final Problem problem;

    private JsonReport(Outcome outcome) {
        this.outcome = outcome;
        problem = outcome.problem;
    }

    public static Map<String, @Nullable Object> document(Outcome outcome) {
        Map<String, @Nullable Object> document = withoutNulls(
                "format",
                1,
                "name",
                outcome.problem.name().isEmpty() ? null : outcome.problem.name(),
                "command",
                outcome.question.word(),
                "instance",
                InstanceWriter.fingerprint(outcome.problem),
                "roundedTo",
                outcome.problem.roundedTo().orElse(null));
        document.putAll(new JsonReport(outcome).answer(true));
        return document;
    }

    /** The result for input that could not be used, or for a failure. */
    public static Map<String, @Nullable Object> refusal(@Nullable String name, Status status, String message) {
        return withoutNulls("format", 1, "name", name, "status", status, "message", message, "seconds", 0);
    }

    private Map<String, @Nullable Object> answer(boolean withShares) {
        Judgement judgement = outcome.judgement;
        return withoutNulls(
                "status", outcome.status,
                "message", outcome.message,
                "rule", outcome.rule,
                "require", outcome.requirements.isEmpty() ? null : outcome.requirements,
                "method", outcome.method,
                "allocation", outcome.allocation == null ? null : bundles(outcome.allocation),
                "unallocated",
                        outcome.allocation == null || !problem.leftovers() ? null : unallocated(outcome.allocation),
                "values", judgement == null ? null : values(judgement.utilities()),
                "shares",
                        outcome.shares.isEmpty() || !withShares
                                ? null
                                : JsonText.byName(problem.agentNames(), agent -> share(outcome.shares.get(agent))),
                "certificate", judgement == null ? null : certificate(judgement),
                "obstacle", outcome.obstacle == null ? null : obstacle(outcome.obstacle),
                "conflict", outcome.conflict.isEmpty() ? null : outcome.conflict,
                "results",
                        outcome.rows.isEmpty()
                                ? null
                                : outcome.rows.stream()
                                        .map(row -> new JsonReport(row).answer(false))
                                        .toList(),
                "seconds", BigDecimal.valueOf(outcome.time.toNanos() / 1000, 6));
    }

    private Object bundles(Allocation allocation) {
        return JsonText.byName(
                problem.agentNames(), agent -> problem.goodNames().of(allocation.bundle(agent)));
    }

    private Object unallocated(Allocation allocation) {
        int[] unplaced = allocation.unplaced(problem);
        return JsonText.byName(problem.goodNames(), good -> unplaced[good] > 0 ? unplaced[good] : null);
    }

    private Object values(long[] utilities) {
        return JsonText.byName(problem.agentNames(), agent -> problem.decimal(utilities[agent]));
    }

    private Object share(ShareEvidence share) {
        return JsonText.object(
                "lower",
                problem.decimal(share.lower()),
                "upper",
                problem.decimal(share.upper()),
                "upperBy",
                share.counted() ? "count" : "solver",
                "partition",
                JsonText.lazily(
                        problem.agentCount(),
                        bundle -> problem.goodNames().of(share.partition().bundle(bundle))));
    }

    private Object certificate(Judgement judgement) {
        Map<String, @Nullable Object> fields = JsonText.object(
                "feasible",
                judgement.isFeasible(),
                "ef",
                truth(judgement.verdict(Notion.EF)),
                "ef1",
                truth(judgement.verdict(Notion.EF1)),
                "efx",
                truth(judgement.verdict(Notion.EFX)));
        NashEvidence nash = outcome.nash;
        if (nash != null) {
            fields.putAll(JsonText.object(
                    "mmsRatio",
                    outcome.mmsRatio().map(JsonReport::interval).orElse(null),
                    "nashRatio",
                    outcome.nashRatio().map(JsonReport::interval).orElse(null),
                    "paretoOptimal",
                    truth(outcome.paretoOptimal)));
        }
        Map<String, @Nullable Object> counterexamples = JsonText.object();
        judgement.counterexamples().forEach((notion, envy) -> counterexamples.put(notion.field(), envy(envy, notion)));
        fields.putAll(withoutNulls(
                "broken",
                judgement.isFeasible()
                        ? null
                        : judgement.breaches().stream()
                                .map(breach -> withoutNulls(
                                        "limit",
                                        breach.limit(),
                                        "agent",
                                        breach.agent(),
                                        "subject",
                                        breach.subject(),
                                        "found",
                                        breach.found(),
                                        "allowed",
                                        breach.allowed(),
                                        "message",
                                        breach.message()))
                                .toList(),
                "envy",
                judgement.envies().stream().map(envy -> envy(envy, Notion.EF1)).toList(),
                "envyListed",
                judgement.listing(),
                "counterexamples",
                counterexamples,
                "nashOptimum",
                nash == null
                        ? null
                        : JsonText.object(
                                "allocation",
                                bundles(nash.best()),
                                "lower",
                                welfare(nash.reached()),
                                "upper",
                                welfare(nash.bound()),
                                "upperBy",
                                "solver"),
                "paretoImprovement",
                outcome.paretoImprovement == null
                        ? null
                        : JsonText.object(
                                "allocation",
                                bundles(outcome.paretoImprovement),
                                "values",
                                values(outcome.paretoImprovement.utilities(problem)))));
        return fields;
    }

    private Object envy(Judgement.Envy envy, Notion notion) {
        Appraisal.Figure reduced = envy.appraisal().under(notion);
        return withoutNulls(
                "agent", problem.agentNames().get(envy.agent()),
                "envies", problem.agentNames().get(envy.other()),
                "worth", settled(envy.appraisal().whole()),
                "remove", reduced.removed() < 0 ? null : problem.goodNames().get(reduced.removed()),
                "worthAfter", reduced.removed() < 0 ? null : settled(reduced));
    }

    private @Nullable BigDecimal settled(Appraisal.Figure figure) {
        return figure.lower() == figure.upper() ? problem.decimal(figure.lower()) : null;
    }

    /** The product is text, as it is far too long for most readers' numbers. */
    private Object welfare(Welfare welfare) {
        return JsonText.object("positive", welfare.count(), "product", welfare.digits(problem));
    }

    private Object obstacle(Obstacle obstacle) {
        Map<String, @Nullable Object> fields;
        if (obstacle instanceof Obstacle.Crowding crowding) {
            fields = JsonText.object(
                    "type", "crowding", "goods", problem.goodNames().of(crowding.goods()));
        } else if (obstacle instanceof Obstacle.Shortage shortage) {
            fields = JsonText.object(
                    "type",
                    "shortage",
                    "category",
                    problem.categories().get(shortage.category()).name(),
                    "agents",
                    problem.agentNames().of(shortage.agents()));
        } else {
            fields = JsonText.object(
                    "type", "contest", "good", problem.goodNames().get(((Obstacle.Contest) obstacle).good()));
        }
        fields.putAll(JsonText.object("needed", obstacle.needed(), "possible", obstacle.possible()));
        return fields;
    }

    public static Object interval(Interval interval) {
        return JsonText.object("lower", interval.lower(), "upper", interval.upper());
    }

    public static @Nullable Boolean truth(Verdict verdict) {
        return verdict == Verdict.UNKNOWN ? null : verdict == Verdict.YES;
    }

    public static Map<String, @Nullable Object> document(Verification verification) {
        return JsonText.object(
                "format",
                1,
                "command",
                "verify",
                "holds",
                verification.holds(),
                "proved",
                verification.proved(),
                "trusted",
                verification.trusted(),
                "refuted",
                verification.refuted());
    }

    private static Map<String, @Nullable Object> withoutNulls(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> fields = JsonText.object(namesAndValues);
        fields.values().removeIf(Objects::isNull);
        return fields;
    }
}
