package dev.evenhand.internal.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.matroid.OracleMatroid;
import dev.evenhand.model.InvalidInputException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An instance as JSON that reads back to the same instance. */
public final class InstanceWriter {
    private static final int FINGERPRINT_BYTES = 16;

    private InstanceWriter() {}

    public static Map<String, @Nullable Object> document(Problem problem) {
        if (problem.matroid() instanceof OracleMatroid) {
            throw new InvalidInputException(
                    "An instance with its own independence test cannot be written as JSON. Describe the matroid as graphic, transversal, linear or by circuits.");
        }
        IntFunction<Object> row =
                agent -> JsonText.lazily(problem.goodCount(), good -> problem.decimal(problem.value(agent, good)));
        Map<String, @Nullable Object> document = JsonText.withoutNulls(
                "format",
                1,
                "name",
                problem.name().isEmpty() ? null : problem.name(),
                "agents",
                problem.agentNames().list(),
                "goods",
                problem.goodNames().list(),
                "values",
                problem.agentCount() > 1 && problem.hasIdenticalValues()
                        ? row.apply(0)
                        : JsonText.lazily(problem.agentCount(), row));
        document.putAll(limits(problem));
        return document;
    }

    /** Identifies an instance by all that bears on its answers. Saved results depend on it staying as it is. */
    public static String fingerprint(Problem problem) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            List<Object> heading = List.of(
                    problem.agentNames().list(),
                    problem.goodNames().list(),
                    problem.values().scale(),
                    limits(problem));
            digest.update(JsonText.of(heading, false).getBytes(UTF_8));
            ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * problem.goodCount());
            for (int agent = 0; agent < problem.agentCount(); agent++) {
                bytes.asLongBuffer().put(problem.row(agent));
                digest.update(bytes.array());
            }
            return HexFormat.of().formatHex(digest.digest(), 0, FINGERPRINT_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, @Nullable Object> limits(Problem problem) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        problem.limits().all().forEach(limit -> limit.write(fields));
        // The first release had this field last.
        if (fields.remove("leftovers") != null) {
            fields.put("leftovers", true);
        }
        if (!problem.entitlements().areEqual()) {
            fields.put("entitlements", problem.agentNames().map(problem.entitlements()::of));
        }
        if (problem.hasChores()) {
            fields.put("chores", true);
        }
        return fields;
    }
}
