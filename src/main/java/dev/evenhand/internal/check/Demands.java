package dev.evenhand.internal.check;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an allocation must satisfy beyond the limits.
 *
 * @param floors each agent's least value
 */
public record Demands(@Nullable Notion notion, long[] floors) {
    public static Demands none(Problem problem) {
        return new Demands(null, new long[problem.agentCount()]);
    }

    public static Demands of(Problem problem, Notion notion) {
        return new Demands(notion, new long[problem.agentCount()]);
    }

    /** Turns the user's requirements into numbers. The shares are looked at only if a requirement is about them. */
    public static Demands of(Problem problem, List<Requirement> requirements, List<ShareEvidence> shares) {
        Notion strictest = null;
        for (Notion notion : Notion.values()) {
            if (requirements.stream()
                    .anyMatch(requirement -> requirement.toString().equals(notion.field()))) {
                strictest = notion;
            }
        }
        int n = problem.agentCount();
        long[] floors = new long[n];
        for (int agent = 0; agent < n; agent++) {
            for (Requirement requirement : requirements) {
                if (requirement.equals(Requirement.PROP)) {
                    floors[agent] = Math.max(floors[agent], (problem.total(agent) + n - 1) / n);
                } else if (requirement.shareRatio().isPresent()) {
                    BigDecimal part = requirement
                            .shareRatio()
                            .get()
                            .multiply(BigDecimal.valueOf(shares.get(agent).upper()));
                    long floor = part.min(BigDecimal.valueOf(problem.total(agent) + 1))
                            .setScale(0, RoundingMode.CEILING)
                            .longValueExact();
                    floors[agent] = Math.max(floors[agent], floor);
                }
            }
        }
        return new Demands(strictest, floors);
    }

    public boolean areEmpty() {
        return notion == null && Arrays.stream(floors).allMatch(floor -> floor == 0);
    }

    public boolean floorsAreMet(long[] utilities) {
        return IntStream.range(0, floors.length).allMatch(agent -> utilities[agent] >= floors[agent]);
    }

    /** Whether an allocation with this judgement is feasible and as demanded. */
    public Verdict areMetBy(Judgement judgement) {
        if (!judgement.isFeasible() || !floorsAreMet(judgement.utilities())) {
            return Verdict.NO;
        }
        return notion == null ? Verdict.YES : judgement.verdict(notion);
    }
}
