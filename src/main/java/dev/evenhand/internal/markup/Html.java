package dev.evenhand.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.text.Text;
import dev.evenhand.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A piece of markup. Whatever is not already markup is escaped, so users' text stays text. Streams of children are run
 * only as it is written, which they can be once.
 */
public final class Html {
    public static final Html EMPTY = join();

    private final String opening;
    private final Object[] children;
    private final String closing;

    private Html(String opening, Object[] children, String closing) {
        this.opening = opening;
        this.children = children;
        this.closing = closing;
    }

    /** An element such as {@code "p"} or {@code "p.note.wide"}. Children are markup, streams or lists of it, or text. */
    public static Html tag(String selector, Object... children) {
        String[] parts = selector.split("\\.", -1);
        String classes = parts.length == 1
                ? ""
                : " class=\"" + escape(String.join(" ", Arrays.asList(parts).subList(1, parts.length))) + "\"";
        return new Html("<" + parts[0] + classes + ">", children, "</" + parts[0] + ">");
    }

    public static Html join(Object... children) {
        return new Html("", children, "");
    }

    /** This element with attributes, given as names and values by turns. */
    public Html with(Object... attributes) {
        StringBuilder longer = new StringBuilder(opening.substring(0, opening.length() - 1));
        for (int k = 0; k < attributes.length; k += 2) {
            Object value = attributes[k + 1] instanceof Double number
                    ? String.format(Locale.ROOT, "%.2f", number)
                    : attributes[k + 1];
            longer.append(' ')
                    .append(attributes[k])
                    .append("=\"")
                    .append(escape(value.toString()))
                    .append('"');
        }
        return new Html(longer + ">", children, closing);
    }

    public void writeTo(Text out) {
        out.append(opening);
        write(Arrays.asList(children), out);
        out.append(closing);
    }

    private static void write(Object child, Text out) {
        if (child instanceof Stream<?> stream) {
            stream.forEachOrdered(each -> write(each, out));
        } else if (child instanceof List<?> list) {
            list.forEach(each -> write(each, out));
        } else if (child instanceof Html html) {
            html.writeTo(out);
        } else {
            out.append(escape(child.toString()));
        }
    }

    /** An element that has no content and no end tag. */
    public static Html input(Object... attributes) {
        return new Html("<input>", new Object[0], "").with(attributes);
    }

    /** A frame that a keyboard can scroll. */
    public static Html scrolling(String selector, String label, Html content) {
        return tag(selector, content).with("tabindex", 0, "role", "group", "aria-label", label);
    }

    public static Html table(String label, List<List<String>> rows) {
        return scrolling(
                "div.scroll",
                label,
                tag(
                        "table.figures",
                        tag(
                                "thead",
                                tag(
                                        "tr",
                                        rows.get(0).stream()
                                                .map(cell -> tag("th", cell).with("scope", "col")))),
                        tag(
                                "tbody",
                                rows.stream()
                                        .skip(1)
                                        .map(row -> tag(
                                                "tr",
                                                tag("th", row.get(0)).with("scope", "row"),
                                                row.stream().skip(1).map(cell -> tag("td", cell)))))));
    }

    public static Html section(String title, String explanation, Object... content) {
        return tag(
                "section", tag("h2", title), explanation.isEmpty() ? EMPTY : tag("p.note", explanation), join(content));
    }

    /** A whole page that needs nothing from outside, and allows nothing. */
    public static Html page(String title, Html body) {
        String head =
                "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">"
                        + tag("title", title) + "<style>" + stylesheet()
                        + "</style></head><body class=\"report-page\">";
        return new Html(head, new Object[] {body}, "</body></html>\n");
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
        return Text.collect(this::writeTo);
    }
}
