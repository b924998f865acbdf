package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.Envies;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Rivalry;
import dev.evenhand.internal.fairness.Worth;
import dev.evenhand.internal.fairness.WorthFinder;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Choices;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Checks a certificate's verdicts on envy, its list of envies and its counterexamples. */
final class EnvyClaims {
    private record Pair(int agent, int other) {}

    private final Inquiry inquiry;
    private final Ledger ledger;
    private final Allocation allocation;
    private final Judgement judgement;
    private final WorthFinder worth;
    private final Envies envies;
    private final Json certificate;
    private final boolean saysEf1;

    EnvyClaims(Inquiry inquiry, Allocation allocation, Judgement judgement, Json certificate) {
        this.certificate = certificate;
        saysEf1 = certificate.get("ef1").isPresent() && certificate.get("ef1").flag();
        this.inquiry = inquiry;
        this.allocation = allocation;
        this.judgement = judgement;
        ledger = inquiry.ledger();
        worth = WorthFinder.toJudge(inquiry.problem(), inquiry.clock());
        envies = Envies.toJudge(inquiry.problem(), inquiry.clock());
    }

    void check() {
        Json examples = certificate.get("counterexamples");
        if (examples.isPresent()) {
            ledger.knowOnly(
                    examples, Arrays.stream(Notion.values()).map(Notion::field).toArray(String[]::new));
        }
        for (Notion notion : Notion.values()) {
            checkVerdict(notion, certificate.get(notion.field()));
            if (examples.isPresent() && examples.get(notion.field()).isPresent()) {
                ledger.settle(
                        counterexample(notion, examples.get(notion.field())),
                        "The counterexample to " + notion + " is one.",
                        "The counterexample to " + notion + " is none, or is not as described.");
            }
        }
        if (certificate.get("envy").isPresent() || certificate.get("envyListed").isPresent()) {
            checkList(certificate.get("envy").list(Function.identity()), certificate.get("envyListed"));
        }
    }

    private void checkVerdict(Notion notion, Json claimed) {
        if (claimed.isPresent()) {
            Verdict found = judgement.verdict(notion);
            ledger.settle(
                    found == Verdict.UNKNOWN ? Basis.TRUSTED : Basis.of(claimed.flag() == (found == Verdict.YES)),
                    "The allocation is " + (claimed.flag() ? "" : "not ") + notion + ".",
                    claimed.place() + " says " + claimed.flag() + ", but the check says " + !claimed.flag() + ".");
        }
    }

    private Basis counterexample(Notion notion, Json envy) {
        Pair pair = pairOf(envy);
        return exceeds(seen(pair).needs().under(notion), own(pair)).and(description(envy, notion));
    }

    private void checkList(List<Json> claimed, Json listing) {
        Basis basis = Basis.PROVED;
        Set<Pair> listed = new HashSet<>();
        for (Json envy : claimed) {
            inquiry.clock().abortIfLate();
            basis = basis.and(description(envy, Notion.EF1)).and(Basis.of(listed.add(pairOf(envy))));
        }
        ledger.settle(
                basis, "Each envy that is listed is as described.", "An envy in certificate.envy is not as described.");
        Judgement.Listing promised = listing.isPresent()
                ? Choices.named(listing.text(), Judgement.Listing.values(), "listing")
                : Judgement.Listing.SOME;
        if (promised != Judgement.Listing.SOME) {
            ledger.settle(
                    completeness(listed, promised),
                    "No envy is missing from the list.",
                    "certificate.envy does not list "
                            + (promised == Judgement.Listing.ALL ? "every envy." : "each agent's strongest envy."));
        }
    }

