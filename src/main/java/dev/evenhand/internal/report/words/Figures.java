package dev.evenhand.internal.report.words;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Ratios;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.fairness.Worth;
import dev.evenhand.internal.problem.Allocation;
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
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers for people. Rounding never makes a claim stronger. */
public final class Figures {

    private static final int BRIEF_DIGITS = 7;
    private static final int EYE_DIGITS = 4;
    private static final int LARGEST_PLAIN_DENOMINATOR = 48;

    private Figures() {}

    public static String amount(Problem problem, long scaled) {
        return problem.decimal(scaled).toPlainString();
    }

    /** For the eye: with thousands marked, and no more decimals than tell something. */
    public static String rounded(Problem problem, long scaled) {
        return rounded(problem.decimal(scaled), RoundingMode.HALF_EVEN);
    }

    private static String rounded(BigDecimal figure, RoundingMode rounding) {
        int places = Math.max(2, EYE_DIGITS - (figure.precision() - figure.scale()));
        BigDecimal shown = Decimals.plain(figure.scale() > places ? figure.setScale(places, rounding) : figure);
        return String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown);
    }

    public static String roundedRange(Problem problem, Worth.Figure figure) {
        return figure.lower() == figure.upper() ? rounded(problem, figure.lower()) : range(problem, figure);
    }

    public static String roundedShare(Problem problem, ShareEvidence share) {
        Interval shown = share.shown(problem);
        return share.isExact()
                ? rounded(shown.lower(), RoundingMode.HALF_EVEN)
                : rounded(shown.lower(), RoundingMode.FLOOR) + " to " + rounded(shown.upper(), RoundingMode.CEILING);
    }

    /** Whole numbers and short decimals stay as they are. */
    public static String brief(BigDecimal figure, RoundingMode rounding) {
        int digits = Math.max(BRIEF_DIGITS, figure.precision() - figure.scale() + 2);
        return Decimals.plain(figure.round(new MathContext(digits, rounding))).toPlainString();
    }

    public static String range(Problem problem, Worth.Figure figure) {
        return range(problem.values().between(figure.lower(), figure.upper()));
    }

    private static String range(Interval range) {
        return range.lower().toPlainString()
                + (range.lower().compareTo(range.upper()) == 0
                        ? ""
                        : " to " + range.upper().toPlainString());
    }

    /** An exact share that no decimal holds is "about" one. */
    public static String share(Problem problem, ShareEvidence share) {
        Interval shown = share.shown(problem);
        if (problem.entitlements().areEqual() || shown.lower().compareTo(shown.upper()) == 0) {
            return range(shown);
        }
        return share.isExact()
                ? "about " + brief(shown.lower(), RoundingMode.HALF_EVEN)
                : brief(shown.lower(), RoundingMode.FLOOR) + " to " + brief(shown.upper(), RoundingMode.CEILING);
    }

    /** As a part of all entitlements: a short fraction, or else a percentage. */
    public static String entitlement(Problem problem, int agent) {
        Fraction part = Fraction.of(
                problem.entitlements().of(agent), problem.entitlements().total());
        return part.denominator().intValue() <= LARGEST_PLAIN_DENOMINATOR
                ? part.toString()
                : Decimals.plain(part.decimal(Ratios.PLACES, RoundingMode.HALF_EVEN)
                                        .movePointRight(2)
                                        .round(new MathContext(4)))
                                .toPlainString()
                        + "%";
    }

    /** An agent's value, or cost, over their share. */
    public static String partOfShare(long value, ShareEvidence share) {
        if (share.isSubstantial()) {
            return partOfShare(Ratios.of(value, share), share.upper().signum() < 0);
        }
        return share.upper().signum() == 0
                ? "-"
                : Percent.below(Ratios.quotient(value, share.upper(), RoundingMode.FLOOR)) + " or more";
    }

    public static String partOfShare(Interval ratio, boolean ofChores) {
        return ofChores && Percent.isSharp(ratio) ? Percent.above(ratio.upper()) : Percent.of(ratio);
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

    /** For each good, the names of those who hold it, with "x2" for copies. */
    public static List<List<String>> holders(Problem problem, Allocation allocation) {
        List<List<String>> holders = Stream.<List<String>>generate(ArrayList::new)
                .limit(problem.goodCount())
                .toList();
        for (int agent = 0; agent < allocation.size(); agent++) {
            String name = problem.agentNames().get(agent);
            Arrays.stream(allocation.bundle(agent))
                    .boxed()
                    .collect(Collectors.groupingBy(good -> good, Collectors.counting()))
                    .forEach((good, copies) -> holders.get(good).add(name + (copies > 1 ? " x" + copies : "")));
        }
        return holders;
    }
}
