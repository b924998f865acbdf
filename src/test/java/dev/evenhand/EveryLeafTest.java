package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Verification;
import dev.evenhand.reference.Leaves;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Changes every leaf of real results in turn. The change must be refuted or be listed as trusted, unless it is true. */
class EveryLeafTest {
    private static final Path SAVED = Path.of("src/test/resources/format-1");

    /** These describe the run, and claim nothing about the instance. */
    private static final String RUN = ".*/(seconds|method|index)";

    /** A bound that is loosened stays true. */
    private static final String MAY_BE_RAISED = ".*(Ratio|/shares/[^/]+)/upper|.*/nashOptimum/upper/.*";

    private static final Map<String, List<String>> WORDS = Map.of(
            "status", List.of("optimal", "infeasible", "unknown", "invalid"),
            "command", List.of("solve", "shares", "certify", "compare"),
            "upperBy", List.of("count", "proof"),
            "type", List.of("crowding", "shortage", "contest"),
            "limit", List.of("max", "min", "copies"));

    static Stream<Arguments> results() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (String prefix : List.of("", "corner-")) {
            List<String> instances = Files.readAllLines(SAVED.resolve(prefix + "instances.jsonl"));
            List<String> results = Files.readAllLines(SAVED.resolve(prefix + "results.jsonl"));
            IntStream.range(0, results.size())
                    .forEach(k -> all.add(Arguments.of(prefix + k, instances.get(k), results.get(k))));
        }
        return all.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("results")
    void noChangeGoesUnnoticed(String name, String instanceJson, String result) {
        Instance instance = Evenhand.parse(instanceJson);
        Verification before = Evenhand.verify(instance, result);
        assertThat(before.refuted()).as(name).isEmpty();
        List<String> unnoticed = new ArrayList<>();
        for (Leaves.Leaf leaf : Leaves.everyPlace(result)) {
            for (String other : leaf.path().matches(RUN) ? List.<String>of() : falsehoods(leaf)) {
                if (!isNoticed(instance, leaf.replaced(other), before)) {
                    unnoticed.add(leaf.path() + " = " + other);
                }
            }
        }
        assertThat(unnoticed).isEmpty();
    }

    private static boolean isNoticed(Instance instance, String changed, Verification before) {
        try {
            Verification after = Evenhand.verify(instance, changed);
            return !after.holds() || !before.trusted().containsAll(after.trusted());
        } catch (InvalidInputException e) {
            return true;
        }
    }

    private static List<String> falsehoods(Leaves.Leaf leaf) {
        JsonNode value = leaf.value();
        String field = leaf.path().substring(leaf.path().lastIndexOf('/') + 1);
        if (value.isBoolean() || value.isNull()) {
            return value.isNull() ? List.of("true") : List.of(String.valueOf(!value.asBoolean()));
        }
        if (value.isNumber() || field.equals("product")) {
            BigDecimal number = new BigDecimal(value.asString());
            String quote = value.isNumber() ? "" : "\"";
            return Stream.of(1, -1)
                    .filter(step -> !leaf.path().matches(step > 0 ? MAY_BE_RAISED : ".*Ratio/lower"))
                    .map(step -> quote + number.add(BigDecimal.valueOf(step)).toPlainString() + quote)
                    .toList();
        }
        if (value.isString()) {
            return Stream.concat(Stream.of(value.asString() + "?"), WORDS.getOrDefault(field, List.of()).stream())
                    .filter(word -> !word.equals(value.asString()))
                    .filter(word -> !field.equals("command")
                            || !word.matches("shares|certify|compare")
                            || leaf.root().has("allocation"))
                    .map(word -> new JsonMapper().writeValueAsString(word))
                    .toList();
        }
        if (value.isObject()) {
            return List.of(((ObjectNode) value.deepCopy()).put("surprise", true).toString());
        }
        // A list loses its first entry. Without a row or a requirement a result only claims less, and
        // a share's split may have goods to spare.
        if (value.isEmpty() || leaf.path().matches(".*/(results|require|partition/.)")) {
            return List.of();
        }
        ArrayNode shorter = (ArrayNode) value.deepCopy();
        shorter.remove(0);
        return List.of(shorter.toString());
    }
}
