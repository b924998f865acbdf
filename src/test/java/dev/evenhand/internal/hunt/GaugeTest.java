package dev.evenhand.internal.hunt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.evenhand.Inside;
import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.generate.Extras;
import dev.evenhand.internal.generate.MatroidKind;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.rule.Rules;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Options;
import dev.evenhand.model.Rule;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The hunt's quick figures and stand-ins, against the engine, which is itself tested against exhaustive search. */
class GaugeTest {
    private static final Options OPTIONS = Options.defaults().withThreads(1);

    private static Problem problem(int seed) {
        Random random = new Random(seed);
        return Inside.problem(new Recipe(
                        ValueKind.POINTS,
                        2 + random.nextInt(3),
                        4 + random.nextInt(4),
                        random.nextInt(3),
                        30,
                        seed % 5 == 0 ? MatroidKind.GRAPHIC : MatroidKind.NONE,
                        new Extras(seed % 3 == 0, seed % 4 == 0 ? 3 : 1, seed % 7 == 0 ? 1 : 0, seed % 11 == 0 ? 1 : 0))
                .generate(seed));
    }

    @Test
    void ratiosAreTheCertifiedOnes() {
        Gauge gauge = new Gauge(OPTIONS);
        int quick = 0;
        for (int seed = 1; seed <= 150; seed++) {
            Problem problem = problem(seed);
            quick += Subsets.suit(problem) ? 1 : 0;
            Outcome outcome =
                    Engine.solve(problem, OPTIONS.withRule(Rule.UTILITARIAN).withCertify(true));
            Allocation allocation = Objects.requireNonNull(outcome.allocation());
            assertThat(Math.abs(gauge.mms(problem, allocation)))
                    .as("seed %d", seed)
                    .isCloseTo(
                            outcome.mmsRatio()
                                    .map(ratio -> ratio.lower().doubleValue())
                                    .orElse(Gauge.NO_RATIO),
                            within(1e-8));
            outcome.nashRatio()
                    .ifPresent(ratio -> assertThat(gauge.nash(problem, allocation))
                            .isCloseTo(ratio.lower().doubleValue(), within(1e-8)));
        }
        assertThat(quick).isBetween(100, 149);
    }

    @ParameterizedTest
    @EnumSource(names = {"EF1", "MMS_THIRD", "MMS_HALF", "MMS_DOUBLE"})
    void aRuleGivesAtOnceWhatItGivesInTheEngine(Rule rule) {
        int compared = 0;
        for (int seed = 1; seed <= 150; seed++) {
            Problem problem = problem(seed);
            Optional<Allocation> quick = Rules.refusal(rule, problem).isPresent()
                    ? Optional.empty()
                    : Rules.of(rule).atOnce(problem, 0, Clock.unlimited());
            compared += quick.isPresent() ? 1 : 0;
            quick.ifPresent(allocation -> assertThat(
                            Engine.solve(problem, OPTIONS.withRule(rule)).allocation())
                    .isEqualTo(allocation));
        }
        assertThat(compared).isGreaterThan(10);
    }
}
