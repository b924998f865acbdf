package dev.evenhand.internal.text;

import dev.evenhand.model.InvalidInputException;
import java.util.Locale;

/** The largest input that is accepted. Each limit is checked before memory is spent on what it bounds. */
public final class Maxima {
    public static final int AGENTS = 10_000;
    public static final int GOODS = 1_000_000;
    public static final long VALUES = 50_000_000;
    public static final int CATEGORIES = 100_000;
    public static final int BUDGETS = 1_000;
    public static final int COPIES = 1_000_000_000;
    public static final long PLACED_COPIES = 10_000_000;
    public static final int CIRCUITS = 5_000;
    public static final int NAME_LENGTH = 10_000;
    public static final int DIGITS = 100;
    public static final int EXPONENT = 400;
    public static final int NESTING = 20;
    public static final long FILE_BYTES = 1L << 30;

    private Maxima() {}

    public static void check(String what, long found, long most) {
        if (found > most) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "Too many %s: %,d, where Evenhand takes at most %,d. Check the figure, or split the instance.",
                    what,
                    found,
                    most));
        }
    }

    public static void checkSize(long agentCount, long goodCount) {
        check("agents", agentCount, AGENTS);
        check("goods", goodCount, GOODS);
        check("values (agents times goods)", agentCount * goodCount, VALUES);
    }
}
