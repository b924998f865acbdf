package dev.evenhand.internal.format.table;

import java.util.regex.Pattern;

/** Labels that people put beside values, and that must not turn into an agent or a good unasked. */
final class Bookkeeping {
    private static final int LONGEST = 100;
    private static final Pattern SUMMARY = Pattern.compile(
            "(?:average|avg|mean|median|std ?dev|variance|durchschnitt|moyenne|fair|equal|highest|lowest|top|winning|remaining|unspent|unused|left)"
                    + "(?: (?:values?|scores?|bids?|bidder|points?|ratings?|ranks?|shares?|price|offer|budget))?|(?:points?|budget) (?:left|used|remaining|spent|available)|check(?: ?sum)?|difference|diff|balance|winner|spread"
                    + "|(?:number|no|#|num|count) (?:of )?(?:bids|votes|responses|bidders|answers)|(?:grand )?(?:total|sum)(?: of)? (?:values?|points?|scores?|bids?|estate|per .*|for .*)");

    private static final Pattern APPRAISAL = Pattern.compile(
            ".*\\b(?:apprais\\w+|estimated?s?|est|insur\\w+|probate|market|fmv|reserve|auction|retail|resale|purchase|schätz\\w+)\\b.*");

    /** Of a good. Hardly a person is called so. */
    private static final Pattern ABOUT_GOOD = Pattern.compile(
            ".*\\b(?:valuations?|costs?|values?|amount|\\w+wert|wert|preis|valeur|prix|valor|needed|required|popularity|demand|difficulty)\\b.*"
                    + "|(?:unit|sale|list|asking|net|total) (?:price|worth)|staff|cover|headcount|people|students|reviewers|workers|year(?: .*)?|age|length|width|height|level|semester|term|period|week|floor|box|shelf|version|tax|vat|usd|eur|gbp|[%$€£]");

    /** Of an agent. No good is called so. */
    private static final Pattern ABOUT_AGENT = Pattern.compile(
            "age|year(?: group| of \\w+)?|grade(?: level)?|gpa|marks?|seniority|priority|semester|level|period|section|cohort|team|zip(?: code)?|post ?code|birth ?\\w+|dob|h index"
                    + "|budget|weight|(?:% ?)?share(?: ?%)?|percent(?:age)?|%|portion|fraction|fte|hours(?: .*)?|availability|experience|lottery(?: .*)?|jahrgang|alter|(?:number|no|#|num) (?:of )?\\w+|how many .*|.* (?:wanted|needed|assigned|so far|received)");

    private static final Pattern IDENTIFIER = Pattern.compile(".+ (?:id|no|nr|number|code|#)");
    private static final Pattern BOUND = Pattern.compile(
            "(?:max|min|maximum|minimum|at most|at least|limit) .+|.+ (?:limit|cap|capacity|quota|maximum|minimum)");
    private static final Pattern PERSON = Pattern.compile("(?:Max|Min)(?:[ -]\\p{Lu}.*)?");

    /** A baseball cap, The Da Vinci Code, a kitchen balance. */
    private static final Pattern THING =
            Pattern.compile(".+ (?:cap|code|no|number)|top|left|fair|balance|check|spread|winner");

    private Bookkeeping() {}

    /** Max and Min are also people. */
    static boolean isGivenName(String label) {
        return PERSON.matcher(label).matches();
    }

    static boolean mayAlsoBeAThing(String label) {
        return matches(THING, label);
    }

    static boolean isSummary(String label) {
        return matches(SUMMARY, label);
    }

    static boolean isAppraisal(String label) {
        return matches(APPRAISAL, label);
    }

    static boolean isIdentifier(String label) {
        return matches(IDENTIFIER, label);
    }

    static boolean isBound(String label) {
        return matches(BOUND, label) && !isGivenName(label);
    }

    /** Whether a line that would be of this side rather says something about the other side. */
    static boolean describesOthers(String label, Side side) {
        return matches(side == Side.AGENTS ? ABOUT_GOOD : ABOUT_AGENT, label);
    }

    private static boolean matches(Pattern pattern, String label) {
        return label.length() <= LONGEST
                && pattern.matcher(Heading.plain(label)).matches();
    }
}
