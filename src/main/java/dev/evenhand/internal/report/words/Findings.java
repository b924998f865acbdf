package dev.evenhand.internal.report.words;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Ratios;
import dev.evenhand.internal.fairness.Rivalry;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.fairness.Worth;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Breach;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.result.Attainment;
import dev.evenhand.internal.result.Messages;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.result.Proofs;
import dev.evenhand.internal.text.Percent;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An outcome in plain sentences, for every report that people read. */
public final class Findings {
    private static final int MOST_BREACHES_TOLD = 50;

    private final Outcome outcome;
    private final Problem problem;
    private final Vocabulary words;
    private final List<String> sentences = new ArrayList<>();

    private Findings(Outcome outcome) {
        this.outcome = outcome;
        problem = outcome.problem();
        words = Vocabulary.of(problem);
    }

    /** What was read. */
    public static String heading(Problem problem) {
        long copies = IntStream.range(0, problem.goodCount())
                .mapToLong(problem::copies)
                .sum();
        List<String> parts = new ArrayList<>(List.of(
                Words.count(problem.agentCount(), "agent"),
                Words.count(problem.goodCount(), Vocabulary.of(problem).good())
                        + (copies == problem.goodCount() ? "" : " (" + Words.count(copies, "copy") + ")"),
                Words.count(problem.categories().size(), "category")));
        if (!problem.budgets().isEmpty()) {
            parts.add(Words.count(problem.budgets().size(), "budget"));
        }
        if (!problem.quotas().isEmpty()) {
            parts.add(Words.count(problem.quotas().size(), "quota"));
        }
        if (!problem.entitlements().areEqual()) {
            parts.add("unequal entitlements");
        }
        GoodsMatroid matroid = problem.matroid();
        if (matroid != null) {
            parts.add(matroid.kind() + " matroid");
        }
        if (problem.leftovers()) {
            parts.add("leftovers allowed");
        }
        return (problem.name().isEmpty() ? "" : problem.name() + ": ") + String.join(", ", parts);
    }

    public static List<String> of(Outcome outcome) {
        Findings findings = new Findings(outcome);
        findings.tellStatus();
        Judgement judgement = outcome.judgement();
        if (judgement != null) {
            judgement.breaches().stream()
                    .limit(MOST_BREACHES_TOLD)
                    .map(Breach::message)
                    .forEach(findings.sentences::add);
            if (judgement.breaches().size() > MOST_BREACHES_TOLD) {
                findings.sentences.add("The JSON result lists the other "
                        + (judgement.breaches().size() - MOST_BREACHES_TOLD) + ".");
            }
            findings.tellEnvy(judgement);
            findings.tellOptima(judgement);
        }

        findings.tellShares();
        findings.tellProofs();
        outcome.problem().roundedTo().ifPresent(step -> findings.sentences.add(Words.rounding(step)));
        return findings.sentences;
    }

    private void tellStatus() {
        Outcome.Asked asked = outcome.asked();
        if (asked != null && outcome.allocation() != null) {
            String required = outcome.requirements().isEmpty()
                    ? ""
                    : ", subject to "
                            + Words.list(outcome.requirements().stream()
                                    .map(Requirement::toString)
                                    .toList());
            boolean fellBack = Messages.Fallback.of(problem, outcome.message()).isPresent();
            String proof = fellBack
                    ? ""
                    : outcome.status() == Status.OPTIMAL
                            ? " This answer is proved the best."
                            : asked.definition().optimises()
                                    ? " This is the best answer found; it is not proved the best." + distance()
                                    : "";
            sentences.add("Rule " + asked.rule() + " seeks "
                    + RuleTitles.description(asked.definition(), problem) + required
                    + "." + proof);
        }
        if (outcome.message() != null) {
            sentences.add((outcome.allocation() != null
                            ? ""
                            : outcome.status() == Status.INFEASIBLE ? "Impossible. " : "No answer. ")
                    + outcome.message());
        }
        if (outcome.judgement() != null && outcome.judgement().isFeasible()) {
            long unplaced = Arrays.stream(requireNonNull(outcome.allocation()).unplaced(problem))
                    .asLongStream()
                    .sum();
            sentences.add("Every limit is met"
                    + (unplaced == 0 ? "." : ", with " + Words.count(unplaced, "copy") + " left over."));
        }
    }

    /** How far from the best an answer may be. */
    private String distance() {
        Attainment attainment = requireNonNull(outcome.attainment());
        return attainment
                .interval()
                .map(interval -> {
                    String low = Figures.brief(interval.lower(), RoundingMode.FLOOR);
                    String high = Figures.brief(interval.upper(), RoundingMode.CEILING);
                    String reached = " Here " + attainment.name() + " is " + words.either(low, high);
                    if (interval.lower().compareTo(interval.upper()) == 0) {
                        return reached + ", and that much is proved the best possible.";
                    }
                    if (interval.lower().signum() == 0
                            && requireNonNull(outcome.asked()).definition().objective(problem, outcome.shares())
                                    instanceof Objective.Nash) {
                        return " It was not settled whether more agents can have something of value.";
                    }
                    BigDecimal gap = interval.upper()
                            .subtract(interval.lower())
                            .divide(interval.upper(), Ratios.PLACES, RoundingMode.CEILING);
                    return reached
                            + words.either(" and no division passes " + high, " and no division gets below " + low)
                            + ", so it is within " + Percent.above(gap) + " of the best.";
                })
                .orElse("");
    }

