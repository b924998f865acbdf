package dev.evenhand.internal.report.words;

import dev.evenhand.internal.fairness.Ratios;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Percent;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Numbers for people. Rounding never makes a claim stronger. */
public final class Figures {

    private static final int BRIEF_DIGITS = 7;

    private Figures() {}

    public static String amount(Problem problem, long scaled) {
        return problem.decimal(scaled).toPlainString();
    }

    /** Whole numbers and short decimals stay as they are. */
    public static String brief(BigDecimal figure, RoundingMode rounding) {
        int digits = Math.max(BRIEF_DIGITS, figure.precision() - figure.scale() + 2);
        return Decimals.plain(figure.round(new MathContext(digits, rounding))).toPlainString();
    }

    public static String range(Problem problem, long lower, long upper) {
        return amount(problem, lower) + (lower == upper ? "" : " to " + amount(problem, upper));
    }

    /** An agent's value over their share. */
    public static String partOfShare(long value, ShareEvidence share) {
        if (share.lower() == 0) {
            return share.upper() == 0
                    ? "-"
                    : Percent.below(Ratios.quotient(value, share.upper(), RoundingMode.FLOOR)) + " or more";
        }
        return Percent.of(new Interval(
                Ratios.quotient(value, share.upper(), RoundingMode.FLOOR),
                Ratios.quotient(value, share.lower(), RoundingMode.CEILING)));
    }

    public static String word(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }

    public static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.3f s", time.toNanos() / 1e9);
    }

    /** The names of a sorted bundle, with "x2" for copies. */
    public static List<String> goods(Problem problem, int[] bundle) {
        List<String> names = new ArrayList<>();
        for (int from = 0, to = 0; from < bundle.length; from = to) {
            while (to < bundle.length && bundle[to] == bundle[from]) {
                to++;
            }
            names.add(problem.goodNames().get(bundle[from]) + (to - from > 1 ? " x" + (to - from) : ""));
        }
        return names;
    }
}
