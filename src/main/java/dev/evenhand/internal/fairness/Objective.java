package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Entitlements;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** An order on the agents' values: greater is better. */
public sealed interface Objective extends Comparator<long[]> {
    /** One answer for each kind of objective, so that a new kind fails to compile wherever it is not handled. */
    interface Cases<T> {
        T any();

        T nash(Entitlements entitlements);

        T improvement(Improvement objective);

        T sum();

        T leximin(Ranking ranking);

        T maximin(Ranking ranking);
    }

    <T> T match(Cases<T> cases);

    /** Whatever is better has at least as much. */
    Merit merit(long[] utilities);

    /** Goals that together hold just the allocations that meet the demands and have more merit. */
    Stream<Goal> above(Merit merit, Demands demands);

    /** Goals that together hold just the allocations that meet the demands and are better. */
    default Stream<Goal> better(long[] utilities, Demands demands) {
        return isEnough(utilities) ? Stream.empty() : above(merit(utilities), demands);
    }

    /** Equal for two agents whom it treats alike. */
    default Object keyOf(int agent) {
        return 0;
    }

    /** Whether the search may stop at these values with no more proof. */
    default boolean isEnough(long[] utilities) {
        return false;
    }

    @Override
    default int compare(long[] first, long[] second) {
        return merit(first).compareTo(merit(second));
    }

    /** Any allocation will do. */
    record Any() implements Objective {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.any();
        }

        @Override
        public Merit merit(long[] utilities) {
            return Merit.of(Fraction.of(0));
        }

        @Override
        public Stream<Goal> above(Merit merit, Demands demands) {
            return Stream.empty();
        }

        @Override
        public boolean isEnough(long[] utilities) {
            return true;
        }
    }

    record Nash(Entitlements entitlements) implements Objective {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.nash(entitlements);
        }

        @Override
        public Merit merit(long[] utilities) {
            return Merit.of(Welfare.of(utilities, entitlements));
        }

        @Override
        public int compare(long[] first, long[] second) {
            return Welfare.compare(first, second, entitlements);
        }

        /** More agents are positive; or as many, with a higher product. Products are whole numbers. */
        @Override
        public Stream<Goal> above(Merit merit, Demands demands) {
            long[] ones = Goal.ones(demands.floors().length);
            long[] weights = entitlements.weights();
            long zeros = entitlements.total() - merit.tier();
            Goal higher = Goal.of(demands)
                    .with(new Goal.Level(ones, weights, zeros))
                    .with(Goal.Total.PRODUCT, merit.figure().numerator().add(BigInteger.ONE));
            return zeros == 0
                    ? Stream.of(higher)
                    : Stream.of(Goal.of(demands).with(new Goal.Level(ones, weights, zeros - 1)), higher);
        }
    }

    /** Any Pareto improvement on the base, which must also be demanded as floors. */
    record Improvement(long[] base) implements Objective {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.improvement(this);
        }

        @Override
        public Merit merit(long[] utilities) {
            return Merit.of(Fraction.of(isEnough(utilities) ? 1 : 0));
        }

        /** Not everyone stays below a gain. */
        @Override
        public Stream<Goal> above(Merit merit, Demands demands) {
            long[] gains = Arrays.stream(base).map(value -> value + 1).toArray();
            return merit.figure().signum() > 0
                    ? Stream.empty()
                    : Stream.of(Goal.of(demands).with(new Goal.Level(gains, Goal.ones(base.length), base.length - 1)));
        }

        @Override
        public Object keyOf(int agent) {
            return base[agent];
        }

        @Override
        public boolean isEnough(long[] utilities) {
            return Welfare.dominates(utilities, base);
        }
    }

    record Sum() implements Objective {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.sum();
        }

        @Override
        public Merit merit(long[] utilities) {
            return Merit.of(Fraction.of(Arrays.stream(utilities).sum()));
        }

        @Override
        public Stream<Goal> above(Merit merit, Demands demands) {
            return Stream.of(Goal.of(demands)
                    .with(Goal.Total.SUM, BigInteger.valueOf(merit.figure().floor() + 1)));
        }
    }

    /** An objective that looks to the worst off in a ranking first. */
    sealed interface Ranked extends Objective {
        Ranking ranking();

        @Override
        default Merit merit(long[] utilities) {
            if (isEnough(utilities)) {
                return Merit.of(Fraction.of(0));
            }
            int worst = ranking().worst(utilities);
            return Merit.of(ranking().ratio(worst, utilities[worst]));
        }

        @Override
        default Stream<Goal> above(Merit merit, Demands demands) {
            return ranking().size() == 0
                    ? Stream.empty()
                    : Stream.of(Goal.of(demands).withFloors(ranking().above(merit.figure())));
        }

        @Override
        default Object keyOf(int agent) {
            return ranking().divisor(agent);
        }

        @Override
        default boolean isEnough(long[] utilities) {
            return ranking().size() == 0;
        }
    }

    /** The worst off, then the second worst off, and so on. */
    record Leximin(Ranking ranking) implements Ranked {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.leximin(ranking);
        }

        @Override
        public Stream<Goal> better(long[] utilities, Demands demands) {
            return ranking.stages(utilities, demands).map(Ranking.Stage::oneGains);
        }

        @Override
        public int compare(long[] first, long[] second) {
            int[] ones = ranking.worstFirst(first);
            int[] others = ranking.worstFirst(second);
            int order = 0;
            for (int place = 0; place < ones.length && order == 0; place++) {
                order = ranking.compare(first, ones[place], second, others[place]);
            }
            return order;
        }
    }

    /** The worst off alone. */
    record Maximin(Ranking ranking) implements Ranked {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.maximin(ranking);
        }
    }
}
