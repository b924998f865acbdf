package dev.evenhand.internal.report.sheet;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Ratios;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.markup.Sheet;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.words.Figures;
import dev.evenhand.internal.report.words.Findings;
import dev.evenhand.internal.report.words.Gist;
import dev.evenhand.internal.report.words.Standings;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An outcome as tables for spreadsheets. docs/reports.md describes the columns. */
final class Sheets {
    private static final int NONE = -1;
    private static final int LONGEST_SENTENCE = 2_000;

    private static final int LONGEST_LIST = 16_000;
    private static final List<String> HOLDING = List.of("agent", "good", "good_value");
    private static final List<String> FIGURES =
            List.of("agent_value", "share_lower", "share_upper", "ratio_lower", "ratio_upper");
    private static final List<String> CERTIFICATE = List.of(
            "rule",
            "status",
            "feasible",
            "ef",
            "ef1",
            "efx",
            "mms_ratio_lower",
            "mms_ratio_upper",
            "nash_ratio_lower",
            "nash_ratio_upper",
            "pareto_optimal",
            "required",
            "rounded_to",
            "message");

    /** One copy and its holder, either of which may be {@link #NONE}. */
    private record Holding(int agent, int good) {}

    private Sheets() {}

    /** Everything in one table: the figures of an agent and of the whole repeat on each row that they concern. */
    static Sheet flat(Outcome outcome) {
        if (outcome.question() == Outcome.Question.SHARES) {
            List<Object> certificate = certificate(outcome);
            return new Sheet(
                    "Shares",
                    join(List.of("agent"), FIGURES, CERTIFICATE),
                    () -> everyone(outcome)
                            .map(agent -> join(
                                    List.of(outcome.problem().agentNames().get(agent)),
                                    figures(outcome, agent),
                                    certificate)));
        }
        return new Sheet(
                "Result",
                join(HOLDING, FIGURES, CERTIFICATE),
                () -> answers(outcome).flatMap(answer -> {
                    List<Object> certificate = certificate(answer);
                    return (answer.allocation() == null ? Stream.of(new Holding(NONE, NONE)) : holdings(answer))
                            .map(held ->
                                    join(cells(answer.problem(), held), figures(answer, held.agent()), certificate));
                }));
    }

    static List<Sheet> workbook(Outcome outcome) {
        boolean compared = !outcome.rows().isEmpty();
        List<String> rule = compared ? List.of("rule") : List.of();
        Function<Outcome, List<Object>> label = answer -> compared ? List.of(text(answer.rule())) : List.of();
        List<Sheet> sheets = new ArrayList<>();
        sheets.add(new Sheet(
                "Allocation",
                join(HOLDING, rule, List.of()),
                () -> answers(outcome)
                        .flatMap(answer -> holdings(answer)
                                .map(held -> join(cells(answer.problem(), held), label.apply(answer), List.of())))));
        sheets.add(new Sheet(
                "Agents",
                join(List.of("agent"), FIGURES, join(rule, List.of("goods"), List.of())),
                () -> answers(outcome)
                        .filter(answer ->
                                answer.judgement() != null || !answer.shares().isEmpty())
                        .flatMap(answer -> everyone(answer)
                                .map(agent -> join(
                                        List.of(answer.problem().agentNames().get(agent)),
                                        figures(answer, agent),
                                        join(label.apply(answer), List.of(bundle(answer, agent)), List.of()))))));
        sheets.add(new Sheet("Certificate", List.of("claim", "value"), () -> claims(outcome).stream()));
        if (compared) {
            sheets.add(new Sheet(
                    "Rules",
                    join(CERTIFICATE, List.of("worst_value", "sum", "seconds"), List.of()),
                    () -> answers(outcome)
                            .map(answer -> join(
                                    certificate(answer),
                                    totals(answer),
                                    List.of(BigDecimal.valueOf(answer.time().toMillis(), 3))))));
        }
        if (answers(outcome).anyMatch(answer -> answer.allocation() != null)) {
            sheets.add(new Sheet(
                    "Goods",
                    join(List.of("good", "agents"), rule, List.of("given_out", "left_over")),
                    () -> answers(outcome).flatMap(answer -> byGood(answer, label.apply(answer)))));
        }
        return sheets.stream().map(Sheets::withPercentages).toList();
    }

