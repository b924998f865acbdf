package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a row or column holds, as far as its heading says. The first pattern that fits the whole heading counts. */
enum Heading {
    TIME(
            "time ?stamp|(?:start|end|completion|submission|last modified|recorded) (?:time|date)|date|(?:date )?submitted(?: at| on)?|zeitstempel|horodateur|marca temporal"),
    EMAIL("(?:(?:" + Nouns.AGENT + "|school|contact) )?e ?mail(?: ?ad+ress?e?)?|user ?name"),
    FIRST_NAME("first|(?:" + Nouns.AGENT + " )?(?:first|given|fore) ?name|vorname|prénom"),
    LAST_NAME("last|(?:" + Nouns.AGENT + " )?(?:last|family|sur) ?name|nachname|apellidos?"),
    GOOD(named(Nouns.GOOD)),
    /** A word for goods that may also be the name of one. */
    KIND_OF_GOOD(named(Nouns.KIND_OF_GOOD)),
    AGENT(named(Nouns.AGENT)),
    GOOD_ID(numbered(Nouns.GOOD + "|" + Nouns.KIND_OF_GOOD + "|inventory|inv|catalogue") + "|pid|sku"),
    AGENT_ID(numbered(Nouns.AGENT + "|roll|candidate") + "|matrikelnummer"),
    NAME("(?:full |first and last )?names?|name and surname|nom|nombre|naam"),
    TITLE("(?:(?:" + Nouns.GOOD + "|" + Nouns.KIND_OF_GOOD + ") )?title|titel|titre"),
    INDEX(
            "(?:response |submission )?ids?|#|nos?|nr|n°|numbers?|index|row(?: no| number| id)?|ref|reference|code|s/n|pos|lfd nr|tag|unnamed: 0"),
    VALUE(
            "(?:value|valuation|score|utility|utilities|point|worth|bid|rating|price|preference|pref|affinity|(?:affinity|aggregate|similarity) score)s?"),
    RANK("rank|ranking|position|order|(?:preference|choice) (?:rank|order|number|no)"),
    CATEGORY("(?:category|categories|group|type|kind|kategorie)s?(?: ?(?:name|id|no|number))?"),
    MAX("(?:category )?(?:max|maximum|limit|at most)s?(?: per (?:agent|person|category))?"),
    MIN("(?:category )?(?:min|minimum|at least)s?(?: per (?:agent|person|category))?"),
    COPIES_PER_AGENT("(?:max )?copies per (?:agent|person)"),
    MAX_LOAD(bounded("max|maximum", Nouns.GOOD + "|" + Nouns.KIND_OF_GOOD + "|load|assignments?")
            + "|(?:review(?:ing)? |paper )?load(?: limit)?|(?:review|paper) (?:quota|limit)"),
    MIN_LOAD(bounded("min|minimum", Nouns.GOOD + "|" + Nouns.KIND_OF_GOOD + "|load|assignments?")),
    MAX_SIZE(bounded("max|maximum", Nouns.SIZE) + "|(?:credit|hours?) limit"),
    MIN_SIZE(bounded("min|minimum", Nouns.SIZE)),
    /** The copies of a good, or the load of an agent. */
    CAPACITY("capacity|capacities|cap|" + bounded("max|maximum", "reviews?|capacity")),
    MIN_COPIES(bounded(
            "min|minimum",
            Nouns.AGENT + "|seats|places|spots|spaces|slots|copies|(?:group|team|class) size|enroll?ment")),
    COPIES(
            "(?:(?:number|no|#|num) (?:of )?|available )?(?:copy|copies|quantity|qty|counts?|units?|supply|seats|places|spots|spaces|slots|anzahl|plätze|quantité|cantidad|plazas)(?: available)?"
                    + "|(?:reviews|" + Nouns.AGENT
                    + "|staff) (?:needed|required)|(?:needed|required|number of|no of|# ?of|num) (?:reviews|reviewers)|(?:group|team|class) size|"
                    + bounded(
                            "max|maximum",
                            Nouns.AGENT
                                    + "|seats|places|spots|spaces|slots|copies|(?:group|team|class) size|enroll?ment")),
    ENTITLEMENT(
            "entitlements?|entitled to|(?:estate|inheritance|will) share|share (?:of|in|under|per) (?:the )?(?:estate|inheritance|will|residue)|erbteil|erbquote"),
    FORBIDDEN("(?:has |is |declared |known |any )?(?:conflicts?|conflicted|cois?)(?: of interest| with)?(?: "
            + Nouns.KIND_OF_GOOD + "| " + Nouns.AGENT
            + "| ?\\d+)?|forbidden(?: for| to)?|(?:cannot|can't) (?:do|take|have|review)|not allowed"),
    REQUIRED(
            "required(?: for)?|(?:pre ?|already )assigned(?: to)?|agreed|must (?:get|have|go to)|(?:promised|bequeathed|willed) to"),
    QUOTA("quotas?(?: name)?"),
    OR_NONE("or none"),
    SIZE(Nouns.SIZE),
    NOTE(
            "(?:(?:any |other |additional |further )*(?:note|comment|remark)|description|reason|bemerkung|anmerkung|notiz|remarque|commentaire|nota)(?:s|en)?"),
    /** Something that describes an agent or a good, and is never a limit. */
    DETAIL(
            "(?:phone|telephone|tel|mobile)(?: number| no)?|address|affiliation|institution|country|department|school|class|homeroom|form|tutor group|klasse|classe|gender"
                    + "|topic score|authors?|universit(?:y|ies)|teacher|supervisor|tutor|lecturer|abstract|keywords?|track|area|expertise|location|condition|photo|link|url|relation(?:ship)?(?: to .*)?|invitation"),
    OTHER("(?!)");

