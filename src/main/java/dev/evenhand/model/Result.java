package dev.evenhand.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The answer to one question on one instance. Immutable, and not for implementing. */
public interface Result {
    /** {@return how far the question was answered} */
    Status status();

    /** {@return why there is no answer, or what to know about the one given} */
    Optional<String> message();

    /** {@return each agent's goods, once per copy; empty if there is no allocation} */
    Map<String, List<String>> allocation();

    /** {@return each agent's value for their own bundle; empty if there is no allocation} */
    Map<String, BigDecimal> values();

    /** {@return each agent's maximin share; empty unless shares or a certificate were asked for} */
    Map<String, Share> shares();

    /** {@return what was proved of the allocation, if there is one} */
    Optional<Certificate> certificate();

    /** {@return the wall time taken} */
    Duration time();

    /** {@return the whole result with its evidence, in the format that {@code verify} reads} */
    String toJson();

    /** {@return a table and plain sentences, for people: the wording may change} */
    String toText();
}
