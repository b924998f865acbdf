package dev.evenhand.internal.report.text;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.markup.TextTable;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.words.Figures;
import dev.evenhand.internal.report.words.Findings;
import dev.evenhand.internal.report.words.Gist;
import dev.evenhand.internal.report.words.Spread;
import dev.evenhand.internal.report.words.Standings;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.result.Scrutiny;
import dev.evenhand.internal.text.Percent;
import dev.evenhand.internal.text.Text;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Verification;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An outcome for a terminal: an aligned table, then plain sentences. */
public final class TextReport {

    private TextReport() {}

    public static String of(Outcome outcome) {
        return Text.collect(text -> write(outcome, text));
    }

    public static void write(Outcome outcome, Text text) {
        text.append(Words.printable(Findings.heading(outcome.problem()))).append("\n\n");
        say(outcome.problem().reading(), text);
        text.append(outcome.problem().reading().isEmpty() ? "" : "\n");
        Allocation allocation = outcome.allocation();
        boolean large = allocation != null && Spread.isLarge(outcome.problem());
        if (!outcome.rows().isEmpty()) {
            writeComparison(outcome, text);
        }
        if (large) {
            writeGist(outcome, text);
            say(new Gist(outcome).spread(), text);
            say(Findings.of(outcome), text);
            TextTable.write(agents(outcome), text.append('\n'));
            return;
        }
        if (allocation != null || !outcome.shares().isEmpty()) {
            TextTable.write(agents(outcome), text);
            text.append('\n');
        }
        if (allocation != null) {
            writeGist(outcome, text);
        }
        say(Findings.of(outcome), text);
        if (outcome.judgement() == null && !outcome.shares().isEmpty()) {
            text.append(TextTable.wrap(Vocabulary.of(outcome.problem()).proportionalPart(), " ", 0))
                    .append('\n');
        }
        outcome.rows().stream()
                .filter(row -> row.message() != null)
                .forEach(row -> text.append(TextTable.wrap(Words.printable(row.rule() + ": " + row.message()), " ", 0))
                        .append('\n'));
    }

    private static void say(List<String> sentences, Text text) {
        sentences.forEach(sentence ->
                text.append(TextTable.wrap(Words.printable(sentence), " ", 0)).append('\n'));
    }

    private static void writeGist(Outcome outcome, Text text) {
        Gist gist = new Gist(outcome);
        say(List.of(gist.headline() + "."), text);
        say(gist.cautions(), text);
        gist.mend().ifPresent(mend -> {
            say(
                    List.of("This division keeps to everyone's share (the rule " + mend.rule() + ", requiring "
                            + Words.list(mend.requirements().stream()
                                    .map(Requirement::toString)
                                    .toList()) + ")" + (Spread.isLarge(mend.problem()) ? "." : ":")),
                    text);
            writeBundles(mend, text);
        });
        text.append('\n');
    }

    private static void writeComparison(Outcome outcome, Text text) {
        say(Standings.sentences(outcome, Rule::toString), text);
        TextTable.write(comparison(outcome, Rule::toString), text.append('\n'));
        for (List<Outcome> alike :
                Spread.isLarge(outcome.problem()) ? List.<List<Outcome>>of() : Standings.byDivision(outcome)) {
            text.append('\n')
                    .append(alike.stream()
                            .map(row -> String.valueOf(row.rule()))
                            .collect(Collectors.joining(", ")))
                    .append(":\n");
            writeBundles(alike.get(0), text);
        }
        text.append('\n');
    }

    private static void writeBundles(Outcome outcome, Text text) {
        Problem problem = outcome.problem();
        outcome.judged()
                .filter(judged -> !Spread.isLarge(problem))
                .ifPresent(judged -> TextTable.write(
                        IntStream.range(0, problem.agentCount())
                                .mapToObj(agent -> List.of(
                                        "  " + problem.agentNames().get(agent),
                                        Figures.amount(
                                                problem, judged.judgement().utilities()[agent]),
                                        bundle(problem, judged.allocation().bundle(agent))))
                                .toList(),
                        text));
    }

    private static String bundle(Problem problem, int[] goods) {
        return goods.length == 0 ? "(nothing)" : String.join(", ", Figures.goods(problem, goods));
    }

    public static String of(Scrutiny audit) {
        Verification verification = audit.verification();
        StringBuilder text = new StringBuilder(headline(audit)).append('\n');
        section(text, "False, or not supported by its evidence", verification.refuted());
        section(text, "Proved again", verification.proved());
        section(text, "Taken on trust", verification.trusted());
        if (verification.holds()
                && audit.isComplete()
                && !verification.trusted().isEmpty()) {
            text.append("\nA result that is made with proofs leaves less, or nothing, to trust.\n");
        }
        return text.toString();
    }

