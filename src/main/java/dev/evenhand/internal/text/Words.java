package dev.evenhand.internal.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Small pieces of English for messages. */
public final class Words {
    private static final int LISTED = 8;
    private static final int QUOTED_LENGTH = 60;

    private Words() {}

    /** "1 good" or "3 goods". */
    public static String count(long number, String noun) {
        if (number == 1) {
            return "1 " + noun;
        }
        return number + " " + (noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s");
    }

    /** "a, b and c", cut short if it is long. */
    public static String list(List<String> items) {
        if (items.size() > LISTED + 1) {
            return String.join(", ", items.subList(0, LISTED)) + " and " + (items.size() - LISTED) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String rounding(BigDecimal step) {
        return "The values were too fine to keep exactly, and were rounded to steps of " + step
                + ". All claims are about the rounded values.";
    }

    public static String quote(String text) {
        return "\"" + printable(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "\"";
    }

    /** Users' text with nothing left in it that would steer a terminal. */
    public static String printable(String text) {
        if (text.chars().noneMatch(Words::steers)) {
            return text;
        }
        StringBuilder safe = new StringBuilder(text.length());
        text.chars().forEach(c -> safe.append(steers(c) ? String.format("\\u%04x", c) : String.valueOf((char) c)));
        return safe.toString();
    }

    private static boolean steers(int c) {
        return Character.isISOControl(c)
                || (c >= 0x202a && c <= 0x202e)
                || (c >= 0x2066 && c <= 0x2069)
                || c == Mentions.OPENING
                || c == Mentions.CLOSING;
    }

    /** A sentence that offers the known name nearest to a mistyped one. */
    public static String suggestion(String typed, Collection<String> known) {
        String nearest = null;
        int least = Integer.MAX_VALUE;
        String sought = comparable(typed);
        for (String name : known) {
            int distance = editDistance(sought, comparable(name));
            if (distance < least) {
                least = distance;
                nearest = name;
            }
        }
        if (nearest == null) {
            return "There are none to choose from.";
        }
        return least <= Math.max(2, sought.length() / 2)
                ? "Did you mean " + quote(nearest) + "?"
                : "The nearest is " + quote(nearest) + ", among "
                        + list(known.stream().map(Words::printable).toList()) + ".";
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), QUOTED_LENGTH)).toLowerCase(Locale.ROOT);
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }

    public static String capital(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