    private static final int LONGEST = 60;
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Pattern ORNAMENT =
            Pattern.compile("\\s*[(\\[].*[)\\]][:*?]?$|\\s*[:*?]+$|\\.(?!\\d)|['’]s\\b");
    private static final Pattern GAP = Pattern.compile("[_\\h\\s-]+");
    private static final Pattern ADDRESS_TO_READER =
            Pattern.compile("^(?:please )?(?:what is |what |enter |type |select )?your ");
    private static final Pattern ANY = Pattern.compile(
            Arrays.stream(values()).map(heading -> "(" + heading.words + ")").collect(Collectors.joining("|")));
    private static final List<Heading> IN_ORDER = List.of(values());

    private final String words;

    Heading(String words) {
        this.words = words;
    }

    private static String named(String noun) {
        return noun + "(?: ?(?:full )?name)?|name of (?:the )?" + noun;
    }

    private static String numbered(String nouns) {
        return "(?:" + nouns + ") ?(?:id|no|nr|number|#|code|ref)";
    }

    private static String bounded(String bounds, String nouns) {
        return "(?:" + bounds + ") (?:(?:number|no|#|num) (?:of )?)?(?:" + nouns + ")|(?:" + nouns + ") (?:" + bounds
                + ")";
    }

    static Heading of(String text) {
        if (text.length() > LONGEST) {
            return OTHER;
        }
        Matcher match = ANY.matcher(plain(text));
        if (!match.matches()) {
            return OTHER;
        }
        int group = 1;
        while (match.group(group) == null) {
            group++;
        }
        return IN_ORDER.get(group - 1);
    }

    /** In lower case, with single spaces between the words, and without a unit or a form's politeness. */
    static String plain(String text) {
        String bare = ORNAMENT.matcher(CAMEL_HUMP.matcher(Grid.clean(text)).replaceAll(" "))
                .replaceAll("");
        return ADDRESS_TO_READER
                .matcher(GAP.matcher(bare.toLowerCase(Locale.ROOT))
                        .replaceAll(" ")
                        .strip())
                .replaceFirst("");
    }

    boolean is(Heading... any) {
        return Arrays.asList(any).contains(this);
    }

    boolean namesGoods() {
        return is(GOOD, KIND_OF_GOOD, GOOD_ID, TITLE);
    }

    boolean namesAgents() {
        return is(AGENT, AGENT_ID, EMAIL, FIRST_NAME, LAST_NAME);
    }

    boolean namesRows() {
        return namesGoods() || namesAgents() || this == NAME;
    }

    boolean isLimit() {
        return is(
                CATEGORY,
                MAX,
                MIN,
                COPIES_PER_AGENT,
                MAX_LOAD,
                MIN_LOAD,
                MAX_SIZE,
                MIN_SIZE,
                CAPACITY,
                MIN_COPIES,
                COPIES,
                ENTITLEMENT,
                FORBIDDEN,
                REQUIRED,
                QUOTA);
    }
}
