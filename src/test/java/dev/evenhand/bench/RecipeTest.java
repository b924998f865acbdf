package dev.evenhand.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.internal.format.json.InstanceWriter;
import dev.evenhand.internal.generate.MatroidKind;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RecipeTest {
    @Test
    void aSeedGivesTheInstanceThatItGaveInTheFirstRelease() {
        StringBuilder all = new StringBuilder();
        for (ValueKind kind : ValueKind.values()) {
            for (MatroidKind matroid : MatroidKind.values()) {
                Recipe recipe = new Recipe(kind, 3, 14, 2, 100, matroid);
                all.append(InstanceWriter.fingerprint(Inside.problem(recipe.generate(1))));
                assertThat(Inside.problem(recipe.generate(1)).row(0))
                        .isNotEqualTo(Inside.problem(recipe.generate(2)).row(0));
            }
        }
        assertThat(all.toString().hashCode()).isEqualTo(304165575);
    }

    @Test
    void everyInstanceIsFeasible() {
        Random random = new Random(0);
        for (MatroidKind matroid : MatroidKind.values()) {
            for (int seed = 0; seed < 20; seed++) {
                int goods = 1 + random.nextInt(14);
                Instance problem = new Recipe(
                                ValueKind.UNIFORM,
                                1 + random.nextInt(4),
                                goods,
                                random.nextInt(Math.min(4, goods + 1)),
                                9,
                                matroid)
                        .generate(seed);
                Result result = Evenhand.solve(problem, Options.defaults().withRule(Rule.UTILITARIAN));
                assertThat(result.status()).as(problem.name()).isEqualTo(Status.OPTIMAL);
            }
        }
    }

    @Test
    void valuesAndLimitsAreAsDescribed() {
        for (ValueKind kind : ValueKind.values()) {
            Problem problem = Inside.problem(new Recipe(kind, 4, 30, 3, 100).generate(5));
            assertThat(problem.hasIdenticalValues()).isEqualTo(kind == ValueKind.IDENTICAL);
            assertThat(Arrays.stream(problem.row(3))).allMatch(value -> value >= 0 && value <= 100);
            assertThat(problem.total(3) == 100).isEqualTo(kind == ValueKind.POINTS);
            assertThat(problem.categories())
                    .hasSize(3)
                    .allMatch(category -> category.goods().length == 10 && category.max()[0] == 3);
        }
    }

    @Test
    void anImpossibleSizeIsNamed() {
        assertThatThrownBy(() -> new Recipe(ValueKind.UNIFORM, 2, 5, 6, 10))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("categories: 6 is out of range. Give a whole number from 0 to 5.");
    }
}