    private Basis completeness(Set<Pair> listed, Judgement.Listing promised) {
        long[] tolerated = judgement.utilities().clone();
        if (promised == Judgement.Listing.STRONGEST) {
            if (listed.stream().map(Pair::agent).distinct().count() < listed.size()) {
                return Basis.REFUTED;
            }
            listed.forEach(
                    pair -> tolerated[pair.agent] = seen(pair).needs().whole().lower());
        }
        Basis basis = Basis.PROVED;
        for (int agent = 0; agent < tolerated.length; agent++) {
            inquiry.clock().abortIfLate();
            for (int other = 0; other < tolerated.length; other++) {
                if (other != agent
                        && envies.enough(allocation, agent, other) > tolerated[agent]
                        && !listed.contains(new Pair(agent, other))) {
                    inquiry.clock().abortIfLate();
                    basis = basis.and(Basis.of(
                            seen(new Pair(agent, other)).needs().whole().isAtMost(tolerated[agent])));
                }
            }
        }
        return basis;
    }

    /** That it is an envy, that its worths are right, and that the good removed is the one that the notion looks at. */
    private Basis description(Json envy, Notion notion) {
        ledger.knowOnly(envy, "agent", "envies", "worth", "remove", "worthAfter");
        Pair pair = pairOf(envy);
        Rivalry seen = seen(pair);
        Basis basis = exceeds(seen.needs().whole(), own(pair))
                .and(agreement(envy.get("worth"), seen.worth().whole()));
        if (!envy.get("remove").isPresent()) {
            return basis.and(Basis.of(!envy.get("worthAfter").isPresent()));
        }
        Problem problem = inquiry.problem();
        int[] bundle = allocation.bundle(problem.hasChores() ? pair.agent : pair.other);
        int good = inquiry.good(envy.get("remove"));
        int position = Arrays.binarySearch(bundle, good);
        if (position < 0
                || problem.value(pair.agent, good) == 0
                || (!problem.hasChores() && problem.isForbidden(pair.agent, good))) {
            return Basis.REFUTED;
        }
        long lighter = own(pair) - problem.value(pair.agent, good);
        Worth.Figure after = problem.hasChores()
                ? new Worth.Figure(lighter, lighter, good)
                : worth.of(pair.agent, Worth.without(bundle, position), judgement.isFeasible())
                        .whole();
        Worth.Figure needs = problem.hasChores()
                ? seen.needs().whole().map(bar -> bar + problem.value(pair.agent, good))
                : after.map(value -> envies.enough(pair.agent, pair.other, value));
        Basis telling = switch (notion) {
            case EF -> Basis.PROVED;
            case EFX -> exceeds(needs, own(pair));
            case EF1 -> {
                Basis least = problem.hasChores()
                        ? isLeast(needs, seen.needs().withoutBest())
                        : isLeast(after, seen.worth().withoutBest());
                // Where the worth was not settled, the good is only the best that was found.
                boolean mayBeAGuess = !envy.get("worthAfter").isPresent() && !(saysEf1 && needs.lower() > own(pair));
                yield least == Basis.REFUTED && mayBeAGuess ? Basis.TRUSTED : least;
            }
        };
        return basis.and(telling).and(agreement(envy.get("worthAfter"), after));
    }

    private static Basis isLeast(Worth.Figure after, Worth.Figure least) {
        return after.upper() <= least.lower()
                ? Basis.PROVED
                : after.lower() > least.upper() ? Basis.REFUTED : Basis.TRUSTED;
    }

    private static Basis exceeds(Worth.Figure figure, long own) {
        return figure.lower() > own ? Basis.PROVED : figure.upper() > own ? Basis.TRUSTED : Basis.REFUTED;
    }

    private Basis agreement(Json claimed, Worth.Figure figure) {
        if (!claimed.isPresent()) {
            return Basis.PROVED;
        }
        Interval range = inquiry.problem().values().between(figure.lower(), figure.upper());
        boolean possible = claimed.figure().compareTo(range.lower()) >= 0
                && claimed.figure().compareTo(range.upper()) <= 0;
        return Basis.of(possible).and(figure.lower() == figure.upper() ? Basis.PROVED : Basis.TRUSTED);
    }

    private Pair pairOf(Json envy) {
        return new Pair(inquiry.agent(envy.get("agent")), inquiry.agent(envy.get("envies")));
    }

    private long own(Pair pair) {
        return judgement.utilities()[pair.agent];
    }

    private Rivalry seen(Pair pair) {
        return envies.between(allocation, pair.agent, pair.other, judgement.isFeasible());
    }
}
