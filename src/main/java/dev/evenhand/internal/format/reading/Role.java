package dev.evenhand.internal.format.reading;

import java.util.Locale;

/** What a row, a column or a sheet holds. Users write these in lower case with hyphens. */
public enum Role {
    VALUES("values"),
    IGNORE("nothing that counts"),
    HEADER("the headings"),
    AGENTS("the agents"),
    GOODS("the goods"),
    RANKS("ranks"),
    CHOICE("a choice"),
    CATEGORY("the categories"),
    COPIES("how many copies there are"),
    COPIES_PER_AGENT("how many copies one agent may hold"),
    MIN_COPIES("how many copies must be given out"),
    MIN_COPIES_OR_NONE("how many copies are given out at least, if any are"),
    SIZE("the sizes"),
    MAX("the most that an agent gets"),
    MIN("the least that an agent gets"),
    ENTITLEMENT("the entitlements"),
    FORBIDDEN("who may not get what"),
    REQUIRED("who must get what"),
    QUOTAS("the quotas"),
    SETTINGS("the settings");

    /** Completes "it gives". */
    public final String gives;

    Role(String gives) {
        this.gives = gives;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
