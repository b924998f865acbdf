package dev.evenhand.model;

/** A proved yes, a proved no, or neither. */
public enum Verdict {
    /** Proved true. */
    YES,
    /** Proved false. */
    NO,
    /** Not settled, or not asked for. */
    UNKNOWN
}
