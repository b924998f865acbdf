package dev.evenhand.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.evenhand.internal.problem.Names;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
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

    private JsonText() {}

    /** An object from names and values by turns. */
    public static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int k = 0; k < namesAndValues.length; k += 2) {
            fields.put(String.valueOf(namesAndValues[k]), namesAndValues[k + 1]);
        }
        return fields;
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

    public static String of(Object value, boolean indented) {
        StringWriter text = new StringWriter();
        write(value, indented, text);
        return text.toString();
    }

    public static void write(Object value, boolean indented, Writer out) {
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
