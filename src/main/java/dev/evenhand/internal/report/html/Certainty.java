package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.report.words.RuleTitles;
import dev.evenhand.internal.report.words.Standings;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.result.Proofs;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How sure each claim is: anyone can check it, the search has proved it, or it is open. */
final class Certainty {
    private enum Basis {
        CHECKED("Anyone can check, by a count or a saved proof"),
        SEARCHED("Proved by the search, with no proof saved"),
        OPEN("Not settled");

        final String title;

        Basis(String title) {
            this.title = title;
        }
    }

    private final Outcome outcome;
    private final Map<Basis, List<String>> claims = new EnumMap<>(Basis.class);

    /** The basis of whatever needs more than a count. */
    private final Basis bySearch;

    private Certainty(Outcome outcome) {
        this.outcome = outcome;
        Proofs proofs = outcome.proofs();
        bySearch = proofs != null && proofs.unproved().isEmpty() ? Basis.CHECKED : Basis.SEARCHED;
    }

    static Html of(Outcome outcome) {
        Certainty certainty = new Certainty(outcome);
        outcome.judged().ifPresent(judged -> certainty.ofDivision(judged.judgement()));
        certainty.ofShares();
        Standings.of(outcome)
                .forEach(row -> certainty.ofOptimum(
                        row,
                        "that " + Words.quote(RuleTitles.of(Objects.requireNonNull(row.rule())))
                                + " has its best division"));
        if (outcome.status() == Status.INFEASIBLE && outcome.judgement() == null) {
            certainty.add(
                    outcome.answer().deficit() != null ? Basis.CHECKED : certainty.bySearch,
                    "that no division meets the conditions");
        }
        return certainty.claims.isEmpty()
                ? Html.EMPTY
                : Html.section(
                        "How sure this is",
                        "",
                        tag(
                                "dl.certainty",
                                certainty.claims.entrySet().stream()
                                        .map(basis -> tag(
                                                "div",
                                                tag("dt", basis.getKey().title),
                                                basis.getValue().stream()
                                                        .map(claim -> tag("dd", Words.capital(claim)))))));
    }

    private void add(Basis basis, String claim) {
        claims.computeIfAbsent(basis, unused -> new ArrayList<>()).add(claim);
    }

    private void ofDivision(Judgement judgement) {
        add(Basis.CHECKED, judgement.isFeasible() ? "that every limit is met" : "that a limit is broken");
        add(
                judgement.verdict(Notion.EF1) == Verdict.UNKNOWN ? Basis.OPEN : Basis.CHECKED,
                "whether anyone envies another by more than one "
                        + Vocabulary.of(outcome.problem()).item());
        ofOptimum(outcome, "that no division is better by this rule");
        if (outcome.optima() != null) {
            switch (outcome.paretoOptimal()) {
                case YES -> add(bySearch, "that nobody can gain unless somebody loses");
                case NO -> add(Basis.CHECKED, "that another division is better for some, and worse for nobody");
                case UNKNOWN -> add(Basis.OPEN, "whether some could gain with nobody losing");
            }
        }
    }

    private void ofOptimum(Outcome row, String claim) {
        Outcome.Asked asked = row.asked();
        if (asked != null && asked.definition().optimises()) {
            boolean proved = row.status() == Status.OPTIMAL;
            add(
                    proved ? bySearch : Basis.OPEN,
                    proved
                            ? claim
                            : outcome.rows().isEmpty()
                                    ? "whether another division is better by this rule"
                                    : claim.replaceFirst("^that", "whether"));
        }
    }

    private void ofShares() {
        Proofs proofs = outcome.proofs();
        Map<Basis, Long> counts = IntStream.range(0, outcome.shares().size())
                .mapToObj(agent -> {
                    ShareEvidence share = outcome.shares().get(agent);
                    return !share.isExact()
                            ? Basis.OPEN
                            : share.counted()
                                            || (proofs != null
                                                    && proofs.shares().contains(agent))
                                    ? Basis.CHECKED
                                    : Basis.SEARCHED;
                })
                .collect(Collectors.groupingBy(basis -> basis, Collectors.counting()));
        counts.forEach((basis, count) -> add(
                basis,
                (count == outcome.shares().size()
                                ? "everyone's share"
                                : count + " of the " + outcome.shares().size() + " shares")
                        + (basis == Basis.OPEN ? ", for which a range is given" : "")));
    }
}
