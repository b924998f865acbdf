package dev.evenhand.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.matroid.CircuitMatroid;
import dev.evenhand.internal.matroid.GoodsMatroid;
import dev.evenhand.internal.matroid.GraphicMatroid;
import dev.evenhand.internal.matroid.LinearMatroid;
import dev.evenhand.internal.matroid.OracleMatroid;
import dev.evenhand.internal.matroid.TransversalMatroid;
import dev.evenhand.internal.problem.Category;
import dev.evenhand.internal.problem.Constraints;
import dev.evenhand.internal.problem.Names;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.InvalidInputException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An instance as JSON that reads back to the same instance. */
public final class InstanceWriter {
    private InstanceWriter() {}

    public static Map<String, @Nullable Object> document(Problem problem) {
        if (problem.matroid() instanceof OracleMatroid) {
            throw new InvalidInputException(
                    "An instance with its own independence test cannot be written as JSON. Describe the matroid as graphic, transversal, linear or by circuits.");
        }
        Map<String, @Nullable Object> document = JsonText.object(
                "format",
                1,
                "name",
                problem.name().isEmpty() ? null : problem.name(),
                "agents",
                problem.agents(),
                "goods",
                problem.goods());
        IntFunction<Object> row =
                agent -> JsonText.lazily(problem.goodCount(), good -> problem.decimal(problem.value(agent, good)));
        document.put(
                "values",
                problem.agentCount() > 1 && problem.hasIdenticalValues()
                        ? row.apply(0)
                        : JsonText.lazily(problem.agentCount(), row));
        document.putAll(constraints(problem));
        document.values().removeIf(Objects::isNull);
        return document;
    }

    /** Identifies an instance by all that bears on its answers. Saved results depend on it staying as it is. */
    public static String fingerprint(Problem problem) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(JsonText.of(
                            List.of(
                                    problem.agents(),
                                    problem.goods(),
                                    problem.values().scale(),
                                    constraints(problem)),
                            false)
                    .getBytes(UTF_8));
            ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * problem.goodCount());
            for (int agent = 0; agent < problem.agentCount(); agent++) {
                bytes.asLongBuffer().put(problem.row(agent));
                digest.update(bytes.array());
            }
            return HexFormat.of().formatHex(digest.digest(), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, @Nullable Object> constraints(Problem problem) {
        Constraints constraints = problem.constraints();
        Names goods = problem.goodNames();
        Map<String, @Nullable Object> fields = JsonText.object(
                "categories",
                        problem.categories().isEmpty()
                                ? null
                                : problem.categories().stream()
                                        .map(category -> category(problem, category))
                                        .toList(),
                "matroid", constraints.matroid() == null ? null : matroid(goods, constraints.matroid()),
                "copies",
                        unlessEmpty(JsonText.byName(
                                goods, good -> problem.copies(good) == 1 ? null : problem.copies(good))),
                "copiesPerAgent", counts(goods, constraints.copiesPerAgent(), 1),
                "forbidden", lists(problem, constraints.forbidden()),
                "required", lists(problem, constraints.required()),
                "leftovers", problem.leftovers() ? true : null);
        fields.values().removeIf(Objects::isNull);
        return fields;
    }

    private static Object category(Problem problem, Category category) {
        Map<String, @Nullable Object> fields = JsonText.object(
                "name", category.name(),
                "goods",
                        category.goods().length == problem.goodCount()
                                ? null
                                : problem.goodNames().of(category.goods()),
                "min", counts(problem.agentNames(), category.min(), 0),
                "max", counts(problem.agentNames(), category.max(), Category.UNLIMITED));
        fields.values().removeIf(Objects::isNull);
        return fields;
    }

    private static @Nullable Object counts(Names names, int[] counts, int unset) {
        if (counts.length > 0 && counts[0] != unset && Arrays.stream(counts).allMatch(count -> count == counts[0])) {
            return counts[0];
        }
        return unlessEmpty(JsonText.byName(names, k -> counts[k] == unset ? null : counts[k]));
    }

    private static @Nullable Object lists(Problem problem, List<BitSet> lists) {
        return unlessEmpty(JsonText.byName(
                problem.agentNames(),
                agent -> lists.get(agent).isEmpty()
                        ? null
                        : problem.goodNames().of(lists.get(agent).stream().toArray())));
    }

    private static @Nullable Object unlessEmpty(Map<String, @Nullable Object> fields) {
        return fields.isEmpty() ? null : fields;
    }

    private static Object matroid(Names goods, GoodsMatroid matroid) {
        Map<String, @Nullable Object> fields = JsonText.object("type", matroid.kind());
        if (matroid instanceof GraphicMatroid graph) {
            fields.put(
                    "edges",
                    JsonText.byName(
                            goods,
                            good -> graph.mentions(good)
                                    ? List.of(
                                            graph.vertices().get(graph.tail()[good]),
                                            graph.vertices().get(graph.head()[good]))
                                    : null));
        } else if (matroid instanceof TransversalMatroid transversal) {
            fields.put(
                    "slots",
                    JsonText.byName(
                            goods,
                            good -> transversal.mentions(good)
                                    ? Arrays.stream(transversal.slotsOf(good))
                                            .mapToObj(transversal.slotNames()::get)
                                            .toList()
                                    : null));
        } else if (matroid instanceof LinearMatroid linear) {
            fields.put(
                    "vectors",
                    JsonText.byName(goods, good -> linear.mentions(good) ? List.of(linear.vectorOf(good)) : null));
            fields.put("prime", linear.prime());
        } else if (matroid instanceof CircuitMatroid listed) {
            fields.put("circuits", listed.circuits().stream().map(goods::of).toList());
        }
        fields.values().removeIf(Objects::isNull);
        return fields;
    }
}
