package dev.evenhand.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows its place, so that a wrong one is reported with its path, what it is, and what it should be. */
public record Json(String place, @Nullable Object value) {
    private static final int LONGEST_NUMBER = 2 * Maxima.EXPONENT + Maxima.DIGITS;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Maxima.NESTING)
                    .maxNumberLength(LONGEST_NUMBER)
                    .maxDocumentLength(Maxima.FILE_BYTES)
                    .build())
            .build();

    /** Reads a field's value, from its first token, in its own way. */
    @FunctionalInterface
    public interface FieldReader {
        @Nullable
        Object read(String place, JsonParser parser) throws IOException;
    }

    public static Json parse(String text) {
        return parse(new StringReader(text), Json::tree);
    }

    /** Reads one whole document, which must be an object. */
    public static Json parse(Reader text, FieldReader fields) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                if (parser.nextToken() != JsonToken.START_OBJECT) {
                    throw new InvalidInputException(
                            (parser.currentToken() == null ? "It is empty" : "It is not a JSON object")
                                    + ". Give an object such as {\"values\": [[1, 2], [2, 1]]}.");
                }
                Json document = new Json("", object("", parser, fields));
                if (parser.nextToken() != null) {
                    throw new InvalidInputException(
                            at(parser)
                                    + "more follows the end of the object. Give one object. The command line also reads one a line, from a file named .jsonl.");
                }
                return document;
            } catch (JsonProcessingException e) {
                refuseLaxJson(parser, e.getOriginalMessage());
                String reason = e.getOriginalMessage()
                        .replaceAll(
                                "(?s)\\s*\\((?:for \\w+ starting|start marker) at.*|: enable `.*|, from `[^`]*`| \\(not recognized as.*",
                                "");
                throw new InvalidInputException(
                        at(parser)
                                + Words.printable(reason)
                                + (reason.startsWith("Duplicate") ? ". Give each key once." : ". Mend the JSON there."),
                        e);
            } catch (NumberFormatException e) {
                throw new InvalidInputException(
                        at(parser) + Words.quote(parser.getText()) + " is out of range. Give an exponent from -"
                                + Maxima.EXPONENT + " to " + Maxima.EXPONENT + ".",
                        e);
            }
        } catch (IOException e) {
            throw TextFile.unreadable(e);
        }
    }

    /** Other programs take comments and trailing commas, so people write them. */
    private static void refuseLaxJson(JsonParser parser, String complaint) {
        if (complaint.matches("(?s)Unexpected character \\('[/#]'.*")) {
            throw new InvalidInputException(at(parser) + "JSON has no comments. Delete this one.");
        }
        if (complaint.matches("(?s)Unexpected character \\('(?:}'.*field name|]'.*expected a (?:valid )?value).*")) {
            throw new InvalidInputException(
                    at(parser) + "JSON has no comma before a closing bracket. Delete the comma.");
        }
    }

    private static String at(JsonParser parser) {
        return "line " + parser.currentLocation().getLineNr() + ", column "
                + parser.currentLocation().getColumnNr() + ": ";
    }

    public static Map<String, @Nullable Object> object(String place, JsonParser parser, FieldReader reader)
            throws IOException {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            parser.nextToken();
            fields.put(name, reader.read(place.isEmpty() ? name : place + "." + name, parser));
        }
        return fields;
    }

    /** Maps, lists, strings, exact decimals, booleans and null. */
    public static @Nullable Object tree(String place, JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object("", parser, Json::tree);
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(tree(place, parser));
                    Maxima.check("items in one list", items.size(), 2L * Maxima.GOODS);
                }
                yield items;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
    }

    public boolean isPresent() {
        return value != null;
    }

    public boolean isObject() {
        return value instanceof Map;
    }

    public boolean isList() {
        return value instanceof List;
    }

    public boolean has(String field) {
        return value instanceof Map<?, ?> fields && fields.containsKey(field);
    }

    /** A field that is missing reads as null. */
    public Json get(String field) {
        if (!(value instanceof Map<?, ?> fields)) {
            throw expected("an object");
        }
        return new Json((place.isEmpty() ? "" : place + ".") + Words.printable(field), fields.get(field));
    }

    public <T> Map<String, T> fields(Function<Json, T> each) {
        if (!(value instanceof Map<?, ?> fields)) {
            throw expected("an object");
        }
        Map<String, T> mapped = new LinkedHashMap<>();
        Set<String> spellings = new HashSet<>();
        for (Object key : fields.keySet()) {
            if (!spellings.add(Names.key(key.toString()))) {
                throw get(key.toString()).error("this name stands twice, in two Unicode forms. Give it once.");
            }
            mapped.put(key.toString(), each.apply(get(key.toString())));
        }
        return mapped;
    }

    public Json allowing(String... known) {
        fields(Function.identity()).forEach((name, field) -> {
            if (!Arrays.asList(known).contains(name)) {
                throw field.error("there is no such field. " + Words.suggestion(name, List.of(known)));
            }
        });
        return this;
    }

    public <T> List<T> list(Function<Json, T> each) {
        if (!(value instanceof List<?> items)) {
            throw expected("a list");
        }
        List<T> mapped = new ArrayList<>(items.size());
        for (Object item : items) {
            mapped.add(each.apply(new Json(place + "[" + mapped.size() + "]", item)));
        }
        return mapped;
    }

    public String text() {
        if (value instanceof String text) {
            return text;
        }
        throw expected("text in quotes");
    }

    /** Text, or a whole number that stands for its digits. */
    public String name() {
        return value instanceof BigDecimal number && number.scale() == 0 ? number.toString() : text();
    }

    public List<String> names() {
        return list(Json::name);
    }

    public boolean flag() {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw expected("true or false");
    }

    public BigDecimal number() {
        if (value instanceof BigDecimal number) {
            return Decimals.inRange(number, () -> place);
        }
        throw expected("a number without quotes");
    }

    /** A number in a result, which as a sum or a ratio may lie beyond the range of values. */
    public BigDecimal figure() {
        if (value instanceof BigDecimal number && Math.abs((long) number.scale()) <= LONGEST_NUMBER) {
            return number;
        }
        throw expected("a number without quotes, with an exponent from -" + LONGEST_NUMBER + " to " + LONGEST_NUMBER);
    }

    public BigInteger whole() {
        if (!(value instanceof BigDecimal) || number().stripTrailingZeros().scale() > 0) {
            throw expected("a whole number");
        }
        return number().toBigInteger();
    }

    public int count() {
        if (whole().signum() < 0 || whole().compareTo(BigInteger.valueOf(Maxima.COPIES)) > 0) {
            throw expected("a whole number from 0 to " + Maxima.COPIES);
        }
        return whole().intValue();
    }

    public InvalidInputException expected(String what) {
        String found = value == null
                ? "nothing"
                : isObject()
                        ? "an object"
                        : isList() ? "a list" : value instanceof String text ? Words.quote(text) : value.toString();
        return error("found " + found + ". Give " + what + ".");
    }

    public InvalidInputException error(String message) {
        return new InvalidInputException((place.isEmpty() ? "" : place + ": ") + message);
    }

    /** Refuses a document from a later release. */
    public void checkFormat() {
        if (get("format").isPresent() && !get("format").whole().equals(BigInteger.ONE)) {
            throw get("format")
                    .error("this release reads format 1, not " + get("format").whole()
                            + ". Use a newer Evenhand, or correct the field.");
        }
    }
}
