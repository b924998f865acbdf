package dev.evenhand.model;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The answer to one question on one instance. Immutable, and not for implementing. Two are equal if they
 * differ in their times alone. */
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

    /**
     * {@return an agent's share as a fraction, such as {@code 15/14}, if it is proved} Under unequal entitlements no
     * decimal may hold it, and the ends of its {@link Share} then differ by rounding.
     *
     * @param agent the agent's name
     */
    Optional<String> exactShare(String agent);

    /** {@return what was proved of the allocation, if there is one} */
    Optional<Certificate> certificate();

    /**
     * {@return for a rule that optimises, bounds on the best sum, worst value, MMS ratio or geometric mean} One is what the
     * allocation reaches, and the other what none can pass.
     */
    Optional<Interval> objective();

    /** {@return in words, the claims of which a proof was asked for and not found in time} */
    List<String> unproved();

    /** {@return the wall time taken} */
    Duration time();

    /** {@return the whole result with its evidence, in the format that {@code verify} reads} */
    String toJson();

    /** {@return a table and plain sentences, for people: the wording may change} */
    String toText();

    /** {@return the rule that was asked for, if any} */
    Optional<Rule> rule();

    /** {@return the copies that nobody holds, by good; empty if there is no allocation} */
    Map<String, Integer> unallocated();

    /** {@return the count that rules out every allocation, if there is one} */
    Optional<Obstacle> obstacle();

    /** {@return limits or requirements, in words, that a search found cannot all hold} */
    List<String> conflict();

    /** {@return for a comparison, each rule's result} */
    List<Result> rows();

    /** {@return the report as one HTML element, for a page of your own} */
    String toHtml();

    /**
     * Writes the result, and leaves the stream open.
     *
     * @param format the form to write
     * @param out where to
     * @throws IOException if the stream fails
     */
    void write(OutputFormat format, OutputStream out) throws IOException;
}
