package dev.evenhand.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.Evenhand;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import dev.evenhand.reference.Leaves;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
    @ParameterizedTest
    @MethodSource("dev.evenhand.docs.Models#instances")
    void matchesTheSchemaAsWrittenAndAsRewritten(Path model) throws IOException {
        assertThat(Models.violations("instance", Files.readString(model))).isEmpty();
        assertThat(Models.violations("instance", Evenhand.toJson(Evenhand.read(model))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.evenhand.docs.Models#instances")
    void solvesAndVerifies(Path model) throws IOException {
        Instance instance = Evenhand.read(model);
        Result result = Evenhand.solve(instance, Options.defaults().withCertify(true));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.certificate().orElseThrow().ef1()).isEqualTo(Verdict.YES);
        assertThat(Evenhand.verify(instance, result.toJson()).refuted()).isEmpty();
        assertThat(Models.violations("result", result.toJson())).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.evenhand.docs.Models#instances")
    void theSchemaAndTheReaderAgreeOnEveryNull(Path model) throws IOException {
        String json = Files.readString(model);
        for (Leaves.Leaf leaf : Leaves.everyPlace(json)) {
            String changed = leaf.replaced("null");
            String refusal = "";
            try {
                Evenhand.parse(changed);
            } catch (InvalidInputException e) {
                refusal = e.getMessage();
            }
            // A schema cannot tell whether the names that are left still fit together.
            if (!refusal.matches(".*(is named|Add \"agents\").*")) {
                assertThat(Models.violations("instance", changed).isEmpty())
                        .as(leaf.path())
                        .isEqualTo(refusal.isEmpty());
            }
        }
    }

    @Test
    void theCoursesRecipeQuotesTrueFigures() {
        Instance courses = Evenhand.read(Path.of("models/courses.json"));
        assertThat(worstAndTotal(courses, Rule.AUTO)).containsExactly(45, 355);
        assertThat(worstAndTotal(courses, Rule.LEXIMIN)).containsExactly(55, 340);
    }

    private static List<Integer> worstAndTotal(Instance instance, Rule rule) {
        var values = Evenhand.solve(instance, Options.defaults().withRule(rule)).values().values().stream()
                .mapToInt(BigDecimal::intValueExact)
                .summaryStatistics();
        return List.of(values.getMin(), (int) values.getSum());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'values': [[-1]]}",
                "{'values': [[1]], 'leftover': true}",
                "{'values': [[1]], 'format': 2}",
                "{'values': [[1]], 'categories': [{'max': 0.5}]}",
                "{'values': [[1]], 'matroid': {'type': 'graphic', 'edges': {'g1': ['u']}}}"
            })
    void theSchemaAndTheReaderBothRefuse(String instance) throws IOException {
        String json = instance.replace('\'', '"');
        assertThat(Models.violations("instance", json)).isNotEmpty();
        assertThatThrownBy(() -> Evenhand.parse(json)).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'format': 1, 'status': 'invalid', 'seconds': 0}",
                "{'format': 1, 'status': 'best', 'seconds': 0}",
                "{'format': 1, 'status': 'feasible', 'allocation': {}, 'seconds': 0}"
            })
    void theResultSchemaRefuses(String result) throws IOException {
        assertThat(Models.violations("result", result.replace('\'', '"'))).isNotEmpty();
    }
}
