package dev.evenhand.internal.check;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Verification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Sorts claims into those proved again, those taken on trust, and false ones. */
final class Ledger {
    private final Map<Basis, Set<String>> entries;
    private final List<String> skipped;
    private final String subject;

    Ledger() {
        this(new EnumMap<>(Basis.class), new ArrayList<>(), "");
        Arrays.stream(Basis.values()).forEach(basis -> entries.put(basis, new LinkedHashSet<>()));
    }

    private Ledger(Map<Basis, Set<String>> entries, List<String> skipped, String subject) {
        this.skipped = skipped;
        this.entries = entries;
        this.subject = subject;
    }

    /** The same ledger, with a name before each claim to tell the rows of a comparison apart. */
    Ledger about(String row) {
        return new Ledger(entries, skipped, row + ": ");
    }

    void enter(Basis basis, String sentence) {
        requireNonNull(entries.get(basis)).add(subject + sentence);
    }

    /** Returns the basis. */
    Basis settle(Basis basis, String claim, String otherwise) {
        enter(basis, basis == Basis.REFUTED ? otherwise : claim);
        return basis;
    }

    /** Returns the condition. */
    boolean need(boolean condition, String otherwise) {
        if (!condition) {
            enter(Basis.REFUTED, otherwise);
        }
        return condition;
    }

    /** Any field beyond these may be a claim of a later release, so it is neither passed over nor called false. */
    void knowOnly(Json object, String... checked) {
        object.fields(Function.identity()).forEach((name, field) -> {
            if (!Arrays.asList(checked).contains(name)) {
                enter(Basis.TRUSTED, "The field " + field.place() + " is not one that this release checks there.");
            }
        });
    }

    /** A sentence for people is sound if it is one that the other fields give. Else it may say anything. */
    void checkWording(Json message, Collection<String> expected) {
        if (message.isPresent() && !expected.contains(message.text())) {
            enter(Basis.TRUSTED, "The text of " + message.place() + " was not checked: " + Words.quote(message.text()));
        }
    }

    /** Runs a check that the time may not suffice for. */
    void ifTimeAllows(String claims, Runnable check) {
        try {
            check.run();
        } catch (OutOfTime e) {
            skip("The time ran out before " + claims + " could be checked. Allow more time.");
        }
    }

    /** Tells what was left unchecked. */
    void skip(String sentence) {
        skipped.add(sentence);
        enter(Basis.TRUSTED, sentence);
    }

    boolean isComplete() {
        return skipped.isEmpty();
    }

    Verification close() {
        return new Verification(list(Basis.PROVED), list(Basis.TRUSTED), list(Basis.REFUTED));
    }

    private List<String> list(Basis basis) {
        return List.copyOf(requireNonNull(entries.get(basis)));
    }
}
