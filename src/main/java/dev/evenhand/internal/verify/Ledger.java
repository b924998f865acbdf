package dev.evenhand.internal.verify;

import dev.evenhand.model.Verification;
import java.util.ArrayList;
import java.util.List;

/** Sorts claims into those proved again, those that rest on the solver's word, and false ones. */
final class Ledger {
    private final List<String> proved = new ArrayList<>();
    private final List<String> trusted = new ArrayList<>();
    private final List<String> refuted = new ArrayList<>();
    /** Put before each claim, to tell the rows of a comparison apart. */
    String subject = "";

    void prove(String claim) {
        proved.add(subject + claim);
    }

    void trust(String claim) {
        trusted.add(subject + claim);
    }

    void refute(String finding) {
        refuted.add(subject + finding);
    }

    /** Returns the condition. */
    boolean need(boolean condition, String otherwise) {
        if (!condition) {
            refute(otherwise);
        }
        return condition;
    }

    void settle(boolean condition, String claim, String otherwise) {
        if (need(condition, otherwise)) {
            prove(claim);
        }
    }

    Verification close() {
        return new Verification(List.copyOf(proved), List.copyOf(trusted), List.copyOf(refuted));
    }
}
