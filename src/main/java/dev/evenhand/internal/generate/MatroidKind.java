package dev.evenhand.internal.generate;

import java.util.Locale;

/** What limits a bundle besides the disjoint categories. Each has the lowest rank that lets every good be placed. */
public enum MatroidKind {
    NONE,
    /** Each category, or all goods if there is none, is split in two again and again, with a limit on every part. */
    LAMINAR,
    /** The edges of one random tree per agent, on the same vertices. */
    GRAPHIC,
    /** Each good fits one or two slots. */
    TRANSVERSAL,
    /** Vectors modulo 3, with up to three entries that are not zero. */
    LINEAR;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
