package dev.evenhand.internal.format.table;

import java.util.List;

/**
 * What the table of values holds.
 *
 * @param complete whether it has a place for every agent and good, so that no list can add one
 * @param context its titles, notes and headings
 * @param mayMeanOrder whether the heading of its numbers is one that people also put above ranks
 */
record Preferences(
        Answers answers,
        boolean complete,
        Facts aboutAgents,
        Facts aboutGoods,
        List<String> context,
        boolean mayMeanOrder) {}
