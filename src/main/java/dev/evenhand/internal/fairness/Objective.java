package dev.evenhand.internal.fairness;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;

/** An order on the agents' values: greater is better. */
public sealed interface Objective extends Comparator<long[]> {

    /** One answer for each kind of objective, so that a new kind fails to compile wherever it is not handled. */
    interface Cases<T> {
        T any();

        T nash();

        T improvement(Improvement objective);

        T sum();

        T leximin();

        T maximin(Maximin objective);
    }

    <T> T match(Cases<T> cases);

    /** Equal for two agents whom it treats alike. */
    default long keyOf(int agent) {
        return 0;
    }

    /** Whether the search may stop at these values with no more proof. */
    default boolean isEnough(long[] utilities) {
        return false;
    }

    /** Any allocation will do. */
    record Any() implements Objective {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.any();
        }

        @Override
        @SuppressWarnings("UnusedVariable") // All values tie, so there is nothing to read.
        public int compare(long[] first, long[] second) {
            return 0;
        }

        @Override
        public boolean isEnough(long[] utilities) {
            return true;
        }
    }

    record Nash() implements Objective {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.nash();
        }

        @Override
        public int compare(long[] first, long[] second) {
            return Welfare.of(first).compareTo(Welfare.of(second));
        }
    }

    /** Any Pareto improvement on the base, which must also be demanded as floors. */
    record Improvement(long[] base) implements Objective {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.improvement(this);
        }

        @Override
        public long keyOf(int agent) {
            return base[agent];
        }

        @Override
        public int compare(long[] first, long[] second) {
            return Boolean.compare(isEnough(first), isEnough(second));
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
        public int compare(long[] first, long[] second) {
            return Long.compare(
                    Arrays.stream(first).sum(), Arrays.stream(second).sum());
        }
    }

    record Leximin() implements Objective {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.leximin();
        }

        @Override
        public int compare(long[] first, long[] second) {
            return Arrays.compare(
                    Arrays.stream(first).sorted().toArray(),
                    Arrays.stream(second).sorted().toArray());
        }
    }

    /** The least value over weight, among agents with a positive weight. */
    record Maximin(long[] weights) implements Objective {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.maximin(this);
        }

        @Override
        public long keyOf(int agent) {
            return weights[agent];
        }

        /** The agent with the least ratio, or -1 if no weight is positive. */
        public int worst(long[] utilities) {
            int worst = -1;
            for (int agent = 0; agent < weights.length; agent++) {
                if (weights[agent] > 0 && (worst < 0 || compare(utilities, agent, utilities, worst) < 0)) {
                    worst = agent;
                }
            }
            return worst;
        }

        @Override
        public int compare(long[] first, long[] second) {
            return isEnough(first) ? 0 : compare(first, worst(first), second, worst(second));
        }

        private int compare(long[] first, int one, long[] second, int other) {
            return BigInteger.valueOf(first[one])
                    .multiply(BigInteger.valueOf(weights[other]))
                    .compareTo(BigInteger.valueOf(second[other]).multiply(BigInteger.valueOf(weights[one])));
        }

        @Override
        public boolean isEnough(long[] utilities) {
            return Arrays.stream(weights).allMatch(weight -> weight == 0);
        }
    }
}
