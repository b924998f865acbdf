package dev.evenhand.model;

/** A saved result, checked again. Immutable, and not for implementing. */
public interface Audit {
    /** {@return what became of its claims} */
    Verification verification();

    /** {@return whether the time sufficed to look at every claim} If not, it says little that none was refuted. */
    boolean isComplete();

    /** {@return the same as JSON, on one line or indented}
     *
     * @param indented whether it is laid out for people */
    String toJson(boolean indented);

    /** {@return what the result comes to, and then each claim, for people: the wording may change} */
    String toText();
}
