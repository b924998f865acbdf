package dev.evenhand.internal.format.json;

import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.proof.Proof;
import dev.evenhand.internal.proof.Step;
import dev.evenhand.internal.proof.Subject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A proof as JSON. docs/proofs.md describes the fields. */
public final class ProofWriter implements Step.Cases<Object> {
    /** Many readers of JSON keep no more of a number, so a longer one is written as text. */
    private static final int SAFE_BITS = 53;

    private final Problem problem;

    private ProofWriter(Problem problem) {
        this.problem = problem;
    }

    public static Object document(Problem problem, Proof proof) {
        Subject subject = proof.claim().subject();
        ProofWriter writer = new ProofWriter(problem);
        return JsonText.withoutNulls(
                "shareOf",
                subject instanceof Subject.Share share ? problem.agentNames().get(share.agent()) : null,
                "keeping",
                subject instanceof Subject.Keeping keeping ? keeping.kept() : null,
                "goal",
                goal(proof.claim().goal()),
                "steps",
                JsonText.lazily(
                        proof.steps().size(), place -> proof.steps().get(place).match(writer)));
    }

    private static Object goal(Goal goal) {
        Notion notion = goal.demands().notion();
        Goal.Target target = goal.target();
        return JsonText.withoutNulls(
                "envy", notion == null ? null : notion.field(),
                "floors", byAgent(goal.floors()),
                "levels",
                        goal.levels().isEmpty()
                                ? null
                                : goal.levels().stream().map(ProofWriter::level).toList(),
                "sum", target.total() == Goal.Total.SUM ? whole(target.least()) : null,
                "product", target.total() == Goal.Total.PRODUCT ? whole(target.least()) : null);
    }

    private static Object level(Goal.Level level) {
        return JsonText.withoutNulls(
                "thresholds", byAgent(level.thresholds()),
                "weights",
                        Arrays.stream(level.weights()).allMatch(weight -> weight == 1)
                                ? null
                                : byAgent(level.weights()),
                "most", whole(BigInteger.valueOf(level.most())));
    }

    /** One number stands for all, and null for one that is below every value. */
    private static @Nullable Object byAgent(long[] numbers) {
        List<@Nullable Object> written = new ArrayList<>();
        Arrays.stream(numbers)
                .forEach(number -> written.add(number == Goal.NO_FLOOR ? null : whole(BigInteger.valueOf(number))));
        return Arrays.stream(numbers).allMatch(number -> number == numbers[0]) ? written.get(0) : written;
    }

    private static Object whole(BigInteger number) {
        return number.bitLength() <= SAFE_BITS ? number : number.toString();
    }

    private static @Nullable Object unlessZero(List<BigInteger> numbers) {
        return numbers.stream().allMatch(number -> number.signum() == 0)
                ? null
                : numbers.stream().map(ProofWriter::whole).toList();
    }

    @Override
    public Object holds(Step.Holds step) {
        return JsonText.withoutNulls(
                "step",
                "holds",
                "agents",
                problem.agentNames().of(step.agents()),
                "goods",
                problem.goodNames().of(step.goods()),
                "copies",
                step.copies() == 1 ? null : step.copies());
    }

    @Override
    public Object reaches(Step.Reaches step) {
        return JsonText.object(
                "step",
                "reaches",
                "agent",
                problem.agentNames().get(step.agent()),
                "value",
                whole(BigInteger.valueOf(step.value())));
    }

    @Override
    public Object prices(Step.Prices step) {
        return JsonText.withoutNulls(
                "step",
                "prices",
                "bits",
                step.bits() == 0 ? null : step.bits(),
                "prices",
                unlessZero(step.prices()),
                "tolls",
                unlessZero(step.tolls()),
                "fines",
                unlessZero(step.fines()));
    }

    @Override
    public Object opens(Step.Opens step) {
        return JsonText.object("step", "opens", "quota", step.quota());
    }

    @Override
    public Object exhaust() {
        return JsonText.object("step", "exhaust");
    }
}
