package dev.evenhand.internal.report.words;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Rivalry;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What a division comes to, for people who know no theory: one verdict, and what they should know beside it. */
public final class Gist {
    private static final int MOST_SHORTFALLS_TOLD = 3;

    private final Outcome outcome;
    private final Problem problem;
    private final Vocabulary words;

    public Gist(Outcome outcome) {
        this.outcome = outcome;
        problem = outcome.problem();
        words = Vocabulary.of(problem);
    }

    /** Whether an agent is proved to have their share, or not to. */
    public Verdict hasShare(int agent) {
        Judgement judgement = outcome.judgement();
        return judgement == null || outcome.shares().isEmpty()
                ? Verdict.UNKNOWN
                : reaches(judgement.utilities()[agent], outcome.shares().get(agent));
    }

    public static Verdict reaches(long value, ShareEvidence share) {
        return Fraction.of(value).compareTo(share.upper()) >= 0
                ? Verdict.YES
                : Fraction.of(value).compareTo(share.lower()) < 0 ? Verdict.NO : Verdict.UNKNOWN;
    }

    public Verdict allHaveShares() {
        return shortOnes().length > 0
                ? Verdict.NO
                : IntStream.range(0, problem.agentCount()).allMatch(agent -> hasShare(agent) == Verdict.YES)
                        ? Verdict.YES
                        : Verdict.UNKNOWN;
    }

    private int[] shortOnes() {
        return IntStream.range(0, problem.agentCount())
                .filter(agent -> hasShare(agent) == Verdict.NO)
                .toArray();
    }

    /** Whether the verdict is one to be wary of. */
    public boolean isWarning() {
        Judgement judgement = outcome.judgement();
        return judgement == null
                || !judgement.isFeasible()
                || judgement.verdict(Notion.EF1) == Verdict.NO
                || shortOnes().length > 0
                || improvement().isPresent();
    }

    public String headline() {
        Judgement judgement = outcome.judgement();
        if (judgement == null) {
            if (outcome.shares().isEmpty() && outcome.rows().isEmpty()) {
                return outcome.status() == Status.INFEASIBLE
                        ? "No division can meet these conditions"
                        : "No answer was found in time";
            }
            return outcome.rows().isEmpty() ? "What each person could be sure of" : "What each idea of fairness gives";
        }
        if (!judgement.isFeasible()) {
            return "This division breaks the limits";
        }
        int[] few = shortOnes();
        if (few.length > 0) {
            String who = few.length == 1
                    ? problem.agentNames().get(few[0]) + words.either(" gets", " bears")
                    : few.length + " people" + words.either(" get", " bear");
            return who + words.either(" less", " more") + " than their share";
        }
        Allocation allocation = Objects.requireNonNull(outcome.allocation());
        // With one each, no envy can be by more than one, so that would say nothing.
        if (Spread.isLarge(problem)
                && !problem.hasChores()
                && judgement.isProved(Notion.EF1)
                && IntStream.range(0, allocation.size()).allMatch(agent -> allocation.bundle(agent).length <= 1)) {
            return new Spread(problem, allocation).sentences().get(0).replaceFirst("\\.$", "");
        }
        // A share of 0 is no comfort to anyone.
        boolean shares =
                allHaveShares() == Verdict.YES && outcome.shares().stream().anyMatch(ShareEvidence::isSubstantial);
        String envy = envy(judgement);
        return shares && judgement.isProved(Notion.EF1)
                ? words.either("Everyone gets their share", "Nobody bears more than their share") + ", and " + envy
                : Words.capital(envy);
    }

    /** The figures of a large division, but for those in the headline. */
    public List<String> spread() {
        String headline = headline();
        return outcome.judged().stream()
                .flatMap(judged -> new Spread(problem, judged.allocation()).sentences().stream())
                .filter(sentence -> !sentence.startsWith(headline))
                .toList();
    }

    private String envy(Judgement judgement) {
        if (judgement.isProved(Notion.EF)) {
            return "nobody would rather swap" + words.forEntitlements();
        }
        return switch (judgement.verdict(Notion.EF1)) {
            case YES -> "nobody envies another by more than one " + words.item();
            case NO -> "someone envies another by more than one " + words.item();
            case UNKNOWN -> "this division meets the limits";
        };
    }

