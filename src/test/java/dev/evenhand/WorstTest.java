package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.internal.generate.Extras;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Certificate;
import dev.evenhand.model.Hunt;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verification;
import dev.evenhand.model.WorstCase;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorstTest {
    private static Hunt hunt(int agents, int goods, int categories) {
        return Hunt.from(new Recipe(ValueKind.UNIFORM, agents, goods, categories, 1000)::generate);
    }

    private static double ratio(WorstCase worst) {
        return worst.result()
                .flatMap(Result::certificate)
                .flatMap(Certificate::mmsRatio)
                .orElseThrow()
                .upper()
                .doubleValue();
    }

    @ParameterizedTest
    @CsvSource({"EF1, 3, 5, 0.3333, 0.34", "MMS_HALF, 2, 5, 0.6666, 0.68", "NASH, 2, 4, 0.618, 0.63"})
    void comesNearTheKnownBoundWithASmallProvedInstance(Rule rule, int agents, int goods, double bound, double near) {
        WorstCase worst = Evenhand.worst(
                hunt(agents, goods, 0).withTries(40_000),
                Options.defaults().withRule(rule).withProve(true));
        assertThat(ratio(worst)).isBetween(bound, near);
        assertThat(worst.instance().goods())
                .allMatch(good -> worst.instance().value("a1", good).intValue() < 100);
        Verification checked = Evenhand.verify(
                Evenhand.parse(Evenhand.toJson(worst.instance())),
                worst.result().orElseThrow().toJson());
        assertThat(checked.holds()).isTrue();
        assertThat(checked.trusted()).isEmpty();
    }

    @Test
    void theSeedAndTheTriesFindTheSameOnAnyThreads() {
        Options options = Options.defaults().withRule(Rule.MMS_THIRD).withSeed(5);
        WorstCase timed = Evenhand.worst(hunt(3, 7, 2), options.withThreads(3).withTimeLimit(Duration.ofMillis(300)));
        WorstCase counted = Evenhand.worst(hunt(3, 7, 2).withTries(timed.tried()), options.withThreads(1));
        assertThat(counted.instance()).isEqualTo(timed.instance());
        assertThat(counted.tried()).isEqualTo(timed.tried());
    }

    @Test
    void choresGetTheHighestRatioAndKindsOfValuesAreKept() {
        Hunt chores = Hunt.from(new Recipe(ValueKind.IDENTICAL, 2, 5, 0, 100).with(new Extras(true, 1, 0, 0))::generate)
                .withIdenticalValues()
                .withTries(5000);
        WorstCase worst = Evenhand.worst(chores, Options.defaults().withRule(Rule.MMS_DOUBLE));
        assertThat(ratio(worst)).isBetween(1.3, 2.0);
        assertThat(worst.instance().goods())
                .allMatch(good -> worst.instance()
                                .value("a1", good)
                                .compareTo(worst.instance().value("a2", good))
                        == 0);
    }

    @Test
    void aBrokenLimitOrAnExceptionEndsTheHunt() {
        WorstCase greedy =
                Evenhand.worst(hunt(2, 6, 2), instance -> Map.of("a1", instance.goods()), Options.defaults());
        assertThat(greedy.failure().orElseThrow()).contains("breaks a limit");
        assertThat(greedy.result().orElseThrow().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(greedy.instance().goods()).hasSizeLessThan(4);
        WorstCase thrown = Evenhand.worst(
                hunt(2, 6, 0),
                instance -> {
                    throw new ArithmeticException("no sum");
                },
                Options.defaults());
        assertThat(thrown.failure().orElseThrow()).contains("no sum");
        assertThat(thrown.result()).isEmpty();
    }

    @Test
    void givesItsBestWhenCancelled() {
        Cancellation stop = new Cancellation();
        WorstCase worst = Evenhand.worst(
                hunt(3, 5, 0),
                Options.defaults()
                        .withRule(Rule.EF1)
                        .withTimeLimit(Duration.ofHours(1))
                        .withCancellation(stop)
                        .withListener(progress -> stop.cancel()));
        assertThat(ratio(worst)).isPositive();
        assertThat(worst.tried()).isPositive();
    }

    @Test
    void savedOptimaGiveTheSameJudgementAsFreshOnes() {
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = new Recipe(ValueKind.UNIFORM, 3, 7, 2, 50)
                    .with(new Extras(seed % 2 == 0, 1 + seed % 3, 0, 0))
                    .generate(seed);
            Map<String, List<String>> allocation = Evenhand.solve(
                            instance, Options.defaults().withRule(Rule.UTILITARIAN))
                    .allocation();
            Result fresh = Evenhand.certify(instance, allocation, Options.defaults());
            Result again = Evenhand.certifyAgain(instance, List.of(allocation), fresh.toJson(), Options.defaults())
                    .get(0);
            assertThat(again).isEqualTo(fresh);
            assertThatThrownBy(() -> Evenhand.certifyAgain(
                            Evenhand.parse("{\"values\": [[1]]}"), List.of(), fresh.toJson(), Options.defaults()))
                    .hasMessageContaining("another instance");
        }
    }
}
