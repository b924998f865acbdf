package dev.evenhand.model;

import dev.evenhand.InstanceBuilder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Agents, goods, values and limits. Immutable, so threads may share it. Two are equal if all of these and their
 * names are.
 *
 * <p>Get one from {@code Evenhand.builder()}, {@code Evenhand.read} or {@code Evenhand.parse}. Do not implement this
 * interface: it may gain methods, and the engine accepts only its own instances.
 */
public interface Instance {
    /** {@return the instance's name, or an empty string} */
    String name();

    /** {@return the agents' names, in order} */
    List<String> agents();

    /** {@return the goods' names, in order} */
    List<String> goods();

    /**
     * {@return what one copy of a good is worth to an agent}
     *
     * @param agent the agent's name
     * @param good the good's name
     */
    BigDecimal value(String agent, String good);

    /** {@return the step to which values were rounded, if they were too fine to keep exactly} */
    Optional<BigDecimal> roundedTo();

    /** {@return how the tables that it came from were read, in sentences; none if it came from no table} */
    List<String> reading();

    /**
     * {@return the same instance, with these sentences above its text and HTML results}
     *
     * @param sentences how it was read, such as the {@link #reading} of an instance that was since saved as JSON
     */
    Instance withReading(List<String> sentences);

    /** {@return the limits on categories} */
    List<CategoryLimit> categories();

    /** {@return the limits on a bundle's total size} */
    List<BudgetLimit> budgets();

    /** {@return the limits on agents together} */
    List<QuotaLimit> quotas();

    /**
     * {@return an agent's entitlement, among the smallest whole numbers in the proportions given}
     *
     * @param agent the agent's name
     */
    long entitlement(String agent);

    /** {@return whether the values are costs} */
    boolean chores();

    /**
     * {@return how many copies of a good there are}
     *
     * @param good the good's name
     */
    int copies(String good);

    /**
     * {@return how many copies of a good one agent may hold}
     *
     * @param good the good's name
     */
    int copiesPerAgent(String good);

    /** {@return by agent, the goods that they never get; agents with none are left out} */
    Map<String, List<String>> forbidden();

    /** {@return by agent, the goods that they always get; agents with none are left out} */
    Map<String, List<String>> required();

    /** {@return whether goods may stay unallocated} */
    boolean leftovers();

    /** {@return the independence test of the matroid, if there is one} */
    Optional<Matroid> matroid();

    /** {@return a builder that holds all of this instance, to make one that differs} */
    InstanceBuilder toBuilder();
}
