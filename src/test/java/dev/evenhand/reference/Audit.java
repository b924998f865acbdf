package dev.evenhand.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.model.Certificate;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Share;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Holds every claim of a result against exhaustive search. */
public final class Audit {
    private static final BigDecimal NINE_PLACES = new BigDecimal("2e-9");

    public final Sample sample;
    public final Exhaustive truth;
    public final Instance instance;

    public Audit(Sample sample, Instance instance) {
        this.sample = sample;
        this.instance = instance;
        truth = new Exhaustive(sample);
    }

    public Audit(Sample sample) {
        this(sample, sample.instance());
    }

    /** Solves, and checks the rule's promise and all that the result says. */
    public void solve(Options options) {
        if (options.rule() == Rule.NASH && sample.chores) {
            assertThatThrownBy(() -> Evenhand.solve(instance, options)).hasMessageContaining("needs goods");
            return;
        }
        Result result = Evenhand.solve(instance, options);
        Rule rule = options.rule();
        List<Requirement> demands =
                rule == Rule.EF1 || rule == Rule.AUTO ? List.of(Requirement.EF1) : options.requirements();
        if (rule == Rule.AUTO && truth.meeting(demands).isEmpty()) {
            assertThat(result.message()).as("word that none is EF1").isPresent();
            demands = List.of();
        }
        List<int[]> candidates = truth.meeting(demands);
        claims(result);
        if (candidates.isEmpty()) {
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(result.message()).isPresent();
            return;
        }
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
        int[] found = truth.numbered(result.allocation());
        assertThat(sample.isFeasible(result.allocation()))
                .as("feasible: %s", result.allocation())
                .isTrue();
        List<Requirement> kept = demands;
        assertThat(kept).allMatch(demand -> truth.meets(found, demand), "met by " + result.allocation());
        assertThat(truth.topUps(found).stream()
                        .filter(next -> kept.stream().allMatch(demand -> truth.meets(next, demand)))
                        .map(truth::named))
                .as("top-ups of %s", result.allocation())
                .isEmpty();
        switch (rule) {
            case EF1 -> {}
            case MMS_THIRD -> hasPartOfShares(found, 1, 3);
            case MMS_HALF -> hasPartOfShares(found, sample.agents, 2 * sample.agents - 1);
            case MMS_DOUBLE -> hasPartOfShares(found, 2, 1);
            default -> {
                int[] best = Collections.max(candidates, truth.order(rule));
                assertThat(truth.order(rule).compare(found, best))
                        .as("%s against %s", result.allocation(), truth.named(best))
                        .isZero();
                assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            }
        }
        if (options.certify()) {
            isSettled(result);
        }
    }

    private void hasPartOfShares(int[] found, int numerator, int denominator) {
        truth.agents()
                .forEach(i -> assertThat(Fraction.of(truth.own(found, i)))
                        .as("part of share %d in %s", i, truth.named(found))
                        .isGreaterThanOrEqualTo(truth.share(i).times(Fraction.of(numerator, denominator))));
    }

    public void hasExactShares(Result result) {
        truth.agents()
                .forEach(i -> assertThat(result.exactShare(Sample.agent(i)))
                        .contains(shown(truth.share(i)).toString()));
    }

    private Fraction shown(Fraction amount) {
        return amount.abs().times(Fraction.of(sample.decimal(1)));
    }

    /** Checks that a certified result leaves nothing open. */
    public void isSettled(Result result) {
        Certificate certificate = result.certificate().orElseThrow();
        hasExactShares(result);
        assertThat(certificate.paretoOptimal()).isNotEqualTo(Verdict.UNKNOWN);
        assertThat(certificate.mmsRatio().isPresent())
                .isEqualTo(truth.agents().anyMatch(i -> truth.share(i).signum() != 0));
        assertThat(certificate.nashRatio().isPresent()).isEqualTo(!sample.chores);
        Stream.concat(certificate.mmsRatio().stream(), certificate.nashRatio().stream())
                .forEach(ratio -> assertThat(ratio.upper().subtract(ratio.lower()))
                        .as("width of %s", ratio)
                        .isLessThan(NINE_PLACES));
    }

    /** Checks that whatever the result says is true, however little that is. */
    public void claims(Result result) {
        assertThat(Evenhand.verify(instance, result.toJson()).refuted())
                .as("refuted by verify")
                .isEmpty();
        assertThat(result.toText()).isNotBlank();
        result.shares().forEach((name, share) -> share(Sample.index(name), share));
        result.certificate().ifPresent(certificate -> {
            assertThat(certificate.feasible()).as("feasible").isEqualTo(sample.isFeasible(result.allocation()));
            if (certificate.feasible()) {
                int[] found = truth.numbered(result.allocation());
                truth.agents()
                        .forEach(i -> assertThat(result.values().get(Sample.agent(i)))
                                .isEqualByComparingTo(sample.decimal(truth.own(found, i))));
                certificate(certificate, found);
            }
        });
    }

    private void share(int agent, Share share) {
        assertThat(shown(truth.share(agent)))
                .as("share of %s", Sample.agent(agent))
                .isBetween(Fraction.of(share.lower()), Fraction.of(share.upper()));
        List<int[]> bundles = share.partition().stream().map(sample::counts).toList();
        assertThat(bundles).hasSize(sample.agents);
        truth.agents()
                .forEach(j -> assertThat(sample.mayHold(sample.chores ? j : agent, bundles.get(j)))
                        .isTrue());
        assertThat(shown(truth.secured(agent, bundles))
                        .minus(Fraction.of(sample.chores ? share.upper() : share.lower()))
                        .abs())
                .isLessThanOrEqualTo(Fraction.of(sample.hasEqualWeights() ? BigDecimal.ZERO : NINE_PLACES));
    }

    private void certificate(Certificate certificate, int[] found) {
        Map<String, List<String>> named = truth.named(found);
        assertThat(List.of(certificate.ef(), certificate.ef1(), certificate.efx()))
                .as("EF, EF1, EFX of %s", named)
                .isEqualTo(Stream.of(Requirement.EF, Requirement.EF1, Requirement.EFX)
                        .map(notion -> verdict(truth.meets(found, notion)))
                        .toList());
        if (certificate.paretoOptimal() != Verdict.UNKNOWN) {
            assertThat(certificate.paretoOptimal())
                    .as("Pareto optimality of %s", named)
                    .isEqualTo(verdict(truth.isParetoOptimal(found)));
        }
        certificate
                .mmsRatio()
                .ifPresent(ratio -> assertThat(truth.mmsRatio(found).orElseThrow())
                        .as("MMS ratio of %s", named)
                        .isBetween(ratio.lower(), ratio.upper()));
        certificate.nashRatio().ifPresent(ratio -> {
            int[] best = Collections.max(truth.feasible, truth.order(Rule.NASH));
            int positive = (int) truth.positive(best);
            if (truth.positive(found) < positive) {
                assertThat(ratio.lower()).as("Nash ratio of %s", named).isZero();
            } else {
                BigDecimal top = truth.product(best);
                assertThat(truth.product(found))
                        .as("Nash ratio %s of %s", ratio, named)
                        .isBetween(
                                ratio.lower().pow(positive).multiply(top),
                                ratio.upper().pow(positive).multiply(top));
            }
        });
    }

    private static Verdict verdict(boolean holds) {
        return holds ? Verdict.YES : Verdict.NO;
    }
}