    private static String headline(Scrutiny audit) {
        int trusted = audit.verification().trusted().size();
        if (!audit.verification().holds()) {
            return "The result does NOT hold.";
        }
        String finding = switch (audit.subject()) {
            case ANSWER -> "The result holds.";
            case NOT_EF1 -> "The division is within the limits but NOT EF1. Nothing in the result is false.";
            case BROKEN_LIMIT -> "The division BREAKS the limits, as the result says.";
            case IMPOSSIBLE -> "There is NO division as asked, as the result says.";
            case UNCHECKED -> "The result could NOT be checked in time, or is too large to check.";
            case NO_ANSWER -> "The result gives NO answer.";
        };
        return finding
                + (trusted == 0
                        ? " Nothing was taken on trust."
                        : " " + Words.count(trusted, "claim") + " had to be taken on trust.");
    }

    private static void section(StringBuilder text, String title, List<String> claims) {
        if (!claims.isEmpty()) {
            text.append('\n').append(title).append(":\n");
            claims.forEach(claim -> text.append("  - ")
                    .append(TextTable.wrap(Words.printable(claim), " ", 4))
                    .append('\n'));
        }
    }

    /** The rules side by side, with a header row. */
    public static List<List<String>> comparison(Outcome outcome, Function<Rule, String> name) {
        boolean chores = outcome.problem().hasChores();
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "Rule",
                "EF1",
                "MMS ratio",
                "Nash ratio",
                chores ? "Highest cost" : "Worst value",
                "Sum",
                "Pareto optimal",
                "Time",
                "Status")));
        for (Outcome row : Standings.of(outcome)) {
            Judgement judgement = row.judgement();
            rows.add(List.of(
                    name.apply(Objects.requireNonNull(row.rule())),
                    judgement == null ? "-" : Figures.word(judgement.verdict(Notion.EF1)),
                    row.mmsRatio()
                            .map(ratio -> Figures.partOfShare(ratio, chores))
                            .orElse("-"),
                    row.nashRatio().map(Percent::of).orElse("-"),
                    judgement == null
                            ? "-"
                            : Figures.amount(
                                    row.problem(),
                                    Arrays.stream(judgement.utilities()).min().orElseThrow()),
                    judgement == null
                            ? "-"
                            : Figures.amount(
                                    row.problem(),
                                    Arrays.stream(judgement.utilities()).sum()),
                    judgement == null ? "-" : Figures.word(row.paretoOptimal()),
                    Figures.seconds(row.time()),
                    row.status().toString()));
        }
        return chores
                ? rows.stream()
                        .map(cells -> without(cells, rows.get(0).indexOf("Nash ratio")))
                        .toList()
                : rows;
    }

    private static List<String> without(List<String> cells, int column) {
        return IntStream.range(0, cells.size())
                .filter(k -> k != column)
                .mapToObj(cells::get)
                .toList();
    }

    private static List<List<String>> agents(Outcome outcome) {
        Problem problem = outcome.problem();
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        Judgement judgement = outcome.judgement();
        Allocation allocation = outcome.allocation();
        columns.put("Agent", problem.agentNames()::get);
        Vocabulary words = Vocabulary.of(problem);
        if (!problem.entitlements().areEqual()) {
            columns.put("Entitlement", agent -> Figures.entitlement(problem, agent));
        }
        if (judgement != null) {
            columns.put(
                    Words.capital(words.value()),
                    agent -> Figures.amount(problem, judgement.utilities()[agent]));
        }
        if (!outcome.shares().isEmpty()) {
            columns.put(
                    "Share", agent -> Figures.share(problem, outcome.shares().get(agent)));
            if (judgement != null) {
                columns.put(
                        "Of share",
                        agent -> Figures.partOfShare(
                                judgement.utilities()[agent], outcome.shares().get(agent)));
            } else {
                columns.put(
                        problem.entitlements().areEqual() ? "Equal part" : "Due part",
                        agent -> MaximinShare.proportionalPart(problem, agent)
                                .times(Fraction.of(problem.decimal(1)))
                                .decimal(Math.max(2, problem.values().scale()), RoundingMode.HALF_EVEN)
                                .toPlainString());
                columns.put(
                        "Proof",
                        agent -> !outcome.shares().get(agent).isExact()
                                ? "open"
                                : outcome.shares().get(agent).counted()
                                        ? "exact, by counting"
                                        : outcome.proofs() != null
                                                        && outcome.proofs()
                                                                .shares()
                                                                .contains(agent)
                                                ? "exact, by a proof"
                                                : "exact, by search");
            }
        }
        if (allocation != null) {
            columns.put(Words.capital(words.good()) + "s", agent -> bundle(problem, allocation.bundle(agent)));
        }
        List<List<String>> rows = new ArrayList<>(List.of(List.copyOf(columns.keySet())));
        IntStream.range(0, problem.agentCount())
                .forEach(agent -> rows.add(columns.values().stream()
                        .map(column -> column.apply(agent))
                        .toList()));
        return rows;
    }
}
