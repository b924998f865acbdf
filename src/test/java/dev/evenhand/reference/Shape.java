package dev.evenhand.reference;

/** The kinds of limits that samples have. */
public enum Shape {
    FREE,
    DISJOINT,
    NESTED,
    CROSSING,
    MINIMUM,
    PER_AGENT,
    COPIES,
    CONFLICTS,
    GRAPHIC,
    TRANSVERSAL,
    LINEAR,
    CIRCUITS,
    MIXED,
    BUDGETS,
    QUOTAS,
    ENTITLEMENTS,
    CHORES,
    /** Any of the four above, with other limits. */
    EVERYTHING
}
