package dev.evenhand.model;

import java.util.Optional;

/** What was proved of an allocation. {@link Result#toJson} has the evidence. Not for implementing. */
public interface Certificate {
    /** {@return whether the allocation obeys every limit} */
    boolean feasible();

    /** {@return whether nobody prefers another bundle} */
    Verdict ef();

    /** {@return whether every envy ends when some one good is removed} */
    Verdict ef1();

    /** {@return whether every envy ends when any one valued good is removed} */
    Verdict efx();

    /** {@return the least ratio of value to share; empty if not certified, or if no share is known to be positive} */
    Optional<Interval> mmsRatio();

    /** {@return the geometric mean of the values over the best possible one; empty if not certified} */
    Optional<Interval> nashRatio();

    /** {@return whether nobody can gain unless somebody loses; unknown if not certified} */
    Verdict paretoOptimal();
}
