package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Share;
import dev.evenhand.model.Status;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import dev.evenhand.reference.SubsetOptima;
import java.math.BigInteger;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The special searches of the default method, against dynamic programming. */
class MediumInstancesTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"COPIES", "MIXED", "QUOTAS", "ENTITLEMENTS", "CHORES", "EVERYTHING"})
    void sharesAndNashWelfareAreExact(Shape shape) {
        Samples.seeds(2).forEach(seed -> {
            Sample sample = Samples.medium(shape, seed);
            SubsetOptima truth = new SubsetOptima(sample);
            BigInteger optimum = truth.nashScore();
            Result result = Evenhand.solve(
                    sample.instance(),
                    Options.defaults()
                            .withRule(Rule.NASH)
                            .withCertify(true)
                            .withThreads(1)
                            .withTimeLimit(Duration.ofSeconds(20)));
            assertThat(Evenhand.verify(sample.instance(), result.toJson()).refuted())
                    .as("%s", sample)
                    .isEmpty();
            assertThat(result.status())
                    .as("%s", sample)
                    .isEqualTo(optimum.signum() == 0 ? Status.INFEASIBLE : Status.OPTIMAL);
            if (optimum.signum() > 0) {
                assertThat(sample.isFeasible(result.allocation()))
                        .as("%s", sample)
                        .isTrue();
                assertThat(truth.nashScore(result.allocation()))
                        .as("%s", sample)
                        .isEqualTo(optimum);
                for (int i = 0; i < sample.agents; i++) {
                    Share share = result.shares().get(Sample.agent(i));
                    assertThat(sample.decimal(truth.share(i)))
                            .as("share %d in %s", i, sample)
                            .isEqualByComparingTo(share.lower())
                            .isEqualByComparingTo(share.upper());
                }
            }
        });
    }
}
