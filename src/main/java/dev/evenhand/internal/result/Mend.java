package dev.evenhand.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The search for a division that gives everyone their share. Only reports for people ask for it, so it runs on demand, once. */
public final class Mend {
    public static final Mend NONE = new Mend(Optional::empty);

    private final Supplier<Optional<Outcome>> search;
    private final List<Optional<Outcome>> found = new ArrayList<>();

    public Mend(Supplier<Optional<Outcome>> search) {
        this.search = search;
    }

    /** An outcome with such a division, or one that is infeasible; empty if the time did not settle it. */
    public synchronized Optional<Outcome> outcome() {
        if (found.isEmpty()) {
            found.add(search.get());
        }
        return found.get(0);
    }
}
