package dev.evenhand.internal.proof;

import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Restriction;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The instance that a proof is about. */
public sealed interface Subject {
    Subject WHOLE = new Whole();

    Problem within(Problem instance);

    /** The instance as it is. */
    record Whole() implements Subject {
        @Override
        public Problem within(Problem instance) {
            return instance;
        }
    }

    /** The one whose allocations are an agent's splits. */
    record Share(int agent) implements Subject {
        @Override
        public Problem within(Problem instance) {
            return MaximinShare.problem(instance, agent);
        }
    }

    /** The instance with only some of its restrictions, which go by their places in its list. */
    record Keeping(List<Integer> kept) implements Subject {
        /** Those that a conflict names. */
        public static Keeping named(Problem instance, Collection<String> conflict) {
            Set<String> named = Set.copyOf(conflict);
            List<Restriction> all = instance.limits().restrictions();
            return new Keeping(IntStream.range(0, all.size())
                    .filter(place -> named.contains(all.get(place).text()))
                    .boxed()
                    .toList());
        }

        @Override
        public Problem within(Problem instance) {
            Set<Integer> places = Set.copyOf(kept);
            List<Restriction> all = instance.limits().restrictions();
            return instance.with(instance.limits()
                    .without(IntStream.range(0, all.size())
                            .filter(place -> !places.contains(place))
                            .mapToObj(all::get)
                            .toList()));
        }
    }
}
