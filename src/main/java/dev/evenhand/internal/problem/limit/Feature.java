package dev.evenhand.internal.problem.limit;

/** What may be true of an instance beyond goods that have copies and may be left over. */
public enum Feature {
    /** Upper limits on categories. Whether they nest or cross is the instance's structure. */
    CATEGORIES,
    MINIMUMS,
    LIMITS_BY_AGENT,
    FORBIDDEN,
    REQUIRED,
    MATROID,
    BUDGETS,
    QUOTAS,
    /** The agents' entitlements are not all equal. */
    ENTITLEMENTS,
    /** The values are costs, and so 0 or less. */
    CHORES
}
