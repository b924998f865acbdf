package dev.evenhand.internal.search.price;

import dev.evenhand.internal.proof.Step;
import java.util.stream.IntStream;

/** A question that divides a branch in two. The tree tries "yes" first. */
sealed interface Split {
    void decide(Branch branch, boolean yes);

    Step asStep();

    /**
     * Does the last of the agents hold so many copies of the first of the goods? If they are interchangeable, then so
     * are all the ways in which one of them could, and "no" says that none does. One of the lists has one member.
     */
    record Holds(int[] agents, int[] goods, int count, double fraction) implements Split {
        @Override
        public void decide(Branch branch, boolean yes) {
            if (yes) {
                branch.hold(agents[agents.length - 1], goods[0], count);
                return;
            }
            for (int agent : agents) {
                for (int good : goods) {
                    branch.bar(agent, good, count - 1);
                }
            }
        }

        @Override
        public Step asStep() {
            int[] lastFirst = IntStream.range(0, agents.length)
                    .map(k -> agents[agents.length - 1 - k])
                    .toArray();
            return new Step.Holds(lastFirst, goods, count);
        }
    }

    /** Does the agent have at least this value? */
    record Reaches(int agent, long value) implements Split {
        @Override
        public void decide(Branch branch, boolean yes) {
            branch.narrow(agent, yes ? value : Long.MIN_VALUE, yes ? Long.MAX_VALUE : value - 1);
        }

        @Override
        public Step asStep() {
            return new Step.Reaches(agent, value);
        }
    }

    /** Does the quota count at least its min, or none? */
    record Opens(int quota, double fraction) implements Split {
        @Override
        public void decide(Branch branch, boolean yes) {
            if (yes) {
                branch.open(quota);
            } else {
                branch.close(quota);
            }
        }

        @Override
        public Step asStep() {
            return new Step.Opens(quota);
        }
    }
}
