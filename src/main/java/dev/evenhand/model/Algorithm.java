package dev.evenhand.model;

import java.util.List;
import java.util.Map;

/** Your own way to divide. Several threads may call it at once, unless the options give one thread. */
@FunctionalInterface
public interface Algorithm {
    /**
     * {@return each agent's goods, once per copy; an agent who is not named has nothing}
     *
     * @param instance what to divide
     */
    Map<String, List<String>> allocate(Instance instance);
}
