package dev.evenhand.model;

import java.util.Locale;

/**
 * Something that can be said about a file beside it: how to read it, or a limit to add. Each is a flag of the command
 * line and a parameter over HTTP, and takes the same text as there. Later releases may add settings.
 */
public enum Setting {
    /** What a table's rows are: {@code agents} or {@code goods}. */
    ROWS("agents|goods", "What a table's rows are, if its headers do not say."),
    /** How many agents share a single list of values. */
    AGENTS("N", "How many agents share a single list of values."),
    /** What each rank is worth, best first, with commas between. */
    POINTS("P,...", "What PrefLib's ranks are worth, best first (default: counting down to 1)."),
    /** What a good that a ranking leaves out is: {@code zero} or {@code forbidden}. */
    MISSING("zero|forbidden", "A good that a PrefLib line leaves out (default: zero)."),
    /** Reads negative values as 0. */
    NEGATIVE_AS_ZERO("", "Read negative values as 0."),
    /** A table of good, category and optionally max. */
    CATEGORIES(Setting.TABLE, "A table of good, category and optionally max."),
    /** The most goods in a bundle from a category: {@code N}, {@code NAME=N} or {@code even}. Repeatable. */
    MAX(
            "[NAME=]N",
            "The most goods in a bundle from the category NAME, or from each that has no max. N may be 'even': the lowest that places all its goods. Repeatable."),
    /** How many copies there are of every good. */
    COPIES("N", "How many copies there are of every good."),
    /** How many goods each agent gets, such as {@code 2..4}. */
    BUNDLE_SIZE("MIN..MAX", "How many goods each agent gets."),
    /** Lets goods stay unallocated. */
    LEFTOVERS("", "Let goods stay unallocated."),
    /** Makes the values costs. */
    CHORES("", "The values are costs, and less is better.");

    private static final String TABLE = "FILE";

    private final String argument;
    private final String description;

    Setting(String argument, String description) {
        this.argument = argument;
        this.description = description;
    }

    /** {@return the form of its text, such as {@code MIN..MAX}; empty if it is only on or off} */
    public String argument() {
        return argument;
    }

    /** {@return what it does, for people} */
    public String description() {
        return description;
    }

    /** {@return whether it takes a table, by {@link ReadOptions#withTable}} */
    public boolean takesTable() {
        return argument.equals(TABLE);
    }

    /** {@return its name in lower case with hyphens, such as {@code bundle-size}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
