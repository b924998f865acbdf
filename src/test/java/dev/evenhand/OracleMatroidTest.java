package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Matroid;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import dev.evenhand.model.Rule;
import dev.evenhand.reference.Audit;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Matroids that are given only by their independence test. */
class OracleMatroidTest {
    @ParameterizedTest
    @EnumSource(names = {"DISJOINT", "NESTED", "GRAPHIC", "TRANSVERSAL", "LINEAR", "CIRCUITS"})
    void anOracleGivesTheSameOptimaAsTheNativeForm(Shape shape) {
        Samples.seeds(4).forEach(seed -> {
            Sample sample = Samples.small(shape, seed);
            Options options = Options.defaults().withThreads(1).withMethod(seed % 2 == 0 ? Method.AUTO : Method.CP_SAT);
            Audit audit = new Audit(sample, sample.asOracle());
            assertThatCode(() -> {
                        audit.solve(options.withRule(Rule.NASH).withCertify(true));
                        new Audit(sample).solve(options.withRule(Rule.NASH).withCertify(true));
                        audit.solve(options.withRule(Rule.EF1));
                        audit.solve(options.withRule(Rule.LEXIMIN));
                    })
                    .as("%s %s", options.method(), sample)
                    .doesNotThrowAnyException();
        });
    }

    @Test
    void aTestThatRefusesTheEmptySetIsRefused() {
        isRefused(set -> set.size() == 2);
    }

    @Test
    void aTestThatRefusesASubsetOfAnAllowedSetIsRefused() {
        isRefused(set -> set.size() != 1);
    }

    @Test
    void aTestWhoseSmallSetsCannotGrowIsRefused() {
        isRefused(set -> Set.of("w").containsAll(set) || Set.of("x", "y", "z").containsAll(set));
    }

    private static void isRefused(Matroid test) {
        InstanceBuilder builder = Evenhand.builder()
                .goods(List.of("w", "x", "y", "z"))
                .agent("A", List.of(5, 2, 2, 2))
                .agent("B", List.of(1, 2, 3, 4))
                .matroid(test);
        assertThatThrownBy(
                        () -> Evenhand.solve(builder.build(), Options.defaults().withCertify(true)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("matroid");
    }
}
