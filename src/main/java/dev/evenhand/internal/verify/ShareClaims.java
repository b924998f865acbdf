package dev.evenhand.internal.verify;

import dev.evenhand.internal.check.Limits;
import dev.evenhand.internal.check.ShareBound;
import dev.evenhand.internal.check.ShareEvidence;
import dev.evenhand.internal.io.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks each share's partition, and its upper bound where a count gives it. */
final class ShareClaims {
    private static final long MOST_CROSS_CHECKED_VALUES = 20_000_000;

    private ShareClaims() {}

    /** The shares as claimed, or none if they are missing or false. */
    static List<ShareEvidence> check(Problem problem, Json claimed, List<Allocation> feasible, Ledger ledger) {
        if (!claimed.isPresent()) {
            return List.of();
        }
        claimed.fields(Function.identity())
                .keySet()
                .forEach(agent -> problem.agentNames().indexOf(agent, "shares"));
        List<ShareEvidence> shares = new ArrayList<>();
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            checkOne(problem, agent, claimed.get(problem.agentNames().get(agent)), ledger)
                    .ifPresent(shares::add);
        }
        if (shares.size() < problem.agentCount() || !standsUp(problem, shares, feasible, ledger)) {
            return List.of();
        }
        ledger.prove("Each share's partition is feasible, and its worst bundle is worth the lower bound.");
        for (boolean counted : new boolean[] {true, false}) {
            List<String> agents = problem.agentNames()
                    .of(IntStream.range(0, shares.size())
                            .filter(agent -> shares.get(agent).counted() == counted)
                            .toArray());
            if (!agents.isEmpty()) {
                Consumer<String> enter = counted ? ledger::prove : ledger::trust;
                enter.accept("The upper bound on the share of " + Words.list(agents)
                        + (counted ? " follows by counting." : " holds."));
            }
        }
        return shares;
    }

    private static Optional<ShareEvidence> checkOne(Problem problem, int agent, Json share, Ledger ledger) {
        String whose = "The share of " + problem.agentNames().get(agent);
        Problem doubles = problem.shareProblem(agent);
        Allocation partition = new Allocation(share.get("partition")
                .list(bundle -> bundle.names().stream()
                        .mapToInt(good -> problem.goodNames().indexOf(good, bundle.place()))
                        .toArray())
                .toArray(int[][]::new));
        if (!ledger.need(Limits.areMet(doubles, partition), whose + " has a partition that is not feasible.")) {
            return Optional.empty();
        }
        long lower = partition.worst(problem, agent);
        BigDecimal claimedUpper =
                share.get("upper").number().scaleByPowerOfTen(problem.values().scale());
        long upper = claimedUpper
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .max(BigDecimal.valueOf(-1))
                .setScale(0, RoundingMode.FLOOR)
                .longValueExact();
        boolean counted = upper >= ShareBound.of(doubles);
        boolean sound = ledger.need(
                        share.get("lower").number().compareTo(problem.decimal(lower)) == 0,
                        whose + " has the lower bound " + share.get("lower").number()
                                + ", but the worst bundle of its partition is worth " + problem.decimal(lower) + ".")
                && ledger.need(upper >= lower, whose + " has an upper bound below what its partition attains.")
                && ledger.need(
                        counted || !"count".equals(share.get("upperBy").value()),
                        whose + " has an upper bound that counting does not give.");
        return sound ? Optional.of(new ShareEvidence(lower, upper, partition, counted)) : Optional.empty();
    }

    /** Any feasible allocation in the result is a partition for everyone, unless limits are personal. */
    private static boolean standsUp(
            Problem problem, List<ShareEvidence> shares, List<Allocation> feasible, Ledger ledger) {
        long most = MOST_CROSS_CHECKED_VALUES / problem.agentCount() / Math.max(1, problem.goodCount());
        List<Allocation> splits = problem.isPersonal()
                ? List.of()
                : Stream.concat(feasible.stream(), shares.stream().map(ShareEvidence::partition))
                        .limit(1 + most)
                        .toList();
        return IntStream.range(0, shares.size())
                .allMatch(agent -> ledger.need(
                        splits.stream()
                                .allMatch(split -> split.worst(problem, agent)
                                        <= shares.get(agent).upper()),
                        "The share of " + problem.agentNames().get(agent)
                                + " has an upper bound that another split in this result beats."));
    }
}
