package dev.evenhand.model;

import java.util.List;
import java.util.Map;

/**
 * How many goods of a category a bundle holds. An agent who is not named has no such limit.
 *
 * @param name the category's name
 * @param goods its goods
 * @param min by agent, the least of them that the bundle holds
 * @param max by agent, the most
 */
public record CategoryLimit(String name, List<String> goods, Map<String, Integer> min, Map<String, Integer> max) {}
