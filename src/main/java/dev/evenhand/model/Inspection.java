package dev.evenhand.model;

import java.util.Optional;

/** How a file was read, also where the reading ended in a question. Do not implement this interface: it may gain methods. */
public interface Inspection {
    /** {@return the instance, unless there is a question or a fault} */
    Optional<Instance> instance();

    /**
     * {@return the first cells of the table, the role of each row, column and sheet, and each doubt with the settings
     * that answer it, as docs/tables.md describes}
     */
    String toJson();
}
