package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Verdict;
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
        return new Demands(null, noFloors(problem));
    }

    public static Demands of(Problem problem, Notion notion) {
        return new Demands(notion, noFloors(problem));
    }

    private static long noFloor(Problem problem) {
        return problem.hasChores() ? Goal.NO_FLOOR : 0;
    }

    private static long[] noFloors(Problem problem) {
        long[] floors = new long[problem.agentCount()];
        Arrays.fill(floors, noFloor(problem));
        return floors;
    }

    /** Turns requirements into numbers. Shares that are not exact count with their upper bounds. */
    public static Demands of(Problem problem, List<Requirement> requirements, List<ShareEvidence> shares) {
        long[] floors = noFloors(problem);
        for (Requirement requirement : requirements) {
            Arrays.setAll(floors, agent -> Math.max(floors[agent], floor(problem, requirement, agent, shares)));
        }
        return new Demands(
                Arrays.stream(Notion.values())
                        .filter(notion -> requirements.contains(notion.requirement()))
                        .reduce((weaker, stricter) -> stricter)
                        .orElse(null),
                floors);
    }

    private static long floor(Problem problem, Requirement requirement, int agent, List<ShareEvidence> shares) {
        if (requirement.equals(Requirement.PROP)) {
            return MaximinShare.proportionalPart(problem, agent).ceiling();
        }
        return requirement
                .shareRatio()
                .map(part -> Math.min(
                        problem.highest(agent) + 1,
                        Fraction.of(part).times(shares.get(agent).upper()).ceiling()))
                .orElse(noFloor(problem));
    }

    public static boolean needShares(List<Requirement> requirements) {
        return requirements.stream()
                .anyMatch(requirement -> requirement.shareRatio().isPresent());
    }

    public boolean areEmpty(Problem problem) {
        return notion == null && !hasFloors(problem);
    }

    public boolean hasFloors(Problem problem) {
        return Arrays.stream(floors).anyMatch(floor -> floor > noFloor(problem));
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
