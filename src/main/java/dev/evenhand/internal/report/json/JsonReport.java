package dev.evenhand.internal.report.json;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Rivalry;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.fairness.Worth;
import dev.evenhand.internal.format.json.InstanceWriter;
import dev.evenhand.internal.format.json.ProofWriter;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Bottleneck;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Answer;
import dev.evenhand.internal.result.Attainment;
import dev.evenhand.internal.result.Deficit;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.result.Proofs;
import dev.evenhand.internal.result.Scrutiny;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Verdict;
import dev.evenhand.model.Verification;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An outcome in the result format. docs/formats.md describes the fields. */
public final class JsonReport {
    private final Outcome outcome;
    private final Problem problem;

    private final @Nullable Proofs proofs;

    private JsonReport(Outcome outcome, @Nullable Proofs proofs) {
        this.proofs = proofs;
        this.outcome = outcome;
        problem = outcome.problem();
    }

    public static Map<String, @Nullable Object> document(Outcome outcome) {
        Map<String, @Nullable Object> document = JsonText.withoutNulls(
                "format",
                1,
                "name",
                outcome.problem().name().isEmpty() ? null : outcome.problem().name(),
                "command",
                outcome.question().word(),
                "instance",
                InstanceWriter.fingerprint(outcome.problem()),
                "roundedTo",
                outcome.problem().roundedTo().orElse(null),
                "chores",
                outcome.problem().hasChores() ? true : null);
        Proofs proofs = outcome.proofs();
        document.putAll(new JsonReport(outcome, proofs).answer(true));
        if (proofs != null) {
            document.putAll(JsonText.withoutNulls(
                    "unproved",
                    proofs.unproved().isEmpty() ? null : proofs.unproved(),
                    "proofs",
                    proofs(outcome.problem(), proofs)));
        }
        return document;
    }

    private static List<Object> proofs(Problem problem, Proofs proofs) {
        return Stream.concat(
                        proofs.list().stream().map(proof -> ProofWriter.document(problem, proof)),
                        proofs.feasible().stream()
                                .map(allocation -> JsonText.object("allocation", allocation.byName(problem))))
                .toList();
    }

    private Map<String, @Nullable Object> answer(boolean withShares) {
        Judgement judgement = outcome.judgement();
        Allocation allocation = outcome.allocation();
        Deficit deficit = outcome.answer().deficit();
        Map<String, @Nullable Object> fields = JsonText.withoutNulls(
                "status",
                outcome.status(),
                "message",
                outcome.message(),
                "rule",
                outcome.rule(),
                "require",
                outcome.requirements().isEmpty() ? null : outcome.requirements(),
                "method",
                outcome.judged().map(Answer.Judged::method).orElse(null),
                "allocation",
                allocation == null ? null : allocation.byName(problem),
                "unallocated",
                allocation == null || !problem.leftovers() ? null : allocation.unallocated(problem),
                "values",
                judgement == null ? null : values(judgement.utilities()));
        Attainment attainment = outcome.attainment();
        if (attainment != null) {
            fields.put(
                    "objective", attainment.interval().map(JsonReport::interval).orElse(null));
        }
        fields.putAll(JsonText.withoutNulls(
                "shares",
                outcome.shares().isEmpty() || !withShares ? null : JsonText.byName(problem.agentNames(), this::share),
                "certificate",
                judgement == null ? null : certificate(judgement),
                "obstacle",
                deficit == null ? null : obstacle(deficit),
                "conflict",
                outcome.answer().conflict().isEmpty() ? null : outcome.answer().conflict(),
                "results",
                outcome.rows().isEmpty()
                        ? null
                        : outcome.rows().stream()
                                .map(row -> new JsonReport(row, proofs).answer(false))
                                .toList(),
                "seconds",
                BigDecimal.valueOf(outcome.time().toNanos() / 1000, 6)));
        return fields;
    }

    private Object values(long[] utilities) {
        return JsonText.byName(problem.agentNames(), agent -> problem.decimal(utilities[agent]));
    }

