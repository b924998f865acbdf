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
    POINTS(
            "P,...",
            "What the ranks or choices are worth, best first: numbers, or 'forbidden' (default: counting down to 1)."),
    /** What a good that a ranking leaves out is: {@code zero} or {@code forbidden}. */
    MISSING("zero|forbidden", "A good that an agent leaves out (default: zero)."),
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
    CHORES("", "The values are costs, and less is better."),
    /** A row, column or sheet to pass over. Repeatable. */
    IGNORE("NAME", "Pass over a row, column or sheet: its name, or such as 'row 7' or 'column C'. Repeatable."),
    /** A row or column that really is an agent or a good. Repeatable. */
    KEEP("NAME", "This row or column really is an agent or a good. Repeatable."),
    /** What a row, column or sheet holds, such as {@code Places=copies}. Repeatable. */
    ROLE("NAME=ROLE", "What a row, column or sheet holds, such as Places=copies. Repeatable."),
    /** Headings for a table that has none, with commas between. */
    HEADER("A,B,...", "Headings for a table that has none."),
    /** Lets an empty category cell continue the one above. */
    FILL_DOWN("", "An empty category cell continues the one above."),
    /** Takes the last of several answers by one person. */
    LATEST("", "Of several answers by one person, the last counts."),
    /** Reads the cells as ranks, 1 being best. */
    RANKS("", "The cells are ranks, 1 being best."),
    /** Reads the cells as values, though they look like ranks. */
    SCORES("", "The cells are values, though they look like ranks."),
    /** What a cell's text stands for, such as {@code yes=3,no=0,mine=forbidden}. */
    WORDS("WORD=VALUE,...", "What a cell's text stands for: a number, or 'forbidden'."),
    /** A table of agents and the goods that they never get. */
    FORBIDDEN(Setting.TABLE, "A table of agent and good: who never gets what."),
    /** A table of agents and the goods that they always get. */
    REQUIRED(Setting.TABLE, "A table of agent and good: who always gets what."),
    /** A table of agent with any of min, max and entitlement. */
    AGENT_LIST(Setting.TABLE, "A table of agent with any of min, max and entitlement."),
    /** A table of good with any of copies, category, max, min and sizes. */
    GOOD_LIST(Setting.TABLE, "A table of good with any of copies, category, max, min and sizes."),
    /** A table of quota, good or agent or both, min, max and "or none". */
    QUOTAS(Setting.TABLE, "A table of quota, good or agent or both, min, max and 'or none'."),
    /** A column of sizes and the bounds on a bundle's total, such as {@code Credits=..30}. Repeatable. */
    BUDGET("COLUMN=MIN..MAX", "This column holds the goods' sizes, and a bundle's total is in this range. Repeatable."),
    /** How many copies of a good one agent may hold: a count, or {@code any}. */
    COPIES_PER_AGENT("N|any", "How many copies of a good one agent may hold (default: 1).");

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
