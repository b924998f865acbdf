package dev.evenhand.internal.result;

import dev.evenhand.internal.problem.Bottleneck;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Obstacle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A count that rules out every allocation if more is needed than is possible.
 *
 * @param explanation the count in the user's terms, with a mend
 */
public record Deficit(Bottleneck bottleneck, long needed, long possible, String explanation) {
    public boolean holds() {
        return needed > possible;
    }

    public Obstacle named(Problem problem) {
        return bottleneck.match(new Bottleneck.Cases<>() {
            @Override
            public Obstacle crowding(int[] goods) {
                return new Obstacle(
                        "crowding", problem.goodNames().of(goods), List.of(), Optional.empty(), needed, possible);
            }

            @Override
            public Obstacle shortage(int category, int[] agents) {
                return new Obstacle(
                        "shortage",
                        List.of(),
                        problem.agentNames().of(agents),
                        Optional.of(problem.categories().get(category).name()),
                        needed,
                        possible);
            }

            @Override
            public Obstacle rationing(int category, int[] agents, int[] quotas) {
                return new Obstacle(
                        "rationing",
                        problem.goodNames()
                                .of(Arrays.stream(quotas)
                                        .flatMap(quota -> Arrays.stream(
                                                problem.quotas().get(quota).goods()))
                                        .toArray()),
                        problem.agentNames().of(agents),
                        Optional.of(problem.categories().get(category).name()),
                        needed,
                        possible);
            }

            @Override
            public Obstacle contest(int good) {
                return new Obstacle(
                        "contest",
                        List.of(problem.goodNames().get(good)),
                        List.of(),
                        Optional.empty(),
                        needed,
                        possible);
            }
        });
    }
}
