package dev.evenhand.internal.problem;

import dev.evenhand.internal.problem.limit.Feature;
import java.util.Set;

/**
 * What a method can handle. It names what it admits, so a new {@link Feature} reaches no method until that says so.
 *
 * @param shape what the limits must come to, once those that never bind are set aside
 */
public record Scope(Set<Feature> features, Shape shape) {
    /** How upper limits lie to each other. */
    public enum Shape {
        /** Disjoint categories with one max for everyone: the setting of Biswas and Barman. */
        BLOCKS,
        /** The bundles that obey each agent's upper limits form a matroid. */
        MATROID,
        ANY
    }

    public static final Scope DISJOINT_CATEGORIES = of(Shape.BLOCKS, Feature.CATEGORIES);

    /** For a method that knows the limits only through {@link Limit}. */
    public static final Scope EVERYTHING = new Scope(Set.of(Feature.values()), Shape.ANY);

    public static Scope of(Shape shape, Feature... features) {
        return new Scope(Set.of(features), shape);
    }

    public boolean admits(Problem problem) {
        return features.containsAll(problem.features())
                && switch (shape) {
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
