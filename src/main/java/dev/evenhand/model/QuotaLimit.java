package dev.evenhand.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How many copies of some goods some agents hold together.
 *
 * @param name the quota's name
 * @param agents whom it covers; empty for everyone
 * @param goods what it counts; empty for everything
 * @param min the least that they hold
 * @param max the most, if there is one
 * @param orNone whether they may also hold none at all
 */
public record QuotaLimit(
        String name,
        Optional<List<String>> agents,
        Optional<List<String>> goods,
        int min,
        OptionalInt max,
        boolean orNone) {
    /**
     * {@return a quota on all agents and all goods, which limits nothing yet}
     *
     * @param name the quota's name
     */
    public static QuotaLimit named(String name) {
        return new QuotaLimit(name, Optional.empty(), Optional.empty(), 0, OptionalInt.empty(), false);
    }

    /**
     * {@return a copy that covers only these agents}
     *
     * @param names their names
     */
    public QuotaLimit among(List<String> names) {
        return new QuotaLimit(name, Optional.of(List.copyOf(names)), goods, min, max, orNone);
    }

    /**
     * {@return a copy that counts only these goods}
     *
     * @param names their names
     */
    public QuotaLimit of(List<String> names) {
        return new QuotaLimit(name, agents, Optional.of(List.copyOf(names)), min, max, orNone);
    }

    /**
     * {@return a copy with a min}
     *
     * @param count how many copies
     */
    public QuotaLimit atLeast(int count) {
        return new QuotaLimit(name, agents, goods, count, max, false);
    }

    /**
     * {@return a copy with a min that does not apply if they hold none}
     *
     * @param count how many copies
     */
    public QuotaLimit atLeastOrNone(int count) {
        return new QuotaLimit(name, agents, goods, count, max, true);
    }

    /**
     * {@return a copy with a max}
     *
     * @param count how many copies
     */
    public QuotaLimit atMost(int count) {
        return new QuotaLimit(name, agents, goods, min, OptionalInt.of(count), orNone);
    }
}
