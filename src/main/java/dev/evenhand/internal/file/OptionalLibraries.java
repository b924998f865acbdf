package dev.evenhand.internal.file;

import java.util.Comparator;
import java.util.Map;

/** A program that uses Evenhand does not inherit the spreadsheet libraries. */
public final class OptionalLibraries {
    private static final Map<String, String> BY_PACKAGE = Map.of(
            "org/apache/commons/csv", "org.apache.commons:commons-csv:1.14.1",
            "org/apache/commons/compress", "org.apache.commons:commons-compress:1.28.0",
            "org/dhatim/fastexcel", "org.dhatim:fastexcel:0.20.2");

    private OptionalLibraries() {}

    /** An error that names the library to add. */
    public static IllegalStateException missing(NoClassDefFoundError failure) {
        String lacking = String.valueOf(failure.getMessage());
        String library = BY_PACKAGE.entrySet().stream()
                .filter(entry -> lacking.startsWith(entry.getKey()))
                .max(Comparator.comparingInt(entry -> entry.getKey().length()))
                .map(Map.Entry::getValue)
                .orElse("the library that has " + lacking);
        return new IllegalStateException(
                "This file format needs " + library + ". Add it to your dependencies.", failure);
    }
}
