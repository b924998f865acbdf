package dev.evenhand.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What a rule is, for help and menus. Immutable, and not for implementing. */
public interface RuleInfo {
    /** {@return what it seeks, for people} */
    String description();

    /** {@return its name for people, such as "The worst off first"} */
    String title();

    /**
     * {@return what it seeks in an instance, in everyday words}
     *
     * @param instance any instance
     */
    String description(Instance instance);

    /**
     * {@return what it needs and the instance lacks, in everyday words that follow "needs"; empty if it applies}
     *
     * @param instance any instance
     */
    Optional<String> unmetNeed(Instance instance);

    /** {@return whether it can be given requirements} */
    boolean takesRequirements();

    /**
     * {@return the part of every maximin share that it promises, at least for goods and at most for chores, rounded to nine places on the safe side}
     *
     * @param agents how many there are
     */
    Optional<BigDecimal> promisedShare(int agents);

    /**
     * {@return why it does not apply to an instance; empty if it does}
     *
     * @param instance any instance
     */
    Optional<String> refusal(Instance instance);

    /**
     * {@return why the rule cannot take these requirements, if it cannot}
     *
     * @param requirements what the allocation is to satisfy
     */
    Optional<String> refusal(List<Requirement> requirements);
}