    private void tellEnvy(Judgement judgement) {
        Rivalry breaking = judgement.counterexamples().get(Notion.EF1);
        Rivalry example = judgement.counterexamples().get(Notion.EF);
        if (judgement.isProved(Notion.EF)) {
            sentences.add("Nobody prefers another's bundle" + words.forEntitlements()
                    + ": it is envy-free, and so EF1 and EFX too.");
        } else if (breaking != null) {
            sentences.add("It is not EF1: " + envy(problem, judgement, breaking));
        } else if (judgement.isProved(Notion.EF1)) {
            sentences.add("It is EF1: any envy ends when one " + words.good() + " is removed"
                    + (judgement.isProved(Notion.EFX)
                            ? ", whichever " + words.either("valued good", "costly chore") + " that is (EFX)."
                            : ".")
                    + (example == null ? "" : " For example, " + envy(problem, judgement, example)));
        } else {
            sentences.add(
                    "Whether it is EF1 was not settled: there was too little time to tell what every bundle is worth.");
        }
    }

    public static String envy(Problem problem, Judgement judgement, Rivalry envy) {
        Worth.Figure reduced = envy.worth().withoutBest();
        String agent = problem.agentNames().get(envy.agent());
        String other = problem.agentNames().get(envy.other());
        String own = Figures.amount(problem, judgement.utilities()[envy.agent()]);
        String theirs = Figures.range(problem, envy.worth().whole());
        boolean stays = envy.needs().withoutBest().lower() > judgement.utilities()[envy.agent()];
        String after = Figures.range(problem, reduced) + " without "
                + problem.goodNames().get(reduced.removed());
        Fraction ratio = Fraction.of(
                problem.entitlements().of(envy.agent()), problem.entitlements().of(envy.other()));
        return (problem.hasChores()
                        ? agent + " bears a cost of " + own + " and would bear " + theirs + " with the bundle of "
                                + other + (stays ? ", and still bears " : ", but bears ") + after
                        : agent + " has " + own + " and values the bundle of " + other + " at " + theirs
                                + (stays ? ", and still at " : ", but at ") + after)
                + (ratio.equals(Fraction.of(1))
                        ? "."
                        : "; by their entitlements, the other's bundle counts " + ratio + " times.");
    }

    private void tellOptima(Judgement judgement) {
        Outcome.Optima optima = outcome.optima();
        if (optima == null) {
            return;
        }
        sentences.add(outcome.mmsRatio()
                .map(ratio -> problem.hasChores()
                        ? "Nobody bears more than " + Percent.above(ratio.upper()) + " of their maximin share"
                                + (Percent.isSharp(ratio)
                                        ? "."
                                        : "; the true most is at least " + Percent.below(ratio.lower()) + ".")
                        : "Everyone has at least " + Percent.below(ratio.lower()) + " of their maximin share"
                                + (Percent.isSharp(ratio)
                                        ? "."
                                        : "; the true least is up to " + Percent.above(ratio.upper()) + "."))
                .orElse(
                        !outcome.shares().isEmpty()
                                        && outcome.shares().stream()
                                                .allMatch(share -> share.upper().signum() == 0)
                                ? "Every maximin share is 0, so there is no ratio to them."
                                : "No maximin share was proved positive in time, so the ratio to them is unknown."));
        outcome.nashRatio().ifPresent(ratio -> tellNashRatio(ratio, judgement, requireNonNull(optima.nash())));
        sentences.add(
                switch (outcome.paretoOptimal()) {
                    case YES -> "It is Pareto optimal: nobody can gain unless somebody loses.";
                    case UNKNOWN -> "Whether it is Pareto optimal was not settled in time.";
                    case NO -> {
                        long[] better =
                                requireNonNull(optima.paretoImprovement()).utilities(problem);
                        yield "It is not Pareto optimal: another division is better for "
                                + Words.list(problem.agentNames()
                                        .of(IntStream.range(0, better.length)
                                                .filter(agent -> better[agent]
                                                        > judgement.utilities()[agent])
                                                .toArray()))
                                + ", and worse for nobody.";
                    }
                });
    }

    private void tellNashRatio(Interval ratio, Judgement judgement, NashEvidence nash) {
        int positive = Welfare.of(judgement.utilities(), problem.entitlements()).count();
        if (positive < nash.reached().count()) {
            sentences.add("Its Nash ratio is 0: "
                    + (words.weighted()
                            ? "agents with more entitlement together could have something of value."
                            : Words.count(nash.reached().count(), "agent") + " could have something of value, and only "
                                    + positive + " do."));
        } else {
            sentences.add("Its Nash welfare, the " + (words.weighted() ? "weighted " : "")
                    + "geometric mean of the values, is "
                    + (ratio.lower().compareTo(BigDecimal.ONE) == 0
                            ? "the best possible."
                            : Percent.of(ratio) + " of the best possible."));
        }
    }

    private void tellProofs() {
        Proofs proofs = outcome.proofs();
        if (proofs != null) {
            sentences.add(
                    proofs.unproved().isEmpty()
                            ? "Every claim here can be checked from the JSON result with nothing taken on trust"
                                    + (proofs.list().isEmpty()
                                            ? ", by counting alone."
                                            : ", by "
                                                    + Words.count(proofs.list().size(), "proof") + ".")
                            : "Time ran out before a checkable proof was written of " + Words.list(proofs.unproved())
                                    + ". That much rests on the search's word.");
        }
    }

    private void tellShares() {
        if (!outcome.shares().isEmpty()) {
            long open =
                    outcome.shares().stream().filter(share -> !share.isExact()).count();
            sentences.add(words.share(problem.agentCount()) + " "
                    + (open == 0
                            ? "All shares are exact."
                            : Words.count(open, "share")
                                    + " could not be pinned down in time; the range given holds the truth."));
            if (MaximinShare.hasOwnLimits(problem)) {
                sentences.add(
                        "This instance has personal limits, so each share applies the agent's own upper limits and forbidden list to every bundle, and may leave goods over.");
            }
        }
    }
}