    /** What could make someone call the division unfair. */
    public List<String> cautions() {
        Judgement judgement = outcome.judgement();
        if (judgement == null || !judgement.isFeasible()) {
            return List.of();
        }
        List<String> cautions = new ArrayList<>();
        int[] few = shortOnes();
        Arrays.stream(few)
                .limit(MOST_SHORTFALLS_TOLD)
                .forEach(agent -> cautions.add(shortfall(agent, judgement.utilities()[agent])));
        if (few.length > MOST_SHORTFALLS_TOLD) {
            cautions.add("The same holds for " + (few.length - MOST_SHORTFALLS_TOLD) + " more.");
        }
        if (few.length > 0 && mend().isEmpty()) {
            cautions.add(
                    outcome.mend()
                                    .outcome()
                                    .filter(none -> none.status() == Status.INFEASIBLE)
                                    .isPresent()
                            ? "No division within the limits keeps to everyone's share at once."
                            : "It was not settled whether another division keeps to everyone's share.");
        }
        Rivalry strong = judgement.counterexamples().get(Notion.EF1);
        if (strong != null && judgement.verdict(Notion.EF1) == Verdict.NO) {
            cautions.add(problem.agentNames().get(strong.agent()) + " envies "
                    + problem.agentNames().get(strong.other()) + words.forEntitlements() + ", and taking one "
                    + words.item() + " away would not change that.");
        }
        improvement().ifPresent(better -> cautions.add("Another division is better for some, and worse for nobody."));
        outweighing()
                .ifPresent(
                        good -> cautions.add(
                                problem.goodNames().get(good) + " outweighs all the other " + words.item()
                                        + "s together, in most people's eyes."
                                        + (words.weighted()
                                                ? ""
                                                : words.either(
                                                        " No division can even that out, though a sale or a payment could.",
                                                        " No division can even that out, though splitting it or taking turns could."))));
        List<String> silent = IntStream.range(0, problem.agentCount())
                .filter(agent -> problem.total(agent) == 0)
                .mapToObj(problem.agentNames()::get)
                .toList();
        if (!silent.isEmpty() && silent.size() < problem.agentCount()) {
            cautions.add(Words.list(silent) + " gave no " + words.value() + "s, so "
                    + words.either(
                            "nothing counts as fair or unfair to them.", "every chore counts as free for them."));
        }
        return cautions;
    }

    private String shortfall(int agent, long own) {
        return problem.agentNames().get(agent) + words.either(" gets ", " bears ") + Figures.rounded(problem, own)
                + ", against a share of "
                + Figures.roundedShare(problem, outcome.shares().get(agent))
                + words.either(": what they could be sure of", ": the most that they would bear")
                + " if they made the bundles and chose last.";
    }

    /** A division that is proved to give everyone their share, if this one is proved not to. */
    public Optional<Outcome> mend() {
        Judgement judgement = outcome.judgement();
        return judgement == null || !judgement.isFeasible() || shortOnes().length == 0
                ? Optional.empty()
                : outcome.mend()
                        .outcome()
                        .filter(other -> new Gist(other.withShares(outcome.shares())).allHaveShares() == Verdict.YES
                                || new Gist(other).allHaveShares() == Verdict.YES);
    }

    /** A division that is better for some and worse for nobody. */
    public Optional<Allocation> improvement() {
        return Optional.ofNullable(outcome.optima()).map(Outcome.Optima::paretoImprovement);
    }

    /** Between two, a little over half can be evened out by the rest. */
    private OptionalInt outweighing() {
        double part = problem.agentCount() > 2 ? 1 / 2.0 : 2 / 3.0;
        int[] votes = new int[problem.goodCount()];
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            long total = Math.abs(problem.total(agent));
            for (int good = 0; good < votes.length; good++) {
                votes[good] += (double) Math.abs(problem.value(agent, good)) > part * (double) total ? 1 : 0;
            }
        }
        return IntStream.range(0, votes.length)
                .filter(good -> votes.length > 1
                        && problem.copies(good) == 1
                        && votes[good] > 1
                        && 2 * votes[good] > problem.agentCount())
                .findFirst();
    }
}
