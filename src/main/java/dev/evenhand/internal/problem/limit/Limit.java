package dev.evenhand.internal.problem.limit;

import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One kind of limit, for all agents of an instance. A method that is given an instance must have declared every {@link
 * Feature} of its limits.
 */
public sealed interface Limit permits Categories, Budgets, Independence, Supply, Forbidden, Required, Quotas {
    /** What a method must be able to handle. Empty if this limits nothing. */
    Set<Feature> features();

    /** Reports each breach by sorted bundles. It is the definition, and shares nothing with the {@link #tally}. */
    void check(int[][] bundles, Clock clock, Consumer<Breach> breaches);

    /** The running count for one agent's bundle, unless the bounds on single goods say all, or no one bundle can. */
    Optional<Tally> tally(int agent, Clock clock);

    /** Adds rows that hold wherever the limit does. With the bounds on single goods they are exact, but for some matroids. */
    void addRows(LinearModel model, Clock clock);

    /** Adds its fields to an instance's JSON. Fingerprints depend on them staying as they are. */
    void write(Map<String, @Nullable Object> document);

    /** Its parts in words, each of which can be lifted alone. */
    List<Restriction> restrictions();

    /** Whether it makes the instance personal. */
    boolean isPersonal();

    /** Equal for two agents whom it treats alike. */
    Object keyOf(int agent);

    /** Equal for two goods that it cannot tell apart, but for the bounds on single goods. */
    Object keyOfGood(int good);

    /** What all bundles obey in this agent's share of a personal instance. */
    Limit inShareOf(int agent, Limits all);
}
