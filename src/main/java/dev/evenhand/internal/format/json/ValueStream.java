package dev.evenhand.internal.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.draft.DecimalRow;
import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Maxima;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Streams a list of values, or of rows of values, straight into compact rows. */
public final class ValueStream {
    /** With {@code shared}, the one row is every agent's. */
    record Rows(List<DecimalRow> rows, boolean shared) {}

    private final JsonParser parser;
    private final boolean negativeAsZero;
    private long cells;

    private ValueStream(JsonParser parser, boolean negativeAsZero) {
        this.parser = parser;
        this.negativeAsZero = negativeAsZero;
    }

    /** The parser is at the opening bracket. */
    static Rows read(String place, JsonParser parser, boolean negativeAsZero) throws IOException {
        ValueStream stream = new ValueStream(parser, negativeAsZero);
        if (parser.nextToken() != JsonToken.START_ARRAY) {
            return new Rows(List.of(stream.row(place)), true);
        }
        List<DecimalRow> rows = new ArrayList<>();
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            String rowPlace = place + "[" + rows.size() + "]";
            if (parser.currentToken() != JsonToken.START_ARRAY) {
                throw new Json(rowPlace, Json.tree(rowPlace, parser))
                        .expected("a list of values, like the rows before it");
            }
            parser.nextToken();
            rows.add(stream.row(rowPlace));
            Maxima.check("agents", rows.size(), Maxima.AGENTS);
        }
        return new Rows(rows, false);
    }

    private DecimalRow row(String place) throws IOException {
        DecimalRow row = new DecimalRow(0);
        for (JsonToken token = parser.currentToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() < 18 && parser.getLongValue() >= 0) {
                row.add(parser.getLongValue());
            } else {
                row.add(value(new Json(place + "[" + row.size() + "]", Json.tree(place, parser)), negativeAsZero));
            }
            Maxima.check("goods", row.size(), Maxima.GOODS);
            Maxima.check("values", ++cells, Maxima.VALUES);
        }
        return row.trimmed();
    }

    public static BigDecimal value(Json cell, boolean negativeAsZero) {
        return Decimals.checked(negativeAsZero ? cell.number().max(BigDecimal.ZERO) : cell.number(), cell::place);
    }
}
