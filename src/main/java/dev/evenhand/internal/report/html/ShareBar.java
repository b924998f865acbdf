package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import java.util.Locale;
import java.util.Optional;

/** One person's value against their share, on a scale of their own, so that nobody's large figures flatten another's. */
final class ShareBar {
    private static final double HEADROOM = 1.02;
    private static final double MARK_WIDTH = 0.006;

    private ShareBar() {}

    /** The full length is the person's value for everything. A share that is not settled is a dashed box from bound to bound. */
    static Html of(Outcome outcome, int agent) {
        double whole =
                HEADROOM * (double) Math.max(1, Math.abs(outcome.problem().total(agent)));
        Optional<ShareEvidence> share = outcome.shares().stream().skip(agent).findFirst();
        double filled = outcome.judged()
                .map(judged -> (double) Math.abs(judged.judgement().utilities()[agent]))
                .or(() -> share.map(ShareBar::near))
                .orElse(0.0);
        return tag(
                        "svg.bar",
                        box("rect.all", 0, 1 / HEADROOM, 5, 10),
                        box("rect.got", 0, Math.min(1, filled / whole), 5, 10),
                        share.map(known -> box(
                                        known.isExact() ? "rect.share" : "rect.open",
                                        near(known) / whole,
                                        Math.max(MARK_WIDTH, (far(known) - near(known)) / whole),
                                        1,
                                        18))
                                .orElse(Html.EMPTY))
                .with("height", 20, "aria-hidden", true);
    }

    static Html part(double part) {
        return tag("svg.bar", box("rect.all", 0, 1, 5, 10), box("rect.got", 0, part, 5, 10))
                .with("height", 20, "aria-hidden", true);
    }

    static String key(Outcome outcome) {
        Vocabulary words = Vocabulary.of(outcome.problem());
        return "Each bar is a part of all the " + words.item() + "s, by that person's own " + words.value() + "s."
                + (outcome.shares().isEmpty() ? "" : " The upright mark is their share.")
                + (outcome.shares().stream().allMatch(ShareEvidence::isExact)
                        ? ""
                        : " A dashed box spans a share that was not pinned down: the truth lies inside it.");
    }

    /** The end of a share that is drawn nearer to 0. */
    private static double near(ShareEvidence share) {
        return share.lower().abs().min(share.upper().abs()).approximately();
    }

    private static double far(ShareEvidence share) {
        return share.lower().abs().max(share.upper().abs()).approximately();
    }

    private static Html box(String selector, double from, double width, int top, int height) {
        return tag(selector).with("x", percent(from), "width", percent(width), "y", top, "height", height);
    }

    private static String percent(double part) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * part);
    }
}
