package dev.evenhand.internal.proof;

import java.math.BigInteger;
import java.util.List;

/** A step takes up the next open case. A split opens two in its place, "yes" first. Any other step closes it. */
public sealed interface Step {
    /** One answer for each kind of step. */
    interface Cases<T> {
        T holds(Holds step);

        T reaches(Reaches step);

        T opens(Opens step);

        T prices(Prices step);

        T exhaust();
    }

    <T> T match(Cases<T> cases);

    /** Yes: the first agent holds so many copies of the first good. No: none of them holds as many of any. */
    record Holds(int[] agents, int[] goods, int copies) implements Step {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.holds(this);
        }
    }

    /** Yes: the agent has at least this value. No: they have less. */
    record Reaches(int agent, long value) implements Step {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.reaches(this);
        }
    }

    /** Yes: the quota counts at least its min. No: it counts none. */
    record Opens(int quota) implements Step {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.opens(this);
        }
    }

    /** A price for each good, a toll for each quota and a fine for each level, of which {@code 2^bits} make one point of the score. */
    record Prices(int bits, List<BigInteger> prices, List<BigInteger> tolls, List<BigInteger> fines) implements Step {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.prices(this);
        }
    }

    /** The checker tries every allocation of the case. */
    record Exhaust() implements Step {
        @Override
        public <T> T match(Cases<T> cases) {
            return cases.exhaust();
        }
    }
}