    private static String bundle(Outcome outcome, int agent) {
        return outcome.judged()
                .map(judged -> listed(
                        Figures.goods(outcome.problem(), judged.allocation().bundle(agent))))
                .orElse("");
    }

    private static String listed(List<String> names) {
        return shortened(String.join(", ", names), LONGEST_LIST);
    }

    private static Stream<List<Object>> byGood(Outcome outcome, List<Object> label) {
        Problem problem = outcome.problem();
        return outcome.judged().stream().flatMap(judged -> {
            List<List<String>> holders = Figures.holders(problem, judged.allocation());
            int[] given = new int[problem.goodCount()];
            everyone(outcome)
                    .flatMapToInt(agent -> Arrays.stream(judged.allocation().bundle(agent)))
                    .forEach(good -> given[good]++);
            return IntStream.range(0, given.length)
                    .mapToObj(good -> join(
                            List.of(problem.goodNames().get(good), listed(holders.get(good))),
                            label,
                            List.of(
                                    BigDecimal.valueOf(given[good]),
                                    BigDecimal.valueOf(Math.max(0, problem.copies(good) - given[good])))));
        });
    }

    /** A ratio is named so by its column, or among the claims by its row. */
    private static Sheet withPercentages(Sheet sheet) {
        boolean byRow = sheet.header().get(0).equals("claim");
        return new Sheet(
                sheet.name(),
                sheet.header(),
                () -> sheet.rows()
                        .get()
                        .map(cells -> IntStream.range(0, cells.size())
                                .mapToObj(column -> cells.get(column) instanceof BigDecimal number
                                                && (byRow
                                                                ? cells.get(0).toString()
                                                                : sheet.header().get(column))
                                                        .contains("ratio")
                                        ? new Sheet.Percentage(number)
                                        : cells.get(column))
                                .toList()));
    }

    private static Stream<Outcome> answers(Outcome outcome) {
        return outcome.rows().isEmpty() ? Stream.of(outcome) : outcome.rows().stream();
    }

    private static Stream<Integer> everyone(Outcome outcome) {
        return IntStream.range(0, outcome.problem().agentCount()).boxed();
    }

    private static Stream<Holding> holdings(Outcome outcome) {
        Allocation allocation = outcome.allocation();
        if (allocation == null) {
            return Stream.empty();
        }
        int[] unplaced = allocation.unplaced(outcome.problem());
        return Stream.concat(
                everyone(outcome)
                        .flatMap(agent -> allocation.bundle(agent).length == 0
                                ? Stream.of(new Holding(agent, NONE))
                                : Arrays.stream(allocation.bundle(agent)).mapToObj(good -> new Holding(agent, good))),
                IntStream.range(0, unplaced.length)
                        .boxed()
                        .flatMap(good -> IntStream.range(0, unplaced[good]).mapToObj(copy -> new Holding(NONE, good))));
    }

    private static List<Object> cells(Problem problem, Holding held) {
        return List.of(
                held.agent() == NONE ? "" : problem.agentNames().get(held.agent()),
                held.good() == NONE ? "" : problem.goodNames().get(held.good()),
                held.agent() == NONE || held.good() == NONE
                        ? ""
                        : problem.decimal(problem.value(held.agent(), held.good())));
    }

