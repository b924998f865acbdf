package dev.evenhand.internal.search.price;

import dev.evenhand.internal.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Agents, or goods, that are interchangeable in the present branch. What is ruled out for one is ruled out for all. */
final class Twins {
    private final Market market;
    private final Problem problem;
    private final int[] firstTwin;

    Twins(Market market) {
        this.market = market;
        problem = market.problem;
        firstTwin = market.incumbent.firstTwins();
    }

    int[] ofAgent(int agent) {
        Pricer own = market.pricers[agent];
        return IntStream.range(0, firstTwin.length)
                .filter(other -> firstTwin[other] == firstTwin[agent]
                        && Arrays.equals(market.pricers[other].least, own.least)
                        && Arrays.equals(market.pricers[other].most, own.most))
                .toArray();
    }

    int[] ofGood(int good) {
        return IntStream.range(0, problem.goodCount())
                .filter(other -> other == good || areAlike(good, other))
                .toArray();
    }

    private boolean areAlike(int first, int second) {
        for (int agent = 0; agent < firstTwin.length; agent++) {
            Pricer pricer = market.pricers[agent];
            if (problem.value(agent, first) != problem.value(agent, second)
                    || pricer.least[first] != pricer.least[second]
                    || pricer.most[first] != pricer.most[second]
                    || problem.cap(agent, first) != problem.cap(agent, second)
                    || problem.isRequired(agent, first) != problem.isRequired(agent, second)) {
                return false;
            }
        }
        return problem.copies(first) == problem.copies(second)
                && Arrays.equals(problem.categoriesOf(first), problem.categoriesOf(second))
                && !problem.isInMatroid(first)
                && !problem.isInMatroid(second);
    }
}
