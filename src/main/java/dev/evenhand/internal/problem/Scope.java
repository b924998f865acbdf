package dev.evenhand.internal.problem;

import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.problem.limit.Limit;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a method can handle. It names what it admits, so a new {@link Feature} reaches no method until that says so.
 *
 * @param shape what the limits must come to, once those that never bind are set aside
 * @param needed features without which it does not apply
 */
public record Scope(Set<Feature> features, Shape shape, Set<Feature> needed) {
    /** How upper limits lie to each other. */
    public enum Shape {
        /** There are none. */
        FREE,
        /** Disjoint categories with one max for everyone: the setting of Biswas and Barman. */
        BLOCKS,
        /** The bundles that obey each agent's upper limits form a matroid. */
        MATROID,
        ANY
    }

    /** Goods, and equal entitlements. */
    public static final Scope DISJOINT_CATEGORIES = of(Shape.BLOCKS, Feature.CATEGORIES);

    /** For a method that knows the limits only through {@link Limit}. */
    public static final Scope EVERYTHING = of(Shape.ANY, Feature.values());

    public static Scope of(Shape shape, Feature... features) {
        return new Scope(Set.of(features), shape, Set.of());
    }

    public Scope with(Feature... more) {
        return new Scope(
                Stream.concat(features.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet()),
                shape,
                needed);
    }

    public Scope without(Feature... fewer) {
        return new Scope(
                features.stream()
                        .filter(feature -> !List.of(fewer).contains(feature))
                        .collect(Collectors.toUnmodifiableSet()),
                shape,
                needed);
    }

    public Scope onlyWith(Feature feature) {
        return new Scope(with(feature).features, shape, Set.of(feature));
    }

    public boolean admits(Problem problem) {
        return features.containsAll(problem.features())
                && problem.features().containsAll(needed)
                && switch (shape) {
                    case FREE -> problem.structure().isFree();
                    case BLOCKS -> problem.structure().blocks().isPresent();
                    case MATROID -> problem.structure().isMatroid();
                    case ANY -> true;
                };
    }

    /** Returns the problem. A method's answer on more than it admits could be wrong, so that is an internal error. */
    public Problem require(Problem problem) {
        if (!admits(problem)) {
            throw new IllegalStateException("A method was given limits that it cannot handle.");
        }
        return problem;
    }
}
