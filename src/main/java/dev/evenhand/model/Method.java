package dev.evenhand.model;

import java.util.Locale;

/** Who proves the exact figures. */
public enum Method {
    /** Bounds and special searches first, and CP-SAT for what they leave. */
    AUTO,
    /** CP-SAT alone, as a slower second opinion. */
    CP_SAT;

    /** {@return the name on the command line, such as {@code cp-sat}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