    private Object share(int agent) {
        ShareEvidence share = outcome.shares().get(agent);
        Interval shown = share.shown(problem);
        return JsonText.withoutNulls(
                "lower",
                shown.lower(),
                "upper",
                shown.upper(),
                "exact",
                share.asFraction(problem).orElse(null),
                problem.hasChores() ? "lowerBy" : "upperBy",
                share.counted() ? "count" : proofs != null && proofs.shares().contains(agent) ? "proof" : "solver",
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
        Outcome.Optima optima = outcome.optima();
        NashEvidence nash = optima == null ? null : optima.nash();
        Allocation improvement = optima == null ? null : optima.paretoImprovement();
        if (optima != null) {
            fields.put("mmsRatio", outcome.mmsRatio().map(JsonReport::interval).orElse(null));
            outcome.nashRatio().ifPresent(ratio -> fields.put("nashRatio", interval(ratio)));
            fields.put("paretoOptimal", truth(outcome.paretoOptimal()));
        }
        Map<String, @Nullable Object> counterexamples = JsonText.object();
        judgement.counterexamples().forEach((notion, envy) -> counterexamples.put(notion.field(), envy(envy, notion)));
        fields.putAll(JsonText.withoutNulls(
                "broken",
                judgement.isFeasible()
                        ? null
                        : judgement.breaches().stream()
                                .map(breach -> JsonText.withoutNulls(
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
                                nash.best().byName(problem),
                                "lower",
                                welfare(nash.reached()),
                                "upper",
                                welfare(nash.bound()),
                                "upperBy",
                                proofs != null && proofs.coversNashBound() ? "proof" : "solver"),
                "paretoImprovement",
                improvement == null
                        ? null
                        : JsonText.object(
                                "allocation",
                                improvement.byName(problem),
                                "values",
                                values(improvement.utilities(problem)))));
        return fields;
    }

    private Object envy(Rivalry envy, Notion notion) {
        Worth.Figure reduced = envy.worth().under(notion);
        return JsonText.withoutNulls(
                "agent", problem.agentNames().get(envy.agent()),
                "envies", problem.agentNames().get(envy.other()),
                "worth", settled(envy.worth().whole()),
                "remove", reduced.removed() < 0 ? null : problem.goodNames().get(reduced.removed()),
                "worthAfter", reduced.removed() < 0 ? null : settled(reduced));
    }

    private @Nullable BigDecimal settled(Worth.Figure figure) {
        return figure.lower() == figure.upper() ? problem.decimal(figure.lower()) : null;
    }

    /** The product is text, as it is far too long for most readers' numbers. */
    private Object welfare(Welfare welfare) {
        return JsonText.object("positive", welfare.count(), "product", welfare.digits(problem));
    }

    private Object obstacle(Deficit obstacle) {
        Map<String, @Nullable Object> fields = obstacle.bottleneck().match(new Bottleneck.Cases<>() {
            @Override
            public Map<String, @Nullable Object> crowding(int[] goods) {
                return JsonText.object(
                        "type", "crowding", "goods", problem.goodNames().of(goods));
            }

            @Override
            public Map<String, @Nullable Object> shortage(int category, int[] agents) {
                return JsonText.object(
                        "type",
                        "shortage",
                        "category",
                        problem.categories().get(category).name(),
                        "agents",
                        problem.agentNames().of(agents));
            }

            @Override
            public Map<String, @Nullable Object> rationing(int category, int[] agents, int[] quotas) {
                Map<String, @Nullable Object> named = shortage(category, agents);
                named.putAll(JsonText.object(
                        "type",
                        "rationing",
                        "quotas",
                        Arrays.stream(quotas)
                                .mapToObj(quota -> problem.quotas().get(quota).name())
                                .toList()));
                return named;
            }

            @Override
            public Map<String, @Nullable Object> contest(int good) {
                return JsonText.object(
                        "type", "contest", "good", problem.goodNames().get(good));
            }
        });
        fields.putAll(JsonText.object("needed", obstacle.needed(), "possible", obstacle.possible()));
        return fields;
    }

    public static Object interval(Interval interval) {
        return JsonText.object("lower", interval.lower(), "upper", interval.upper());
    }

    public static @Nullable Boolean truth(Verdict verdict) {
        return verdict == Verdict.UNKNOWN ? null : verdict == Verdict.YES;
    }

    public static Map<String, @Nullable Object> document(Scrutiny scrutiny) {
        Verification verification = scrutiny.verification();
        return JsonText.object(
                "format",
                1,
                "command",
                "verify",
                "holds",
                verification.holds() && scrutiny.isComplete(),
                "complete",
                scrutiny.isComplete(),
                "proved",
                verification.proved(),
                "trusted",
                verification.trusted(),
                "refuted",
                verification.refuted());
    }
}
