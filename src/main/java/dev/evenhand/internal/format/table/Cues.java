package dev.evenhand.internal.format.table;

import java.util.regex.Pattern;

/** What titles, notes and questions let on about the numbers. */
final class Cues {
    private static final int LONGEST = 2_000;
    private static final String MEANS = " ?(?:=|:|-|–|is|for|being|means|as|\\() ?(?:the |your |my |their )?";
    private static final String BEST =
            "(?:best|first|1st|top|highest|most|fav|very|strong|love|eager|want|really|erst|sehr|premier|préf)";
    private static final Pattern LOW_IS_BEST = Pattern.compile(
            "(?iu)(?<![\\d.,])1" + MEANS + BEST
                    + "(?! (?:low|little|bad|poor|weak))|\\b(?:low|lower|lowest|smaller)(?: numbers?| scores?)? ?(?:is|are|=) ?(?:better|best|preferred)");
    private static final Pattern HIGH_IS_BEST = Pattern.compile("(?iu)(?<![\\d.,])(?:[2-9]|10+)" + MEANS + BEST
            + "|\\b(?:high|higher|highest|larger)(?: numbers?| scores?)? ?(?:is|are|=) ?(?:better|best|preferred)|(?<![\\d.,])1"
            + MEANS + "(?:least|worst|lowest|last)");
    private static final Pattern RANKING = Pattern.compile(
            "(?iu)\\brank(?:s|ed|ing|ings)?\\b|order of (?:preference|priority)|\\bin order\\b|rangfolge|reihenfolge|classement");
    private static final Pattern BURDEN =
            Pattern.compile("(?iu)\\b(?:chores?|burdens?|dislikes?|hates?|unpleasant\\w*|disutility|dread)\\b");
    private static final Pattern CONFLICT =
            Pattern.compile("(?i)\\b(?:conflicts?|coi|forbidden|do not|declined|cancell?ed)\\b");
    private static final Pattern LIMIT = Pattern.compile(
            "(?iu)\\b(?:at most|at least|no more than|max|maximum|minimum|each (?:\\w+ )?(?:gets?|needs?|takes?)|per (?:"
                    + Nouns.AGENT + "|" + Nouns.KIND_OF_GOOD
                    + ")|must|cannot|can't|not allowed|never|conflicts?|coi|promised|bequeathed|entitled|goes to|left to|sold|on leave|unavailable|withdrawn|withdrew|höchstens|mindestens)\\b");

    private Cues() {}

    static boolean saysLowIsBest(String text) {
        return holds(LOW_IS_BEST, text) && !holds(HIGH_IS_BEST, text);
    }

    static boolean saysRanks(String text) {
        return holds(RANKING, text) && !holds(HIGH_IS_BEST, text);
    }

    static boolean saysHighIsBest(String text) {
        return holds(HIGH_IS_BEST, text) && !holds(LOW_IS_BEST, text);
    }

    static boolean saysConflict(String text) {
        return holds(CONFLICT, text);
    }

    static boolean saysChores(String text) {
        return holds(BURDEN, text);
    }

    static boolean mayStateLimit(String text) {
        return holds(LIMIT, text);
    }

    private static boolean holds(Pattern cue, String text) {
        return cue.matcher(text).region(0, Math.min(text.length(), LONGEST)).find();
    }
}
