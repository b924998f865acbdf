package dev.evenhand.model;

import java.util.List;
import java.util.Optional;

/**
 * A count that shows that no allocation is feasible: more places are needed than are possible.
 *
 * @param type {@code crowding} if the bundles have too little room for the goods, {@code shortage} if the agents cannot
 *     all reach the category's min, {@code rationing} if that is for the quotas on these goods, or {@code contest} if more agents must hold the good than can
 * @param goods the goods that are crowded, rationed or contested
 * @param agents the agents who are short
 * @param category the category that they are short of
 * @param needed how many copies must be placed
 * @param possible how many can be
 */
public record Obstacle(
        String type, List<String> goods, List<String> agents, Optional<String> category, long needed, long possible) {}
