package dev.evenhand.internal.report.words;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Ratios;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.text.Percent;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The rules of a comparison, the fairest first. Those that give the same division stand together. */
public final class Standings {
    private static final Comparator<Outcome> FAIREST_FIRST = Comparator.comparing(
                    (Outcome row) -> row.judgement() == null)
            .thenComparing(row -> new Gist(row).allHaveShares() != Verdict.YES)
            .thenComparing(row -> row.judgement() == null || !row.judgement().isProved(Notion.EF1))
            .thenComparing(row -> new Gist(row).allHaveShares() == Verdict.YES
                    ? BigDecimal.ZERO
                    : row.mmsRatio()
                            .map(ratio -> row.problem().hasChores()
                                    ? ratio.upper()
                                    : ratio.lower().negate())
                            .orElse(BigDecimal.ZERO))
            .thenComparing(
                    row -> row.nashRatio().map(ratio -> ratio.lower().negate()).orElse(BigDecimal.ZERO));

    private Standings() {}

    public static List<Outcome> of(Outcome comparison) {
        return comparison.rows().stream().sorted(FAIREST_FIRST).toList();
    }

    /** The rows with an answer, by their division. */
    public static List<List<Outcome>> byDivision(Outcome comparison) {
        Map<Map<String, List<String>>, List<Outcome>> groups = new LinkedHashMap<>();
        of(comparison)
                .forEach(row -> row.judged()
                        .ifPresent(judged -> groups.computeIfAbsent(
                                        judged.allocation().byName(row.problem()), unused -> new ArrayList<>())
                                .add(row)));
        return List.copyOf(groups.values());
    }

    public static long sum(Outcome row) {
        return row.judged().stream()
                .flatMapToLong(judged -> Arrays.stream(judged.judgement().utilities()))
                .sum();
    }

    /** Which rules give everyone their share, and what that costs. */
    public static List<String> sentences(Outcome comparison, Function<Rule, String> name) {
        Vocabulary words = Vocabulary.of(comparison.problem());
        List<Outcome> answered =
                of(comparison).stream().filter(row -> row.judgement() != null).toList();
        List<Outcome> fair = answered.stream()
                .filter(row -> new Gist(row).allHaveShares() == Verdict.YES)
                .toList();
        if (answered.isEmpty()) {
            return List.of();
        }
        Outcome first = answered.get(0);
        String promise = words.either("everyone their share", "nobody more than their share");
        List<String> sentences = new ArrayList<>(List.of(
                fair.isEmpty()
                        ? "No rule here is proved to give " + promise + "."
                        : fair.size() == answered.size()
                                ? "Every rule here gives " + promise + "."
                                : (fair.size() == 1 ? "This gives " : "These give ") + promise + ": "
                                        + Words.list(fair.stream()
                                                .map(row -> name.apply(Objects.requireNonNull(row.rule())))
                                                .toList())
                                        + "."));
        long best = answered.stream().mapToLong(Standings::sum).max().orElseThrow();
        if (best != 0) {
            sentences.add("The first, " + name.apply(Objects.requireNonNull(first.rule())) + ", has "
                    + words.either(
                            Percent.below(Ratios.quotient(sum(first), Fraction.of(best), RoundingMode.FLOOR))
                                    + " of the highest total value found.",
                            Percent.above(Ratios.quotient(sum(first), Fraction.of(best), RoundingMode.CEILING))
                                    + " of the lowest total cost found."));
        }
        return sentences;
    }
}
