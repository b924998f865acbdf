package dev.evenhand.internal.format.json;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.KnownOptima;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the shares and the Nash optimum back from a certified result. What was reached is worked out again, and the bounds are believed. */
public final class OptimaReader {
    private OptimaReader() {}

    public static KnownOptima read(Problem problem, Json result) {
        result.checkFormat();
        if (!result.get("instance").text().equals(InstanceWriter.fingerprint(problem))) {
            throw result.get("instance").error("the result is for another instance. Give one for this instance.");
        }
        List<ShareEvidence> shares = IntStream.range(0, problem.agentCount())
                .mapToObj(agent -> share(
                        problem,
                        agent,
                        result.get("shares").get(problem.agentNames().get(agent))))
                .toList();
        return new KnownOptima(
                shares,
                problem.hasChores()
                        ? Optional.empty()
                        : Optional.of(nash(problem, result.get("certificate").get("nashOptimum"))));
    }

    private static ShareEvidence share(Problem problem, int agent, Json share) {
        List<List<String>> bundles = share.get("partition").list(Json::names);
        if (bundles.size() != problem.agentCount()) {
            throw share.get("partition").expected("a bundle for each agent");
        }
        Allocation split = Allocation.named(problem, problem.agentNames().map(bundles::get), share.place());
        String far = problem.hasChores() ? "lower" : "upper";
        Fraction bound = Fraction.of(share.get(far).figure()).over(Fraction.of(problem.decimal(1)));
        return new ShareEvidence(
                MaximinShare.secured(problem, agent, split),
                MaximinShare.attainableUpTo(problem, agent, bound),
                split,
                share.get(far + "By").text().equals("count"));
    }

    private static NashEvidence nash(Problem problem, Json optimum) {
        Allocation best = InstanceReader.allocation(problem, optimum);
        int count = optimum.get("upper").get("positive").count();
        BigInteger product = new BigDecimal(optimum.get("upper").get("product").text())
                .scaleByPowerOfTen(count * problem.values().scale())
                .toBigIntegerExact();
        return new NashEvidence(
                best, Welfare.of(best.utilities(problem), problem.entitlements()), new Welfare(count, product));
    }
}
