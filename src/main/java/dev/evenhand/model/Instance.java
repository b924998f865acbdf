package dev.evenhand.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Agents, goods, values and limits. Immutable, so threads may share it.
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
}
