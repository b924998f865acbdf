package dev.evenhand.internal.fairness;

import dev.evenhand.model.Requirement;

/** The kinds of envy-freeness, from the weakest. Each implies those before it. */
public enum Notion {
    EF1(Requirement.EF1),
    EFX(Requirement.EFX),
    EF(Requirement.EF);

    @SuppressWarnings("ImmutableEnumChecker") // It is immutable, without saying so to Error Prone.
    private final Requirement requirement;

    Notion(Requirement requirement) {
        this.requirement = requirement;
    }

    public Requirement requirement() {
        return requirement;
    }

    public String field() {
        return requirement.toString();
    }
}
