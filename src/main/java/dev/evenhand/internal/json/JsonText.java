package dev.evenhand.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes maps, iterables, strings, numbers, booleans and null as JSON. */
public final class JsonText {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    /** JSON that is already written. */
    public record Verbatim(String json) {}

    private JsonText() {}

    /** An object from names and values by turns. */
    public static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int k = 0; k < namesAndValues.length; k += 2) {
            fields.put(String.valueOf(namesAndValues[k]), namesAndValues[k + 1]);
        }
        return fields;
    }

    /** Like {@link #object}, leaving out the fields whose value is null. */
    public static Map<String, @Nullable Object> withoutNulls(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> fields = object(namesAndValues);
        fields.values().removeIf(Objects::isNull);
        return fields;
    }

    public static @Nullable Object unlessEmpty(Map<String, @Nullable Object> fields) {
        return fields.isEmpty() ? null : fields;
    }

    /** One count if all are equal and set, else those that are set by name, or null if none is. */
    public static @Nullable Object counts(Names names, int[] counts, int unset) {
        if (counts.length > 0 && counts[0] != unset && Arrays.stream(counts).allMatch(count -> count == counts[0])) {
            return counts[0];
        }
        return unlessEmpty(byName(names, k -> counts[k] == unset ? null : counts[k]));
    }

    /** An object with a field for each of these names. Those whose value is null are left out. */
    public static Map<String, @Nullable Object> byName(Names names, IntFunction<@Nullable Object> value) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            fields.put(names.get(k), value.apply(k));
        }
        fields.values().removeIf(Objects::isNull);
        return fields;
    }

    /** A list that is made only as it is written. */
    public static Iterable<Object> lazily(int size, IntFunction<Object> item) {
        return () -> IntStream.range(0, size).mapToObj(item).iterator();
    }

    /** The value at which a parser stands, with every digit kept. */
    public static Verbatim copy(JsonParser parser) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            out.copyCurrentStructureExact(parser);
        }
        return new Verbatim(text.toString());
    }

    public static String of(Object value, boolean indented) {
        StringWriter text = new StringWriter();
        write(value, indented, text);
        return text.toString();
    }

    /** Writes a whole document in UTF-8, and ends its line. */
    public static void write(Object value, boolean indented, OutputStream out) throws IOException {
        Text.write(out, text -> {
            write(value, indented, text.out());
            text.append('\n');
        });
    }

    private static void write(Object value, boolean indented, Writer out) {
        try (JsonGenerator generator = FACTORY.createGenerator(out)) {
            if (indented) {
                Separators spacing = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator("");
                generator.setPrettyPrinter(new DefaultPrettyPrinter(spacing)
                        .withArrayIndenter(null)
                        .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            }
            write(value, generator);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof Verbatim written) {
            out.writeRawValue(written.json);
        } else if (value instanceof Map<?, ?> fields) {
            out.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                out.writeFieldName(String.valueOf(field.getKey()));
                write(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Number number) {
            out.writeNumber(
                    number instanceof BigDecimal decimal && Math.abs(decimal.scale()) < 40
                            ? decimal.toPlainString()
                            : number.toString());
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else {
            out.writeString(value == null ? null : value.toString());
        }
    }
}
