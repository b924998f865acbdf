package dev.evenhand.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.problem.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A piece of markup. Whatever is not already markup is escaped on the way in, so users' text stays text. */
public final class Html {
    public static final Html EMPTY = new Html("");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** An element such as {@code "p"} or {@code "p.note.wide"}. Children are markup, streams or lists of it, or text. */
    public static Html tag(String selector, Object... children) {
        String[] parts = selector.split("\\.", -1);
        String classes = parts.length == 1
                ? ""
                : " class=\"" + escape(String.join(" ", Arrays.asList(parts).subList(1, parts.length))) + "\"";
        return new Html("<" + parts[0] + classes + ">" + join(children).markup + "</" + parts[0] + ">");
    }

    public static Html join(Object... children) {
        StringBuilder markup = new StringBuilder();
        for (Object child : children) {
            if (child instanceof Stream<?> stream) {
                markup.append(join(stream.toArray()).markup);
            } else if (child instanceof List<?> list) {
                markup.append(join(list.toArray()).markup);
            } else {
                markup.append(child instanceof Html html ? html.markup : escape(child.toString()));
            }
        }
        return new Html(markup.toString());
    }

    /** This element with attributes, given as names and values by turns. */
    public Html with(Object... attributes) {
        int end = markup.indexOf('>');
        StringBuilder opening = new StringBuilder(markup.substring(0, end));
        for (int k = 0; k < attributes.length; k += 2) {
            Object value = attributes[k + 1] instanceof Double number
                    ? String.format(Locale.ROOT, "%.2f", number)
                    : attributes[k + 1];
            opening.append(' ')
                    .append(attributes[k])
                    .append("=\"")
                    .append(escape(value.toString()))
                    .append('"');
        }
        return new Html(opening + markup.substring(end));
    }

    public static Html table(List<List<String>> rows) {
        return tag(
                        "div.scroll",
                        tag(
                                "table.figures",
                                tag(
                                        "thead",
                                        tag(
                                                "tr",
                                                rows.get(0).stream()
                                                        .map(cell ->
                                                                tag("th", cell).with("scope", "col")))),
                                tag(
                                        "tbody",
                                        rows.stream()
                                                .skip(1)
                                                .map(row -> tag(
                                                        "tr",
                                                        tag("th", row.get(0)).with("scope", "row"),
                                                        row.stream().skip(1).map(cell -> tag("td", cell)))))))
                .with("tabindex", 0);
    }

    public static Html section(String title, String explanation, Object... content) {
        return tag(
                "section", tag("h2", title), explanation.isEmpty() ? EMPTY : tag("p.note", explanation), join(content));
    }

    /** A whole page that needs nothing from outside, and allows nothing. */
    public static String page(String title, Html body) {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">"
                + tag("title", title) + "<style>" + stylesheet() + "</style></head><body class=\"report-page\">" + body
                + "</body></html>\n";
    }

    public static String stylesheet() {
        try (InputStream css = requireNonNull(Html.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String escape(String text) {
        return Words.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    @Override
    public String toString() {
        return markup;
    }
}
