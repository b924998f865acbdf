package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Certificate;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import dev.evenhand.reference.Audit;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Searches on instances too large to list: second opinions, early stops, seeds and threads. */
class SearchBehaviourTest {
    private static final Options OPTIONS = Options.defaults();

    @ParameterizedTest
    @EnumSource(names = {"DISJOINT", "NESTED", "CROSSING", "COPIES", "CONFLICTS", "GRAPHIC", "TRANSVERSAL"})
    void bothMethodsProveTheSameFigures(Shape shape) {
        Samples.seeds(1).forEach(seed -> {
            Sample sample = Samples.sized(shape, 3 + seed % 2, 12, seed);
            Options nash = OPTIONS.withRule(Rule.NASH).withCertify(true);
            Result quick = Evenhand.solve(sample.instance(), nash);
            Result plain = Evenhand.solve(sample.instance(), nash.withMethod(Method.CP_SAT));
            assertThat(quick.status())
                    .as("%s", sample)
                    .isIn(Status.OPTIMAL, Status.INFEASIBLE)
                    .isEqualTo(plain.status());
            assertThat(product(quick)).as("%s", sample).isEqualByComparingTo(product(plain));
            assertThat(bounds(quick)).as("%s", sample).isEqualTo(bounds(plain));
        });
    }

    @Test
    void intervalsWithNoTimeHoldTheExactFigures() {
        Samples.seeds(6).forEach(seed -> {
            Instance instance = Samples.sized(Shape.DISJOINT, 4, 16, seed).instance();
            Result hurried = Evenhand.solve(instance, OPTIONS.withCertify(true).withTimeLimit(Duration.ZERO));
            Result exact = Evenhand.certify(instance, hurried.allocation(), OPTIONS);
            Certificate early = hurried.certificate().orElseThrow();
            assertThat(early.ef1()).isEqualTo(Verdict.YES);
            assertThat(hurried.shares())
                    .hasSize(4)
                    .allSatisfy((agent, share) ->
                            assertThat(exact.shares().get(agent).lower()).isBetween(share.lower(), share.upper()));
            Interval ratio = early.nashRatio().orElseThrow();
            assertThat(exact.certificate()
                            .orElseThrow()
                            .nashRatio()
                            .orElseThrow()
                            .lower())
                    .isBetween(ratio.lower(), ratio.upper());
            assertThat(Evenhand.verify(instance, hurried.toJson()).refuted()).isEmpty();
        });
    }

    @Test
    void aCancelledSearchReturnsItsBestAnswer() {
        Sample sample = Samples.hard(9, 60, 1);
        Cancellation cancellation = new Cancellation();
        Result result = Evenhand.solve(
                sample.instance(),
                OPTIONS.withCertify(true)
                        .withCancellation(cancellation)
                        .withListener(progress -> cancellation.cancel()));
        assertThat(cancellation.isCancelled()).isTrue();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(sample.isFeasible(result.allocation())).isTrue();
        assertThat(sample.isPlainEf1(result.allocation())).isTrue();
        assertThat(Evenhand.verify(sample.instance(), result.toJson()).refuted())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Rule.class)
    void theSameSeedGivesTheSameAllocationOnOneThreadOrTwo(Rule rule) {
        Samples.seeds(3).forEach(seed -> {
            Sample sample = Samples.sized(Shape.DISJOINT, 3, 10, seed);
            // Equal agents have many optima to choose from.
            Instance goods = (seed % 3 == 0 ? sample : Samples.identical(sample)).instance();
            Instance instance =
                    rule == Rule.MMS_DOUBLE ? goods.toBuilder().chores().build() : goods;
            Options options = OPTIONS.withRule(rule).withSeed(seed).withCertify(true);
            assertThat(Evenhand.solve(instance, options.withThreads(2)).allocation())
                    .as("%s", sample)
                    .isEqualTo(Evenhand.solve(instance, options.withThreads(1)).allocation());
        });
    }

    @Test
    void callsFromSeveralThreadsMayShareAnInstance() throws Exception {
        Sample sample = Samples.sized(Shape.NESTED, 3, 10, 5);
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            for (Instance instance : List.of(sample.instance(), sample.asOracle())) {
                Callable<Result> call = () -> Evenhand.solve(instance, OPTIONS.withCertify(true));
                List<Future<Result>> together = pool.invokeAll(Collections.nCopies(4, call));
                Result alone = call.call();
                for (Future<Result> each : together) {
                    assertThat(each.get().allocation()).isNotEmpty().isEqualTo(alone.allocation());
                    assertThat(bounds(each.get())).isEqualTo(bounds(alone));
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void compareGivesEachRuleItsOwnOptimum() {
        Samples.seeds(5).forEach(seed -> {
            Audit audit = new Audit(Samples.sized(Shape.DISJOINT, 3, 7, seed));
            Map<Rule, Result> rows = Evenhand.compare(audit.instance, OPTIONS);
            assertThat(rows).containsOnlyKeys(EnumSet.complementOf(EnumSet.of(Rule.MMS_DOUBLE)));
            rows.values().forEach(audit::claims);
            rows.values().forEach(audit::isSettled);
            for (Rule rule : List.of(Rule.NASH, Rule.MMS, Rule.LEXIMIN, Rule.UTILITARIAN)) {
                int[] found = audit.truth.numbered(rows.get(rule).allocation());
                assertThat(audit.truth.feasible)
                        .allMatch(other -> audit.truth.order(rule).compare(found, other) >= 0);
            }
        });
    }

    private static BigDecimal product(Result result) {
        return result.values().values().stream().reduce(BigDecimal.ONE, BigDecimal::multiply);
    }

    private static List<Interval> bounds(Result result) {
        return result.shares().values().stream()
                .map(share -> new Interval(share.lower(), share.upper()))
                .toList();
    }
}
