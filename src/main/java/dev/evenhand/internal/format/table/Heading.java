package dev.evenhand.internal.format.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a column holds, as its heading says. */
enum Heading {
    GOOD("good|item|object"),
    /** A word for goods that may also be the name of one. */
    KIND_OF_GOOD("paper|submission|course|project|task|shift|asset|product|gift|article|thing|resource|lot|room"),
    AGENT(
            "agent|person|people|player|participant|reviewer|student|heir|member|respondent|bidder|employee|worker|recipient|user|owner|who"),
    NAME("name|(?:full|first) name"),
    INDEX("id|#|no|nr|number|index|row|unnamed: 0"),
    VALUE("value|valuation|score|utility|utilities|point|worth|bid|rating|price"),
    CATEGORY("category|categories|group|type|kind"),
    MAX("(?:category )?(?:max|maximum|limit|at most)(?: per (?:agent|person|category))?"),
    MIN("(?:min|minimum|at least)(?: per (?:agent|person|category))?"),
    COPIES("copy|copies|quantity|qty|count|unit|supply|capacity|seats"),
    NOTE("note|comment|remark|description"),
    OTHER("(?!)");

    private static final int LONGEST = 40;
    private static final Pattern ORNAMENT = Pattern.compile("\\s*[(\\[].*[)\\]]$|[.:*]$");
    private static final Pattern ANY = Pattern.compile(Arrays.stream(values())
            .map(heading -> "(" + heading.words + ")s?")
            .collect(Collectors.joining("|", "(?:", ")( ?(?:name|id|no|number))?")));

    private final String words;

    Heading(String words) {
        this.words = words;
    }

    static Heading of(String text) {
        if (text.length() > LONGEST) {
            return OTHER;
        }
        Matcher match = ANY.matcher(ORNAMENT.matcher(Grid.clean(text))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[_\\h\\s-]+", " "));
        if (match.matches()) {
            int group = 1;
            for (Heading heading : values()) {
                if (match.group(group++) != null) {
                    return heading;
                }
            }
        }
        return OTHER;
    }

    boolean namesGoods() {
        return this == GOOD || this == KIND_OF_GOOD;
    }

    boolean namesRows() {
        return namesGoods() || this == AGENT || this == NAME;
    }

    boolean isLimit() {
        return this == CATEGORY || this == MAX || this == MIN || this == COPIES;
    }
}
