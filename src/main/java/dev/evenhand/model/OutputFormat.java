package dev.evenhand.model;

/** The forms in which a result can be written. */
public enum OutputFormat {
    /** Tables and plain sentences, whose wording may change. */
    TEXT,
    /** The whole result with its evidence, indented. */
    JSON,
    /** The same on one line, for a file of many results. */
    JSON_LINE,
    /** A report in one file that needs no network. */
    HTML,
    /** One table. */
    CSV,
    /** An Excel workbook. */
    XLSX
}