    private static List<Object> figures(Outcome outcome, int agent) {
        if (agent == NONE) {
            return Collections.nCopies(FIGURES.size(), "");
        }
        Problem problem = outcome.problem();
        Judgement judgement = outcome.judgement();
        Object value = judgement == null ? "" : problem.decimal(judgement.utilities()[agent]);
        if (outcome.shares().isEmpty()) {
            return List.of(value, "", "", "", "");
        }
        ShareEvidence share = outcome.shares().get(agent);
        Interval shown = share.shown(problem);
        if (judgement == null || share.upper().signum() == 0) {
            return List.of(value, shown.lower(), shown.upper(), "", "");
        }
        long own = judgement.utilities()[agent];
        return List.of(
                value,
                shown.lower(),
                shown.upper(),
                (share.isSubstantial()
                                ? Ratios.of(own, share).lower()
                                : Ratios.quotient(own, share.upper(), RoundingMode.FLOOR))
                        .stripTrailingZeros(),
                share.isSubstantial() ? Ratios.of(own, share).upper().stripTrailingZeros() : "");
    }

    private static List<Object> certificate(Outcome outcome) {
        Judgement judgement = outcome.judgement();
        List<Object> cells = new ArrayList<>(List.of(text(outcome.rule()), text(outcome.status())));
        cells.add(judgement == null ? "" : Figures.word(judgement.isFeasible() ? Verdict.YES : Verdict.NO));
        for (Notion notion : List.of(Notion.EF, Notion.EF1, Notion.EFX)) {
            cells.add(judgement == null ? "" : Figures.word(judgement.verdict(notion)));
        }
        for (Optional<Interval> ratio : List.of(outcome.mmsRatio(), outcome.nashRatio())) {
            cells.add(ratio.isEmpty() ? "" : ratio.get().lower().stripTrailingZeros());
            cells.add(ratio.isEmpty() ? "" : ratio.get().upper().stripTrailingZeros());
        }
        cells.add(outcome.optima() == null ? "" : Figures.word(outcome.paretoOptimal()));
        cells.add(String.join(
                ", ", outcome.requirements().stream().map(Sheets::text).toList()));
        cells.add(outcome.problem().roundedTo().<Object>map(step -> step).orElse(""));
        cells.add(shortened(
                judgement != null && !judgement.isFeasible()
                        ? judgement.breaches().get(0).message()
                        : text(outcome.message())));
        return cells;
    }

    private static List<Object> totals(Outcome outcome) {
        Judgement judgement = outcome.judgement();
        return judgement == null
                ? List.of("", "")
                : List.of(
                        outcome.problem()
                                .decimal(Arrays.stream(judgement.utilities())
                                        .min()
                                        .orElseThrow()),
                        outcome.problem()
                                .decimal(Arrays.stream(judgement.utilities()).sum()));
    }

    private static List<List<Object>> claims(Outcome outcome) {
        List<List<Object>> claims = new ArrayList<>();
        claims.add(List.of("instance", shortened(Findings.heading(outcome.problem()))));
        Gist gist = new Gist(outcome);
        Stream.of(List.of(gist.headline() + "."), gist.cautions(), Standings.sentences(outcome, Rule::toString))
                .flatMap(List::stream)
                .forEach(sentence -> claims.add(List.of("verdict", shortened(sentence))));
        gist.mend()
                .ifPresent(mend -> everyone(mend)
                        .forEach(agent -> claims.add(List.of(
                                "to keep to all shares",
                                mend.problem().agentNames().get(agent) + ": " + bundle(mend, agent)))));
        List<Object> certificate = certificate(outcome);
        for (int k = 0; k < certificate.size(); k++) {
            if (!certificate.get(k).equals("")) {
                claims.add(List.of(CERTIFICATE.get(k), certificate.get(k)));
            }
        }
        Stream.of(Findings.of(outcome), outcome.problem().reading())
                .flatMap(List::stream)
                .forEach(sentence -> claims.add(List.of("finding", shortened(sentence))));
        return claims;
    }

    /** A sentence that lists thousands of names would not fit a cell. */
    private static String shortened(String sentence) {
        return shortened(sentence, LONGEST_SENTENCE);
    }

    private static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "...";
    }

    private static String text(@Nullable Object value) {
        return value == null ? "" : value.toString();
    }

    private static <T> List<T> join(List<? extends T> first, List<? extends T> second, List<? extends T> third) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        all.addAll(third);
        return all;
    }
}
