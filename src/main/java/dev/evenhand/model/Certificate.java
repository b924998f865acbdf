package dev.evenhand.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What was proved of an allocation, with the evidence. Not for implementing. */
public interface Certificate {
    /** {@return whether the allocation obeys every limit} */
    boolean feasible();

    /** {@return whether nobody prefers another bundle} */
    Verdict ef();

    /** {@return whether every envy ends when some one good is removed} */
    Verdict ef1();

    /** {@return whether every envy ends when any one valued good is removed} */
    Verdict efx();

    /** {@return the least ratio of value to share, or for chores the greatest; empty if not certified, or if no share is known to be positive} */
    Optional<Interval> mmsRatio();

    /** {@return the geometric mean of the values over the best possible one; empty if not certified, and for chores} */
    Optional<Interval> nashRatio();

    /** {@return whether nobody can gain unless somebody loses; unknown if not certified} */
    Verdict paretoOptimal();

    /** {@return the limits that it breaks} */
    List<BrokenLimit> brokenLimits();

    /** {@return every envy that was proved, or with more than 40 agents each agent's strongest} */
    List<Envy> envies();

    /**
     * {@return an envy that shows that it is not EF, EF1 or EFX, if that is so}
     *
     * @param notion {@link Requirement#EF}, {@link Requirement#EF1} or {@link Requirement#EFX}
     */
    Optional<Envy> counterexample(Requirement notion);

    /** {@return the best Nash welfare found, and a bound on it; empty if not certified} */
    Optional<NashOptimum> nashOptimum();

    /** {@return an allocation that is better for somebody and worse for nobody, if one was found} */
    Optional<Map<String, List<String>>> paretoImprovement();
}
