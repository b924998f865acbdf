package dev.evenhand.internal.check;

import java.util.Locale;

/** The kinds of envy-freeness, from the weakest. Each implies those before it. */
public enum Notion {
    EF1,
    EFX,
    EF;

    public String field() {
        return name().toLowerCase(Locale.ROOT);
    }
}
